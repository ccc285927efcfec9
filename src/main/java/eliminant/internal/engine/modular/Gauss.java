package eliminant.internal.engine.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gaussian elimination modulo a prime. */
public final class Gauss {
  private final Field field;
  private final long[][] rows;

  /** The column of the pivot of each row that is not zero. */
  private final List<Integer> pivots = new ArrayList<>();

  private final long determinant;

  /** Eliminates in place. */
  public Gauss(Field field, long[][] rows) {
    this.field = field;
    this.rows = rows;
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
        pivots.add(column);
        long inverse = done < rows.length ? field.inverse(top[column]) : 0;
        for (int i = done; i < rows.length; i++) {
          if (rows[i][column] != 0) {
            long factor = field.multiply(rows[i][column], inverse);
            field.subtractMultiple(rows[i], factor, top, column + 1, top.length);
          }
        }
      }
    }
    determinant = done == rows.length ? product : 0;
  }

  public int rank() {
    return pivots.size();
  }

  public List<Integer> pivots() {
    return pivots;
  }

  /** The reduced row echelon form, without its zero rows and without the columns of its pivots. */
  public long[][] reduced() {
    int[] free = IntStream.range(0, rows[0].length).filter(j -> !pivots.contains(j)).toArray();
    long[][] reduced = new long[rank()][];
    for (int i = rank() - 1; i >= 0; i--) {
      Workers.checkpoint();
      long[] row = rows[i];
      int pivot = pivots.get(i);
      reduced[i] = Arrays.stream(free).mapToLong(j -> j < pivot ? 0 : row[j]).toArray();
      for (int k = i + 1; k < rank(); k++) {
        field.subtractMultiple(reduced[i], row[pivots.get(k)], reduced[k], 0, free.length);
      }
      field.scale(reduced[i], field.inverse(row[pivot]));
    }
    return reduced;
  }

  /** The determinant of a square matrix. */
  public long determinant() {
    return determinant;
  }
}
