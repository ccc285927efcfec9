package eliminant.internal.engine.groebner;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A span of dense vectors modulo a prime, as rows that each start with a 1 at another place. */
final class RowSpace {
  private final Field field;
  private final TreeMap<Integer, long[]> rows = new TreeMap<>();

  RowSpace(Field field) {
    this.field = field;
  }

  /** The reduced row echelon form of the vectors, which are overwritten, less its zero rows. */
  static List<long[]> reduced(Field field, List<long[]> vectors) {
    RowSpace space = new RowSpace(field);
    vectors.forEach(space::add);
    space.rows.descendingMap().forEach((pivot, row) -> space.clear(row, pivot + 1));
    return List.copyOf(space.rows.values());
  }

  /** Takes over the vector, and tells whether it was outside the span. */
  boolean add(long[] vector) {
    clear(vector, 0);
    int pivot = 0;
    while (pivot < vector.length && vector[pivot] == 0) {
      pivot++;
    }
    if (pivot < vector.length) {
      field.scale(vector, field.inverse(vector[pivot]));
      rows.put(pivot, vector);
    }
    return pivot < vector.length;
  }

  private void clear(long[] vector, int from) {
    Limits.checkpoint();
    for (Map.Entry<Integer, long[]> row : rows.tailMap(from).entrySet()) {
      int pivot = row.getKey();
      if (vector[pivot] != 0) {
        field.subtractMultiple(vector, vector[pivot], row.getValue(), pivot, vector.length);
      }
    }
  }

  int rank() {
    return rows.size();
  }

  /** The places where the rows start, ascending. */
  List<Integer> pivots() {
    return List.copyOf(rows.keySet());
  }
}
