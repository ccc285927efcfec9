package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** A span of vectors, as rows that each end in a 1, at a place where the others are 0. */
final class Echelon {
  private final TreeMap<Integer, Vector> rows = new TreeMap<>();

  /** For each target, weights that combine the vectors into it, if there are any. */
  static List<Optional<Vector>> solve(List<Vector> vectors, List<Vector> targets) {
    // The first places of each row record which combination of the vectors it is.
    int count = vectors.size();
    Echelon span = new Echelon();
    for (int i = 0; i < count; i++) {
      span.add(Vector.unit(i).plus(vectors.get(i).shifted(count)));
    }
    return targets.stream()
        .map(target -> Optional.of(span.reduce(target.shifted(count)).negate()))
        .map(weights -> weights.filter(rest -> rest.lastPlace() < count))
        .toList();
  }

  void add(Vector vector) {
    Vector rest = reduce(vector.over(Polynomial.ONE));
    if (rest.isZero()) {
      return;
    }
    int pivot = rest.lastPlace();
    Vector row = new VectorSum().add(rest.over(Polynomial.ONE)).over(rest.at(pivot));
    rows.replaceAll(
        (place, other) ->
            other.at(pivot).isZero()
                ? other
                : new VectorSum()
                    .add(other.over(Polynomial.ONE))
                    .add(other.at(pivot).negate(), row)
                    .over(other.denominator()));
    rows.put(pivot, row);
  }

  /** The vector less the combination of the rows that makes it 0 wherever a row ends. */
  private Vector reduce(Vector vector) {
    VectorSum sum = new VectorSum().add(vector.over(Polynomial.ONE));
    rows.forEach((place, row) -> sum.add(vector.at(place).negate(), row));
    return sum.over(vector.denominator());
  }

  /** The rows, by ascending last place. */
  List<Vector> rows() {
    return new ArrayList<>(rows.values());
  }
}
