package eliminant.algebra.internal;

import eliminant.algebra.Limits;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Pseudo-random values modulo a prime for all letters, each drawn when it is first needed. */
public final class RandomPoint {
  private final Field field;
  private final Random random;
  private final Map<Symbol, Long> values = new HashMap<>();

  public RandomPoint(Field field, Random random) {
    this.field = field;
    this.random = random;
  }

  /** The value of each term of f, times the denominator of f. */
  public long[] terms(Polynomial f) {
    long[] terms = new long[f.termCount()];
    Arrays.setAll(terms, i -> field.of(f.numerator(i)));
    for (int v = 0; v < f.symbols().size(); v++) {
      Limits.checkpoint();
      Symbol x = f.symbols().get(v);
      long value = values.computeIfAbsent(x, unused -> field.of(random.nextLong()));
      long[] powers = field.powers(value, f.degree(x));
      for (int i = 0; i < terms.length; i++) {
        terms[i] = field.multiply(terms[i], powers[f.exponent(i, v)]);
      }
    }
    return terms;
  }

  /** The values of the entries; the point is unlucky if one has none. */
  public long[][] values(Matrix matrix) {
    return matrix.rows().stream()
        .map(row -> row.stream().mapToLong(this::value).toArray())
        .toArray(long[][]::new);
  }

  private long value(Quotient q) {
    long above = sum(q.numerator());
    long below = field.multiply(sum(q.denominator()), field.of(q.numerator().denominator()));
    UnluckyPrime.unless(below != 0);
    return below == field.one() ? above : field.multiply(above, field.inverse(below));
  }

  private long sum(Polynomial f) {
    if (f.isConstant()) {
      return f.isZero() ? 0 : field.of(f.numerator(0));
    }
    long sum = 0;
    for (long term : terms(f)) {
      sum = field.add(sum, term);
    }
    return sum;
  }
}
