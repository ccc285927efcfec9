package eliminant.internal.engine.groebner;

import static eliminant.elimination.Systems.XYZ;
import static eliminant.elimination.Systems.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Primes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RationalBasisTest {
  private static final MonomialOrder BY_DEGREE = MonomialOrder.byDegree(3);
  private static final MonomialOrder X_FIRST =
      new MonomialOrder(List.of(new int[] {1, 0, 0}, new int[] {0, 1, 1}), new int[] {1, 1, 1});

  private static List<Polynomial> polynomials(String text) {
    return values(text).stream().map(Quotient::numerator).map(Polynomial::primitivePart).toList();
  }

  @Test
  void givesTheReducedBasisOfTheTwistedCubic() {
    assertEquals(
        Stream.of("y^2 - x*z", "x*y - z", "x^2 - y").map(Polynomial::parse).toList(),
        RationalBasis.of(polynomials("y - x^2, z - x^3"), XYZ, BY_DEGREE, (lead, all) -> true));
  }

  @Test
  void eliminatesWithABlockOrder() {
    assertEquals(
        List.of(Polynomial.parse("y^3 - 49*z^2/10^120")),
        RationalBasis.of(
            polynomials("y - x^2, 7*z - 10^60*x^3"),
            XYZ,
            X_FIRST,
            (lead, all) -> lead.exponent(0) == 0));
  }

  @Test
  void givesOneForEquationsThatContradictEachOther() {
    assertEquals(
        List.of(Polynomial.ONE),
        RationalBasis.of(
            polynomials("x*y - 1, x^2*z, z - y"), XYZ, BY_DEGREE, (lead, all) -> true));
  }

  @Test
  void aTraceRefusesAPrimeThatLosesATermAndOneThatShowsAHiddenTerm() {
    List<Generator> generators =
        polynomials("x^2 + y, x^2 + 65538*y + z").stream()
            .map(f -> new Generator(f, XYZ, BY_DEGREE))
            .toList();
    for (List<Field> primes :
        List.of(
            List.of(Primes.get(0), new Field(65537)), List.of(new Field(65537), Primes.get(0)))) {
      F4 basis = new F4(primes.get(0), generators, BY_DEGREE);
      Trace trace = basis.trace(basis.leads());
      assertThrows(UnluckyPrime.class, () -> trace.replay(primes.get(1)));
    }
  }
}
