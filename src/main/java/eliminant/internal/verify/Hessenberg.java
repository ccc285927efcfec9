package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;

/** A determinant modulo a prime by similarity to Hessenberg form, which no method here uses. */
final class Hessenberg {
  private Hessenberg() {}

  /** The determinant of a square matrix, which is overwritten. */
  static long determinant(Field field, long[][] h) {
    return shifted(field, h, 1)[0];
  }

  /** The first coefficients of det(H + sI), powers ascending. The matrix is overwritten. */
  static long[] shifted(Field field, long[][] h, int count) {
    int n = h.length;
    for (int k = 1; k < n - 1; k++) {
      Limits.checkpoint();
      clearBelow(field, h, k);
    }
    // Expanding each leading minor along its last column leaves only earlier leading minors.
    long[][] minors = new long[n + 1][count];
    minors[0][0] = field.one();
    for (int k = 0; k < n; k++) {
      Limits.checkpoint();
      System.arraycopy(minors[k], 0, minors[k + 1], 1, count - 1);
      long chain = field.negate(field.one());
      for (int i = k; i >= 0; i--) {
        long factor = field.multiply(h[i][k], chain);
        field.subtractMultiple(minors[k + 1], factor, minors[i], 0, Math.min(count, i + 1));
        chain = i > 0 ? field.multiply(chain, field.negate(h[i][i - 1])) : 0;
      }
    }
    return minors[n];
  }

  /** Clears column k − 1 below row k. The cleared entries are never read again. */
  private static void clearBelow(Field field, long[][] h, int k) {
    int n = h.length;
    int pivot = k;
    while (pivot < n && h[pivot][k - 1] == 0) {
      pivot++;
    }
    if (pivot == n) {
      return;
    }
    long[] top = h[pivot];
    h[pivot] = h[k];
    h[k] = top;
    for (long[] row : h) {
      long entry = row[pivot];
      row[pivot] = row[k];
      row[k] = entry;
    }
    long inverse = field.inverse(top[k - 1]);
    long[] factors = new long[n];
    for (int i = k + 1; i < n; i++) {
      factors[i] = field.multiply(h[i][k - 1], inverse);
      field.subtractMultiple(h[i], factors[i], top, k, n);
    }
    for (long[] row : h) {
      row[k] = field.add(row[k], field.dot(row, factors, n));
    }
  }
}
