package eliminant.internal.engine.modular;

/** Gaussian elimination modulo a prime. */
public final class Gauss {
  private final int rank;
  private final long determinant;

  /** Eliminates in place. */
  public Gauss(Field field, long[][] rows) {
    int done = 0;
    long product = field.one();
    for (int column = 0; done < rows.length && column < rows[0].length; column++) {
      Workers.checkpoint();
      int found = done;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found < rows.length) {
        long[] top = rows[found];
        rows[found] = rows[done];
        rows[done] = top;
        product = field.multiply(product, found == done ? top[column] : field.negate(top[column]));
        done++;
        long inverse = done < rows.length ? field.inverse(top[column]) : 0;
        for (int i = done; i < rows.length; i++) {
          if (rows[i][column] != 0) {
            long factor = field.multiply(rows[i][column], inverse);
            field.subtractMultiple(rows[i], factor, top, column + 1, top.length);
          }
        }
      }
    }
    rank = done;
    determinant = done == rows.length ? product : 0;
  }

  public int rank() {
    return rank;
  }

  /** The determinant of a square matrix. */
  public long determinant() {
    return determinant;
  }
}
