package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Recurrences;
import eliminant.internal.engine.systems.RingPattern.Origin;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ring of a numeric system modulo one prime. An element is the array of its coefficients on the
 * basis, which may leave off zeros at its end.
 */
final class ModularRing {
  private final RingPattern pattern;
  private final Field field;
  private final int dimension;

  /** The remainders of the border, by position. Those that few results need are found late. */
  private final long[][] remainders;

  private final List<Operator> byUnknown;
  private boolean complete;
  private long @Nullable [] traceForm;

  ModularRing(RingPattern pattern, Field field) {
    this.pattern = pattern;
    this.field = field;
    dimension = pattern.dimension();
    remainders = pattern.remainders(field);
    byUnknown =
        IntStream.range(0, pattern.unknowns().size())
            .mapToObj(v -> new Operator(field, pattern.products(v), remainders))
            .toList();
  }

  Field field() {
    return field;
  }

  int dimension() {
    return dimension;
  }

  long[] one() {
    return dimension == 0 ? new long[0] : new long[] {field.one()};
  }

  long[] unknown(Symbol x) {
    if (dimension == 0) {
      return new long[0];
    }
    return FieldPolynomials.trimmed(byUnknown.get(pattern.unknowns().indexOf(x)).times(one()));
  }

  /** Multiplication by the last unknown, which needs no more of the border. */
  Operator byLast() {
    return byUnknown.get(pattern.unknowns().size() - 1);
  }

  /** In ascending order each product needs only smaller ones, as in the FGLM algorithm. */
  Operator by(int unknown) {
    for (int position = dimension; position < remainders.length && !complete; position++) {
      if (remainders[position] == null) {
        Origin origin = pattern.origin(position);
        remainders[position] =
            FieldPolynomials.trimmed(
                byUnknown.get(origin.unknown()).times(remainders[origin.earlier()]));
      }
    }
    complete = true;
    return byUnknown.get(unknown);
  }

  /** Each row is an earlier one times an unknown, as each monomial of the basis is. */
  Operator by(long[] element) {
    long[][] rows = new long[2 * dimension][];
    for (int i = 0; i < dimension; i++) {
      Origin origin = i == 0 ? null : pattern.origin(i);
      rows[dimension + i] =
          FieldPolynomials.trimmed(
              origin == null
                  ? element
                  : by(origin.unknown()).times(rows[dimension + origin.earlier()]));
    }
    return new Operator(field, IntStream.range(dimension, 2 * dimension).toArray(), rows);
  }

  /** The element that h stands for, where its letters that are not unknowns have these values. */
  long[] element(Quotient h, Map<Symbol, Long> values) {
    long[] above = element(h.numerator(), values);
    if (h.isPolynomial()) {
      return above;
    }
    // The denominator b is a root of its final equation c + b·q(b), so 1/b = −q(b)/c.
    Operator below = by(element(h.denominator(), values));
    long[] equation = finalEquation(below);
    if (equation[0] == 0) {
      throw QuotientRing.vanishes(h.denominator());
    }
    long[] inverse = Arrays.copyOfRange(equation, 1, equation.length);
    field.scale(inverse, field.inverse(field.negate(equation[0])));
    return below.times(inverse, above);
  }

  /** By Horner's rule in each letter. */
  private long[] element(Polynomial f, Map<Symbol, Long> values) {
    long[] value = new long[dimension];
    if (f.isZero() || dimension == 0) {
      return value;
    }
    if (f.isConstant()) {
      long denominator = field.of(f.denominator());
      UnluckyPrime.unless(denominator != 0);
      value[0] = field.multiply(field.of(f.numerator(0)), field.inverse(denominator));
      return value;
    }
    Symbol x = f.symbols().get(0);
    int unknown = pattern.unknowns().indexOf(x);
    List<Polynomial> parts = f.coefficients(x);
    for (int k = parts.size() - 1; k >= 0; k--) {
      if (unknown < 0) {
        field.scale(value, Objects.requireNonNull(values.get(x)));
      } else {
        value = by(unknown).times(value);
      }
      add(value, element(parts.get(k), values));
    }
    return value;
  }

  private void add(long[] sum, long[] term) {
    Arrays.setAll(sum, i -> field.add(sum[i], term[i]));
  }

  /** The product of t − h over the solutions, from the sums of the powers of h. */
  long[] finalEquation(Operator h) {
    return new Recurrences(field)
        .fromPowerSums(h.sequences(traceForm(), new long[][] {one()}, dimension + 1)[0]);
  }

  /**
   * The linear form that sums an element over the solutions. The sum of f is that, over the basis,
   * of the coefficient of b in b·f; gathering these as Horner would takes one product for each b.
   */
  long[] traceForm() {
    if (traceForm == null) {
      long[][] sums = new long[Math.max(1, dimension)][dimension];
      for (int i = dimension - 1; i >= 0; i--) {
        sums[i][i] = field.add(sums[i][i], field.one());
        if (i > 0) {
          Origin origin = pattern.origin(i);
          add(sums[origin.earlier()], by(origin.unknown()).followedBy(sums[i]));
        }
      }
      traceForm = sums[0];
    }
    return traceForm;
  }
}
