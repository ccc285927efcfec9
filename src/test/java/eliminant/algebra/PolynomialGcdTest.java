package eliminant.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PolynomialGcdTest {
  @Example
  void findsALongFactorInOneLetterAndOneThatAPrimeHides() {
    for (String text : new String[] {"7^300*x^9 - 5^200*x + 3", "2305843009213693951*x*y + 1"}) {
      Polynomial common = Polynomial.parse(text);
      Polynomial f = common.times(Polynomial.parse("x^30 - 11^90"));
      assertEquals(common, f.gcd(common.times(Polynomial.parse("x^25 + x + 13^80"))));
    }
  }

  @Property(seed = "1", tries = 300)
  void agreesWithRings(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Polynomial common = random.polynomial(random.below(3));
    Polynomial f = random.polynomial(1 + random.below(3)).times(common).primitivePart();
    Polynomial g = random.polynomial(random.below(3)).times(common).primitivePart();
    assertEquals(RingsLibrary.call(rings -> rings.gcd(f, g)).primitivePart(), f.gcd(g));
  }

  @Example
  void anInterruptIsNoticedWhenRingsReturns() {
    Polynomial f = Polynomial.parse("x^2 - 1");
    assertThrows(
        CancellationException.class,
        () ->
            RingsLibrary.call(
                rings -> {
                  var factors = rings.factor(f);
                  Thread.currentThread().interrupt();
                  return factors;
                }));
    Thread.interrupted();
    assertEquals("(x + 1)*(x - 1)", f.factor().toString());
  }
}
