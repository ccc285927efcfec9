package eliminant.algebra.internal.factors;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Integers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes of the monomials of a polynomial with integer coefficients. */
final class Exponents {
  /** The new exponent of one letter in one term. */
  @FunctionalInterface
  interface Rule {
    int exponent(int term, int place);
  }

  private Exponents() {}

  /** The coefficients of f, with other monomials in the given letters. */
  static Polynomial rewritten(Polynomial f, List<Symbol> letters, Rule rule) {
    PolynomialBuilder result = new PolynomialBuilder(letters);
    int[] exponents = new int[letters.size()];
    for (int i = 0; i < f.termCount(); i++) {
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = rule.exponent(i, v);
      }
      result.add(f.numerator(i), exponents);
    }
    return result.build();
  }

  /** The exponent of the highest power of x that divides f, which is not zero. */
  static int lowest(Polynomial f, Symbol x) {
    int place = f.symbols().indexOf(x);
    int lowest = place < 0 ? 0 : Integer.MAX_VALUE;
    for (int i = 0; i < f.termCount() && lowest > 0; i++) {
      lowest = Math.min(lowest, f.exponent(i, place));
    }
    return lowest;
  }

  /** The quotient of f by the highest monomial that divides it. */
  static Polynomial withoutMonomial(Polynomial f) {
    int[] lowest = f.symbols().stream().mapToInt(x -> lowest(f, x)).toArray();
    return Arrays.stream(lowest).allMatch(exponent -> exponent == 0)
        ? f
        : rewritten(f, f.symbols(), (i, v) -> f.exponent(i, v) - lowest[v]);
  }

  /** For each letter x, the largest k above 1 such that all are polynomials in x^k, if any. */
  static Map<Symbol, Integer> strides(Polynomial... polynomials) {
    Map<Symbol, Integer> strides = new HashMap<>();
    for (Polynomial f : polynomials) {
      for (int v = 0; v < f.symbols().size(); v++) {
        long stride = strides.getOrDefault(f.symbols().get(v), 0);
        for (int i = 0; i < f.termCount() && stride != 1; i++) {
          stride = Integers.gcd(stride, f.exponent(i, v));
        }
        strides.put(f.symbols().get(v), (int) stride);
      }
    }
    strides.values().removeIf(stride -> stride == 1);
    return strides;
  }

  /** Puts x in place of each x^k. */
  static Polynomial deflated(Polynomial f, Map<Symbol, Integer> strides) {
    int[] k = f.symbols().stream().mapToInt(x -> strides.getOrDefault(x, 1)).toArray();
    return strides.isEmpty() ? f : rewritten(f, f.symbols(), (i, v) -> f.exponent(i, v) / k[v]);
  }

  /** Puts x^k in place of each x. */
  static Polynomial inflated(Polynomial f, Map<Symbol, Integer> strides) {
    int[] k = f.symbols().stream().mapToInt(x -> strides.getOrDefault(x, 1)).toArray();
    return strides.isEmpty() ? f : rewritten(f, f.symbols(), (i, v) -> f.exponent(i, v) * k[v]);
  }

  static int totalDegree(Polynomial f, int term) {
    int sum = 0;
    for (int v = 0; v < f.symbols().size(); v++) {
      sum += f.exponent(term, v);
    }
    return sum;
  }
}
