package eliminant.internal.engine.roots;

import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.Solutions.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns exact families of solutions into a table of points, doubling the digits until the rows
 * differ. The table depends on the solutions alone, not on the way to them.
 */
public final class Tabulation {
  private static final int DIGITS = 10;

  /** A cut number lies further from zero than the exact one with the same digits. */
  private static final Comparator<Part> ASCENDING =
      Comparator.comparing(Part::value).thenComparingInt(x -> x.exact() ? 0 : x.value().signum());

  private static final Comparator<Coordinate> BY_VALUE =
      Comparator.comparing(Coordinate::re, ASCENDING).thenComparing(Coordinate::im, ASCENDING);

  private Tabulation() {}

  /**
   * The points of families that have only one letter: the real ones first, then by their entries.
   */
  public static List<Point> of(List<Family> families) {
    List<FamilyTable> tables = families.stream().map(FamilyTable::new).toList();
    for (int digits = DIGITS; ; digits *= 2) {
      List<Point> points = new ArrayList<>();
      for (int k = 0; k < tables.size(); k++) {
        for (List<Coordinate> row : tables.get(k).rows(digits)) {
          points.add(new Point(k, row.stream().allMatch(z -> z.im().equals(Column.ZERO)), row));
        }
      }
      if (points.stream().map(Point::coordinates).distinct().count() == points.size()) {
        return points.stream().sorted(Tabulation::compare).toList();
      }
    }
  }

  private static int compare(Point a, Point b) {
    int order = Boolean.compare(b.real(), a.real());
    for (int v = 0; order == 0 && v < a.coordinates().size(); v++) {
      order = BY_VALUE.compare(a.coordinates().get(v), b.coordinates().get(v));
    }
    return order;
  }
}
