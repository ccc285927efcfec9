package eliminant.internal.render.tex;

import eliminant.internal.compute.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells which lists are set as matrices. */
public final class Shapes {
  private Shapes() {}

  /** The rows, if the value is a matrix; a factored entry stays factored. */
  public static Optional<List<List<Value>>> rows(Value value) {
    if (!(value instanceof Value.Sequence list) || list.items().isEmpty()) {
      return Optional.empty();
    }
    List<List<Value>> rows = new ArrayList<>();
    for (Value item : list.items()) {
      if (!(item instanceof Value.Sequence row)
          || row.items().isEmpty()
          || !row.items().stream().allMatch(Shapes::isScalar)
          || (!rows.isEmpty() && row.items().size() != rows.get(0).size())) {
        return Optional.empty();
      }
      rows.add(row.items());
    }
    return Optional.of(rows);
  }

  private static boolean isScalar(Value value) {
    return value instanceof Value.Scalar || value instanceof Value.Factored;
  }
}
