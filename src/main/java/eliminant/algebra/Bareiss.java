package eliminant.algebra;

/**
 * Fraction-free elimination: every entry stays a minor of the matrix, so each division is exact.
 */
final class Bareiss {
  private final int height;
  private int rank;
  private boolean oddSwaps;
  private Polynomial pivot = Polynomial.ONE;

  /** Eliminates in place. */
  Bareiss(Polynomial[][] rows) {
    height = rows.length;
    for (int column = 0; rank < height && column < rows[0].length; column++) {
      int best = sparsestPivot(rows, column);
      if (best >= 0) {
        Polynomial[] top = rows[best];
        rows[best] = rows[rank];
        rows[rank] = top;
        oddSwaps ^= best != rank;
        rank++;
        for (int i = rank; i < height; i++) {
          for (int j = column + 1; j < top.length; j++) {
            Polynomial cross = rows[i][j].times(top[column]).minus(rows[i][column].times(top[j]));
            rows[i][j] = cross.dividedBy(pivot).orElseThrow();
          }
        }
        pivot = top[column];
      }
    }
  }

  private int sparsestPivot(Polynomial[][] rows, int column) {
    int best = -1;
    for (int i = rank; i < height; i++) {
      int terms = rows[i][column].termCount();
      if (terms > 0 && (best < 0 || terms < rows[best][column].termCount())) {
        best = i;
      }
    }
    return best;
  }

  int rank() {
    return rank;
  }

  /** The determinant of a square matrix. */
  Polynomial determinant() {
    return rank < height ? Polynomial.ZERO : oddSwaps ? pivot.negate() : pivot;
  }
}
