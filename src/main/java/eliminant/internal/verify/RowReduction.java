package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;

/**
 * The checkers' own rank and determinant modulo a prime.
 *
 * <p>Each row in turn is reduced by the rows before it, and its first non-zero entry is its pivot.
 * No rows are exchanged, so the sign is that of the order of the pivots' columns.
 */
public record RowReduction(int rank, long determinant) {
  /** Reduces the rows in place. The determinant has a meaning only for a square matrix. */
  public static RowReduction of(Field field, long[][] rows) {
    long[][] kept = new long[rows.length][];
    int[] pivots = new int[rows.length];
    long[] inverses = new long[rows.length];
    int rank = 0;
    long product = field.one();
    for (long[] row : rows) {
      Limits.checkpoint();
      for (int k = 0; k < rank; k++) {
        if (row[pivots[k]] != 0) {
          long factor = field.multiply(row[pivots[k]], inverses[k]);
          field.subtractMultiple(row, factor, kept[k], pivots[k], row.length);
        }
      }
      int pivot = 0;
      while (pivot < row.length && row[pivot] == 0) {
        pivot++;
      }
      if (pivot < row.length) {
        product = field.multiply(product, row[pivot]);
        for (int k = 0; k < rank; k++) {
          product = pivots[k] > pivot ? field.negate(product) : product;
        }
        kept[rank] = row;
        pivots[rank] = pivot;
        inverses[rank++] = field.inverse(row[pivot]);
      }
    }
    return new RowReduction(rank, rank == rows.length ? product : 0);
  }
}
