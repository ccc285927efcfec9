package eliminant.elimination;

import static eliminant.algebra.Polynomials.X;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomials;
import eliminant.algebra.Quotient;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HiouxTest {
  @Property(seed = "1", tries = 100)
  void bezoutsDeterminantIsSylvestersTimesAKnownFactor(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int m = 1 + random.below(4);
    int n = random.below(m + 1);
    Quotient f = random.inX(m);
    Quotient g = random.inX(n);
    Hioux hioux = Hioux.of(f, g, X);
    Quotient lead = f.coefficient(X, m);
    Quotient r = hioux.matrix().determinant();
    Quotient factor = Quotient.of(-1).pow(m * (m + 1) / 2).times(lead.pow(m - n));
    assertEquals(factor.times(Sylvester.matrix(f, g, X).determinant()), r);
    assertEquals(lead.negate().pow(m - n).times(hioux.reducedMatrix().determinant()), r);
  }

  @Property(seed = "2", tries = 100)
  void theCofactorIdentityHolds(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int m = 1 + random.below(4);
    int p = random.below(m);
    Quotient f = random.inX(m);
    Quotient g = random.inX(random.below(m + 1));
    Hioux.Identity identity = Hioux.of(f, g, X).identity(p);
    assertEquals(f.times(identity.g()).minus(g.times(identity.f())), identity.v());
    assertEquals(identity.minor(), identity.v().coefficient(X, p));
  }

  @Example
  void theAdjointEquationGivesTheCommonRoot() {
    Quotient f = Quotient.parse("(x - a)*(x^2 + 1)");
    assertEquals(
        Quotient.parse("a"), Hioux.of(f, Quotient.parse("(x - a)*(x + 3)"), X).commonRoot());
    assertThrows(AlgebraException.class, Hioux.of(f, Quotient.parse("x^2 + 1"), X)::commonRoot);
  }
}
