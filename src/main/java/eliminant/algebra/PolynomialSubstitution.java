package eliminant.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts polynomials in place of symbols, all at once. */
final class PolynomialSubstitution {
  private PolynomialSubstitution() {}

  static Polynomial of(Polynomial f, Map<Symbol, Polynomial> values) {
    List<Polynomial> used =
        f.symbols().stream().filter(values::containsKey).map(values::get).toList();
    boolean integers =
        used.stream().allMatch(v -> v.isConstant() && v.denominator().equals(BigInteger.ONE));
    return used.size() > 1 && integers ? ofIntegers(f, values) : byHorner(f, values);
  }

  private static Polynomial byHorner(Polynomial f, Map<Symbol, Polynomial> values) {
    for (Symbol symbol : f.symbols()) {
      Polynomial value = values.get(symbol);
      if (value != null) {
        List<Polynomial> parts = f.coefficients(symbol);
        if (f.symbols().size() == 1
            && value.symbols().size() <= 1
            && 4 * f.termCount() > parts.size()) {
          return byHalves(parts, value);
        }
        int k = parts.size() - 1;
        Polynomial result = byHorner(parts.get(k), values);
        for (int next = k - 1; next >= 0; next--) {
          if (next == 0 || !parts.get(next).isZero()) {
            result = result.times(value.pow(k - next)).plus(byHorner(parts.get(next), values));
            k = next;
          }
        }
        return result;
      }
    }
    return f;
  }

  /** The sum of parts[k]·value^k, by pairs, so that the products are few and of like size. */
  private static Polynomial byHalves(List<Polynomial> parts, Polynomial value) {
    List<Polynomial> pairs = new ArrayList<>();
    for (int k = 0; k < parts.size(); k += 2) {
      pairs.add(
          k + 1 == parts.size() ? parts.get(k) : parts.get(k + 1).times(value).plus(parts.get(k)));
    }
    return pairs.size() == 1 ? pairs.get(0) : byHalves(pairs, value.times(value));
  }

  /**
   * Term by term: in several symbols, Horner's rule would make a polynomial of nearly every one.
   */
  private static Polynomial ofIntegers(Polynomial f, Map<Symbol, Polynomial> values) {
    BigInteger[] numerators = new BigInteger[f.termCount()];
    Arrays.setAll(numerators, f::numerator);
    for (int v = 0; v < f.symbols().size(); v++) {
      Polynomial value = values.get(f.symbols().get(v));
      Map<Integer, BigInteger> powers = new HashMap<>();
      for (int i = 0; value != null && i < numerators.length; i++) {
        Limits.checkpoint();
        if (f.exponent(i, v) > 0) {
          numerators[i] =
              numerators[i].multiply(
                  powers.computeIfAbsent(
                      f.exponent(i, v), k -> value.leadingNumber().pow(k).numerator()));
          Limits.checkBits(numerators[i].bitLength());
        }
      }
    }
    List<Symbol> kept = f.symbols().stream().filter(x -> !values.containsKey(x)).toList();
    int[] places = kept.stream().mapToInt(f.symbols()::indexOf).toArray();
    PolynomialBuilder result = new PolynomialBuilder(kept);
    int[] exponents = new int[places.length];
    for (int i = 0; i < numerators.length; i++) {
      for (int v = 0; v < places.length; v++) {
        exponents[v] = f.exponent(i, places[v]);
      }
      result.add(numerators[i], exponents);
    }
    return result.over(f.denominator());
  }
}
