package eliminant.algebra;

/**
 * Fraction-free elimination: every entry stays a minor of the matrix, so each division is exact.
 */
final class Bareiss {
  private Bareiss() {}

  /** The determinant; the rows are overwritten. */
  static Polynomial determinant(Polynomial[][] rows) {
    boolean oddSwaps = false;
    Polynomial pivot = Polynomial.ONE;
    for (int k = 0; k < rows.length; k++) {
      int best = sparsestPivot(rows, k);
      if (best < 0) {
        return Polynomial.ZERO;
      }
      Polynomial[] top = rows[best];
      rows[best] = rows[k];
      oddSwaps ^= best != k;
      for (int i = k + 1; i < rows.length; i++) {
        for (int j = k + 1; j < top.length; j++) {
          Polynomial cross = rows[i][j].times(top[k]).minus(rows[i][k].times(top[j]));
          rows[i][j] = cross.dividedBy(pivot).orElseThrow();
        }
      }
      pivot = top[k];
    }
    return oddSwaps ? pivot.negate() : pivot;
  }

  private static int sparsestPivot(Polynomial[][] rows, int k) {
    int best = -1;
    for (int i = k; i < rows.length; i++) {
      int terms = rows[i][k].termCount();
      if (terms > 0 && (best < 0 || terms < rows[best][k].termCount())) {
        best = i;
      }
    }
    return best;
  }
}
