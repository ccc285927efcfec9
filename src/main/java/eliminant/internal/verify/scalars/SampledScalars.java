package eliminant.internal.verify.scalars;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.Sample;
import java.util.Arrays;

/** Arithmetic modulo the prime of a sample, each parameter having its value there. */
public final class SampledScalars implements Scalars {
  /**
   * Most members of a batch come to nothing, but it is combined again for each one that does not.
   */
  private static final int BATCH = 32;

  private final Sample sample;
  private final Field field;
  private int weights;

  public SampledScalars(Sample sample) {
    this.sample = sample;
    field = sample.field();
  }

  @Override
  public long of(Quotient value) {
    return sample.of(value);
  }

  @Override
  public long one() {
    return field.one();
  }

  @Override
  public long plus(long a, long b) {
    return field.add(a, b);
  }

  @Override
  public long negate(long a) {
    return field.negate(a);
  }

  @Override
  public long times(long a, long b) {
    return field.multiply(a, b);
  }

  @Override
  public long inverse(long a) {
    return sample.divide(field.one(), a);
  }

  @Override
  public long dot(long[] a, int first, long[] b, int second, int length) {
    return field.dot(a, first, b, second, length);
  }

  @Override
  public void addMultiple(long[] sum, long factor, long[] vector) {
    field.subtractMultiple(sum, field.negate(factor), vector, 0, vector.length);
  }

  @Override
  public void subtractTail(long[] sum, long factor, long[] vector, int[] places) {
    field.subtractSparse(sum, factor, vector, places);
  }

  @Override
  public long settled(long entry) {
    return field.unsigned(entry);
  }

  @Override
  public int batch() {
    return BATCH;
  }

  @Override
  public long weight() {
    return sample.random("weight " + weights++);
  }

  @Override
  public void requireGeneral(boolean holds, String reason) {
    if (!holds) {
      throw new Sample.Unlucky(reason);
    }
  }

  @Override
  public void requireCoprime(Univariate f, Univariate g, String reason) {
    requireGeneral(f.gcd(g).degree() == 0, reason);
  }

  /**
   * By Krylov's method: the images of a vector under the matrix become dependent, on one another
   * and on the spaces already spanned, and each such dependence is a factor of the polynomial.
   */
  @Override
  public long[] characteristic(long[][] matrix) {
    int n = matrix.length;
    // A spanning row ends with the polynomial, times the factors found before, that produced it.
    long[][] spanning = new long[n][];
    int[] pivots = new int[n];
    int rank = 0;
    long[] product = new long[n + 1];
    product[0] = field.one();
    for (int start = 0; rank < n; start++) {
      int first = rank;
      long[] row = new long[2 * n + 1];
      row[start] = field.one();
      System.arraycopy(product, 0, row, n, n + 1);
      while (true) {
        Limits.checkpoint();
        for (int k = 0; k < rank; k++) {
          long[] earlier = spanning[k];
          if (row[pivots[k]] != 0) {
            field.subtractMultiple(
                row, row[pivots[k]], earlier, pivots[k], k < first ? n : n + k + 1);
          }
        }
        int pivot = 0;
        while (pivot < n && row[pivot] == 0) {
          pivot++;
        }
        if (pivot == n) {
          product = Arrays.copyOfRange(scaled(row, n + rank), n, row.length);
          break;
        }
        pivots[rank] = pivot;
        spanning[rank] = scaled(row, pivot);
        row = image(spanning[rank++], matrix);
      }
    }
    return product;
  }

  /** The multiple of the row that has 1 at the given place. */
  private long[] scaled(long[] row, int place) {
    long inverse = field.inverse(row[place]);
    return Arrays.stream(row).map(entry -> field.multiply(entry, inverse)).toArray();
  }

  /** The vector times the matrix, and its polynomial times t. */
  private long[] image(long[] row, long[][] matrix) {
    int n = matrix.length;
    long[] image = new long[row.length];
    for (int i = 0; i < n; i++) {
      if (row[i] != 0) {
        addMultiple(image, row[i], matrix[i]);
      }
    }
    System.arraycopy(row, n, image, n + 1, n);
    return image;
  }
}
