package eliminant.internal.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.Solutions.Point;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns exact families of solutions into a table of points, doubling the precision until every
 * entry is decided. The table depends on the solutions alone, not on the way to them.
 */
public final class Tabulation {
  private static final int DIGITS = 10;
  private static final int FIRST_BITS = 128;
  private static final Part ZERO = new Part(Rational.ZERO, /* exact= */ true, 0);

  /** A cut number lies further from zero than the exact one with the same digits. */
  private static final Comparator<Part> ASCENDING =
      Comparator.comparing(Part::value).thenComparingInt(x -> x.exact() ? 0 : x.value().signum());

  private static final Comparator<Coordinate> BY_VALUE =
      Comparator.comparing(Coordinate::re, ASCENDING).thenComparing(Coordinate::im, ASCENDING);

  /** One solution: its family, and a ball around each unknown. */
  private record Enclosure(int family, List<Ball> balls) {}

  private final List<Family> families;
  private final Symbol t;
  private final List<RootDiscs> roots;
  private final List<Column> columns;

  private Tabulation(List<Family> families, List<Polynomial> finalEquations, Symbol t) {
    this.families = families;
    this.t = t;
    roots =
        families.stream().map(f -> new RootDiscs(IntegerPolynomial.of(f.equation(), t))).toList();
    columns =
        finalEquations.stream()
            .map(f -> new Column(IntegerPolynomial.of(SquareFree.part(f, t), t)))
            .toList();
  }

  /**
   * The points of families that have no letter but t: the real ones first, then by their entries.
   *
   * @param finalEquations for each unknown, a polynomial in t whose roots are just its values
   */
  public static List<Point> of(List<Family> families, List<Polynomial> finalEquations, Symbol t) {
    Tabulation table = new Tabulation(families, finalEquations, t);
    int digits = DIGITS;
    for (int bits = FIRST_BITS; ; bits *= 2) {
      Limits.checkBits(bits);
      Optional<List<Enclosure>> enclosures = table.enclose(bits);
      while (enclosures.isPresent()) {
        Optional<List<Point>> points = table.read(enclosures.get(), digits);
        if (points.isEmpty()) {
          break;
        }
        if (points.get().stream().map(Point::coordinates).distinct().count()
            == points.get().size()) {
          return points.get().stream().sorted(Tabulation::compare).toList();
        }
        digits *= 2;
      }
    }
  }

  private Optional<List<Enclosure>> enclose(int bits) {
    List<Optional<List<Ball>>> discs = roots.stream().map(root -> root.at(bits)).toList();
    if (discs.contains(Optional.<List<Ball>>empty())) {
      return Optional.empty();
    }
    List<Enclosure> enclosures = new ArrayList<>();
    for (int k = 0; k < families.size(); k++) {
      Family family = families.get(k);
      IntegerPolynomial below = IntegerPolynomial.of(family.denominator(), t);
      List<IntegerPolynomial> above =
          family.numerators().stream().map(f -> IntegerPolynomial.of(f, t)).toList();
      for (Ball disc : discs.get(k).orElseThrow()) {
        Ball denominator = below.at(disc);
        List<Ball> balls = new ArrayList<>();
        for (int v = 0; v < above.size(); v++) {
          Ball divisor = denominator.times(Ball.of(family.numerators().get(v).denominator(), bits));
          if (!divisor.excludesZero()) {
            return Optional.empty();
          }
          balls.add(above.get(v).at(disc).dividedBy(divisor));
        }
        enclosures.add(new Enclosure(k, balls));
      }
    }
    return Optional.of(enclosures);
  }

  private Optional<List<Point>> read(List<Enclosure> enclosures, int digits) {
    List<List<Coordinate>> values = new ArrayList<>();
    for (int v = 0; v < columns.size(); v++) {
      int unknown = v;
      List<Ball> balls = enclosures.stream().map(point -> point.balls().get(unknown)).toList();
      Optional<List<Coordinate>> column = columns.get(v).read(balls, digits);
      if (column.isEmpty()) {
        return Optional.empty();
      }
      values.add(column.get());
    }
    return Optional.of(
        IntStream.range(0, enclosures.size())
            .mapToObj(
                i -> point(enclosures.get(i).family(), values.stream().map(c -> c.get(i)).toList()))
            .toList());
  }

  private static Point point(int family, List<Coordinate> coordinates) {
    return new Point(family, coordinates.stream().allMatch(z -> z.im().equals(ZERO)), coordinates);
  }

  private static int compare(Point a, Point b) {
    int order = Boolean.compare(b.real(), a.real());
    for (int v = 0; order == 0 && v < a.coordinates().size(); v++) {
      order = BY_VALUE.compare(a.coordinates().get(v), b.coordinates().get(v));
    }
    return order;
  }
}
