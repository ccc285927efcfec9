package eliminant.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Exact division, one leading term at a time. */
final class PolynomialDivision {
  private PolynomialDivision() {}

  /** The quotient of non-zero f by non-constant g, if g divides f. */
  static Optional<Polynomial> exact(Polynomial f, Polynomial g) {
    List<Symbol> symbols = f.symbols();
    if (!symbols.containsAll(g.symbols())) {
      return Optional.empty();
    }
    // By Gauss's lemma a primitive divisor leaves a quotient with integer coefficients.
    Polynomial divisor = g.primitivePart();
    int width = symbols.size();
    int[] below = divisor.exponentsOver(symbols);
    int[] room = Packing.degrees(f, symbols);
    int[] taken = Packing.degrees(divisor, symbols);
    int[] above = f.exponentsOver(symbols);
    TreeMap<int[], BigInteger> rest = new TreeMap<>(Arrays::compare);
    for (int i = 0; i < f.termCount(); i++) {
      rest.put(Arrays.copyOfRange(above, i * width, (i + 1) * width), f.numerator(i));
    }
    PolynomialBuilder quotient = new PolynomialBuilder(symbols);
    for (Map.Entry<int[], BigInteger> lead = rest.pollLastEntry();
        lead != null;
        lead = rest.pollLastEntry()) {
      Limits.checkpoint();
      int[] shift = lead.getKey();
      for (int v = 0; v < width; v++) {
        shift[v] -= below[v];
        if (shift[v] < 0 || shift[v] + taken[v] > room[v]) {
          return Optional.empty();
        }
      }
      BigInteger[] division = lead.getValue().divideAndRemainder(divisor.numerator(0));
      if (division[1].signum() != 0) {
        return Optional.empty();
      }
      quotient.add(division[0], shift);
      BigInteger factor = division[0].negate();
      for (int j = 1; j < divisor.termCount(); j++) {
        int[] monomial = shift.clone();
        for (int v = 0; v < width; v++) {
          monomial[v] += below[j * width + v];
        }
        BigInteger sum =
            rest.getOrDefault(monomial, BigInteger.ZERO).add(factor.multiply(divisor.numerator(j)));
        if (sum.signum() == 0) {
          rest.remove(monomial);
        } else {
          rest.put(monomial, sum);
        }
      }
    }
    return Optional.of(quotient.over(f.denominator()).times(Rational.ONE.dividedBy(g.content())));
  }
}
