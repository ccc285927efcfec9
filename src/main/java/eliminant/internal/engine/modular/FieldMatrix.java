package eliminant.internal.engine.modular;

/**
 * A matrix modulo a prime that is to multiply many vectors, by Winograd's inner product.
 *
 * <p>The sum a₀b₀ + a₁b₁ is (a₀ + b₁)(a₁ + b₀) − a₀a₁ − b₀b₁. The last two terms depend on the row
 * alone and on the vector alone, so that two entries of the matrix take only one product.
 */
public final class FieldMatrix {
  private final Field field;
  private final long[][] rows;
  private final long[] own;

  /** Takes over the rows, which may leave off zeros at their ends. */
  public FieldMatrix(Field field, long[][] rows) {
    this.field = field;
    this.rows = rows;
    own = new long[rows.length];
    long[] zeros = {};
    for (int i = 0; i < rows.length; i++) {
      zeros = zeros.length < rows[i].length ? new long[rows[i].length] : zeros;
      own[i] = field.crossedPairs(rows[i], zeros);
    }
  }

  /** The columns of one or more rows of equal length. */
  public static long[][] transposed(long[][] rows) {
    long[][] columns = new long[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  /** The product of each row with a vector that is no shorter. */
  public long[] times(long[] vector) {
    Workers.checkpoint();
    long[] pairs = new long[vector.length / 2 + 1];
    for (int k = 1; k < pairs.length; k++) {
      pairs[k] = field.add(pairs[k - 1], field.multiply(vector[2 * k - 2], vector[2 * k - 1]));
    }
    long[] product = new long[rows.length];
    for (int i = 0; i < product.length; i++) {
      int length = rows[i].length;
      if (length > 0) {
        long odd = length % 2 == 0 ? 0 : field.multiply(rows[i][length - 1], vector[length - 1]);
        product[i] =
            field.subtract(
                field.add(field.crossedPairs(rows[i], vector), odd),
                field.add(own[i], pairs[length / 2]));
      }
    }
    return product;
  }
}
