package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.Lifting.Fractions;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Newton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Interpolates a list of polynomials in some letters, modulo a prime.
 *
 * @param sides for each letter, one more than a bound on the degree
 */
record Grid(List<Symbol> letters, List<Integer> sides) {
  /** The coefficients of all the polynomials: the position in the list runs fastest. */
  long[] interpolate(Field field, Function<Map<Symbol, Long>, long[]> values) {
    return interpolate(field, values, new HashMap<>(), 0);
  }

  private long[] interpolate(
      Field field, Function<Map<Symbol, Long>, long[]> values, Map<Symbol, Long> point, int from) {
    if (from == letters.size()) {
      return values.apply(point);
    }
    long[][] slices = new long[sides.get(from)][];
    for (int node = 0; node < slices.length; node++) {
      point.put(letters.get(from), field.of(node));
      slices[node] = interpolate(field, values, point, from + 1);
    }
    int stride = slices[0].length;
    long[] coefficients = new long[slices.length * stride];
    long[] line = new long[slices.length];
    for (int i = 0; i < stride; i++) {
      for (int k = 0; k < line.length; k++) {
        line[k] = slices[k][i];
      }
      Newton.interpolate(field, line);
      for (int k = 0; k < line.length; k++) {
        coefficients[k * stride + i] = line[k];
      }
    }
    return coefficients;
  }

  /** The sum of the lifted polynomials, each times t to the power of its position. */
  Polynomial polynomial(Fractions coefficients, Symbol t) {
    List<Symbol> all = new ArrayList<>(letters);
    all.add(t);
    int count = coefficients.numerators().size();
    List<Integer> radices = new ArrayList<>(sides);
    radices.add(sides.stream().reduce(count, (rest, side) -> rest / side));
    PolynomialBuilder builder = new PolynomialBuilder(all);
    int[] exponents = new int[all.size()];
    for (int i = 0; i < count; i++) {
      if (coefficients.numerators().get(i).signum() != 0) {
        for (int v = all.size() - 1, rest = i; v >= 0; rest /= radices.get(v--)) {
          exponents[v] = rest % radices.get(v);
        }
        builder.add(coefficients.numerators().get(i), exponents);
      }
    }
    return builder.over(coefficients.denominator());
  }
}
