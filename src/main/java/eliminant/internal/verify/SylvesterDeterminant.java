package eliminant.internal.verify;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import java.util.Arrays;

/**
 * The determinant of Sylvester's matrix in a sample.
 *
 * <p>The rows of the polynomial of lower degree d form a triangle. Clearing the other rows with
 * them leaves a d × d block, the multiples of the other polynomial reduced by this one; only that
 * block is built and eliminated.
 */
final class SylvesterDeterminant {
  /** The block of this order takes 128 MB. */
  private static final int LARGEST_BLOCK = 4000;

  private SylvesterDeterminant() {}

  /** For non-zero f and g; the sample is unlucky if a leading coefficient vanishes in it. */
  static long of(Quotient f, Quotient g, Symbol x, Sample sample) {
    long[] a = coefficients(f, x, sample);
    long[] b = coefficients(g, x, sample);
    Field field = sample.field();
    if (a.length <= b.length) {
      return byBlock(field, a, b);
    }
    boolean oddSwap = a.length % 2 == 0 && b.length % 2 == 0;
    return oddSwap ? field.negate(byBlock(field, b, a)) : byBlock(field, b, a);
  }

  private static long[] coefficients(Quotient f, Symbol x, Sample sample) {
    f.requirePolynomialIn(x);
    long scale = sample.divide(sample.field().one(), sample.of(f.denominator()));
    long[] residues =
        f.numerator().coefficients(x).stream()
            .mapToLong((Polynomial c) -> sample.field().multiply(sample.of(c), scale))
            .toArray();
    if (residues[residues.length - 1] == 0) {
      throw new Sample.Unlucky("a leading coefficient vanishes");
    }
    return residues;
  }

  private static long byBlock(Field field, long[] lower, long[] higher) {
    int d = lower.length - 1;
    if (d > LARGEST_BLOCK) {
      throw new AlgebraException(
          "the lower of the two degrees exceeds the limit of 4,000 for a checked result");
    }
    long inverse = field.inverse(lower[d]);
    long[] monic = Arrays.stream(lower).map(c -> field.multiply(c, inverse)).toArray();
    long[][] block = new long[d][];
    long[] row = new long[d];
    for (int k = higher.length - 1; k >= 0 && d > 0; k--) {
      row = shifted(field, row, higher[k], monic);
    }
    for (int i = 0; i < d; i++) {
      block[i] = row;
      row = shifted(field, row, 0, monic);
    }
    return field.multiply(
        field.pow(lower[d], higher.length - 1), RowReduction.of(field, block).determinant());
  }

  /** x·row + constant, reduced by the monic polynomial. */
  private static long[] shifted(Field field, long[] row, long constant, long[] monic) {
    Limits.checkpoint();
    int d = row.length;
    long[] next = new long[d];
    next[0] = constant;
    System.arraycopy(row, 0, next, 1, d - 1);
    field.subtractMultiple(next, row[d - 1], monic, 0, d);
    return next;
  }
}
