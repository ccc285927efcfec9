package eliminant.elimination;

import static eliminant.algebra.Polynomials.X;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.algebra.Polynomials;
import eliminant.algebra.Quotient;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ResultantTest {
  private static Quotient sign(int exponent) {
    return Quotient.of(-1).pow(exponent);
  }

  @Property(seed = "1", tries = 150)
  void isTheSylvesterDeterminant(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Quotient f = random.inX(random.below(6));
    Quotient g = random.inX(random.below(5));
    assertEquals(Sylvester.matrix(f, g, X).determinant(), Resultant.of(f, g, X));
  }

  @Property(seed = "2", tries = 100)
  void swappingChangesTheSignByTheDegrees(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int m = random.below(5);
    int n = random.below(5);
    Quotient f = random.inX(m);
    Quotient g = random.inX(n);
    assertEquals(Resultant.of(f, g, X), Resultant.of(g, f, X).times(sign(m * n)));
  }

  @Property(seed = "3", tries = 100)
  void isMultiplicative(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Quotient f = random.inX(random.below(3));
    Quotient g = random.inX(random.below(3));
    Quotient h = random.inX(random.below(4));
    assertEquals(
        Resultant.of(f, h, X).times(Resultant.of(g, h, X)), Resultant.of(f.times(g), h, X));
  }

  @Property(seed = "4", tries = 60)
  void vanishesWithACommonFactor(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Quotient common = random.inX(1 + random.below(2));
    Quotient f = random.inX(random.below(3)).times(common);
    Quotient g = random.inX(random.below(3)).times(common);
    assertEquals(Quotient.ZERO, Resultant.of(f, g, X));
  }

  @Example
  void survivesLeadingCoefficientsThatVanishAtNodesAndPrimes() {
    Quotient f = Quotient.parse("y*(y - 1)*x^3 + (y - 2)*x^2 + 1");
    Quotient g = Quotient.parse("2305843009213693951*(y - 1)*(y - 2)*x^2 + y*x + 3");
    assertEquals(Sylvester.matrix(f, g, X).determinant(), Resultant.of(f, g, X));
  }

  @Example
  void handlesHighSparseDegrees() {
    assertEquals(
        Quotient.parse("y^60000 + y^40000"),
        Resultant.of(Quotient.parse("x^2 + y^20000"), Quotient.parse("x^3 + y^20000"), X));
    assertEquals(
        Quotient.parse("2^50000 - 1"),
        Resultant.of(Quotient.parse("x - 2"), Quotient.parse("x^50000 - 1"), X));
  }
}
