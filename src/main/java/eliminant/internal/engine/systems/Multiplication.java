package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The matrix of multiplication by one element of the ring. */
final class Multiplication {
  private final List<Vector> rows;
  private final List<Vector> columns = new ArrayList<>();

  /** Row i is the element times the i-th monomial of the basis. */
  Multiplication(List<Vector> rows) {
    this.rows = rows;
  }

  List<Vector> rows() {
    return rows;
  }

  Vector times(Vector element) {
    return element.times(rows);
  }

  /** The linear form that multiplies by this element and then applies the given form. */
  Vector followedBy(Vector form) {
    if (columns.isEmpty()) {
      transpose();
    }
    return form.times(columns);
  }

  /** The columns share one denominator, so that combining them needs no gcd. */
  private void transpose() {
    KnownFactors known =
        rows.stream().map(Vector::known).reduce(KnownFactors.NONE, KnownFactors::or);
    Polynomial common = rows.stream().map(Vector::denominator).reduce(Polynomial.ONE, known::lcm);
    List<Polynomial> scales =
        rows.stream().map(row -> common.dividedBy(row.denominator()).orElseThrow()).toList();
    List<List<Integer>> places = new ArrayList<>();
    List<List<Polynomial>> entries = new ArrayList<>();
    for (int j = 0; j < rows.size(); j++) {
      places.add(new ArrayList<>());
      entries.add(new ArrayList<>());
    }
    for (int i = 0; i < rows.size(); i++) {
      Vector row = rows.get(i);
      for (int k = 0; k < row.size(); k++) {
        places.get(row.place(k)).add(i);
        entries.get(row.place(k)).add(scales.get(i).times(row.numerators().get(k)));
      }
    }
    IntStream.range(0, rows.size())
        .mapToObj(
            j ->
                new Vector(
                    places.get(j).stream().mapToInt(Integer::intValue).toArray(),
                    entries.get(j),
                    common,
                    known))
        .forEach(columns::add);
  }
}
