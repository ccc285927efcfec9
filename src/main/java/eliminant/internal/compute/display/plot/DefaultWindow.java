package eliminant.internal.compute.display.plot;

import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what the window of a plot must hold, where the author gives none.
 *
 * <p>It holds the marked points, the turns and asymptotes of every curve, and a part of every
 * branch. Intercepts and the meetings of only two curves are added unless they crowd those out.
 */
final class DefaultWindow {
  /** A family is judged by at most so many of its curves. */
  private static final int MEMBERS = 12;

  /** A point that enlarges the box by no more than this factor is always worth its room. */
  private static final double CHEAP = 1.7;

  /** A branch is near its asymptote within this share of the box. */
  private static final double NEAR = 0.25;

  /** The most far points that are weighed one by one. */
  private static final int MOST_TRIED = 8;

  private final Scene scene;
  private final Map<CurveComponent, Double> weights = new LinkedHashMap<>();
  private final List<Point> kept = new ArrayList<>();
  private final List<Point> intercepts = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Arc> asymptotes = new ArrayList<>();

  /** The distance at which the curves show their shape. */
  private final double scale;

  private DefaultWindow(Scene scene, List<List<Outline>> items) {
    this.scene = scene;
    kept.addAll(near(scene.marked()));
    for (List<Outline> item : items) {
      int count = Math.min(MEMBERS, item.size());
      List<Outline> some =
          IntStream.range(0, count)
              .mapToObj(i -> item.get(i * (item.size() - 1) / Math.max(1, count - 1)))
              .toList();
      some.forEach(
          curve -> curve.components().forEach(part -> weights.put(part, Math.min(1, 3.0 / count))));
      some.forEach(curve -> kept.addAll(near(curve.holes())));
      kept.addAll(near(Outline.envelope(some)));
    }
    weights.keySet().forEach(component -> kept.addAll(component.landmarks()));
    if (kept.isEmpty()) {
      kept.addAll(near(scene.crossings()));
    }
    weights.forEach(
        (component, weight) ->
            intercepts.addAll(weight == 1 || kept.isEmpty() ? component.intercepts() : List.of()));
    if (kept.isEmpty()) {
      kept.addAll(intercepts);
    }
    Point centre = new Point(range(kept, Point::x).centre(), range(kept, Point::y).centre());
    double found =
        weights.keySet().stream().mapToDouble(part -> part.scaleAround(centre)).max().orElse(0);
    double noise = 10 * Range.FINEST * Math.max(Math.abs(centre.x()), Math.abs(centre.y()));
    scale = found > noise ? found : Math.max(1, 1000 * noise);
  }

  static PlotWindow of(Scene scene, List<List<Outline>> items) {
    return new DefaultWindow(scene, items).choose();
  }

  private PlotWindow choose() {
    // Where all the curves meet, those points are the subject, and the other crossings are not.
    List<Point> optional =
        new ArrayList<>(scene.meetings().isEmpty() ? near(scene.crossings()) : List.of());
    optional.addAll(intercepts);
    List<Double> stops = new ArrayList<>(List.of(range(kept, Point::x).centre()));
    Stream.concat(kept.stream(), optional.stream()).forEach(point -> stops.add(point.x()));
    Sketch sketch = Sketch.of(stops, scale);
    weights.forEach((component, weight) -> arcs.addAll(sketch.arcs(component, weight)));
    weights.keySet().forEach(component -> asymptotes.addAll(sketch.asymptotes(component)));
    for (List<Point> ends : scene.segments()) {
      if (ends.get(0).x() != ends.get(1).x() && ends.get(0).y() != ends.get(1).y()) {
        arcs.add(new Arc(ends.stream().sorted(Comparator.comparingDouble(Point::x)).toList(), 1));
      }
    }
    addWhatIsWorthItsRoom(optional);
    List<Point> all = withEveryBranch(kept);
    for (Point axis : List.of(new Point(0, Double.NaN), new Point(Double.NaN, 0))) {
      if (growth(all, axis) <= CHEAP) {
        all.add(axis);
      }
    }
    return search(all).best(flattest());
  }

  private void addWhatIsWorthItsRoom(List<Point> optional) {
    // Several curves have more to show than their intercepts, so their arcs must stay larger.
    double size = scene.items().size() > 1 ? 20 : 8;
    List<Point> base = withEveryBranch(kept);
    optional.sort(Comparator.comparingDouble(point -> growth(base, point)));
    optional.stream().filter(point -> growth(base, point) <= CHEAP).forEach(kept::add);
    optional.removeAll(kept);
    double before = optional.isEmpty() ? 1 : legibility(kept, size);
    int tried = 0;
    for (Point point : optional) {
      List<Point> more = new ArrayList<>(kept);
      more.add(point);
      // The roots of a function matter more than its value at 0.
      boolean root = point.y() == 0 && scene.items().size() == 1;
      if (growth(kept, point) <= 1.1
          || (tried++ < MOST_TRIED && legibility(more, size) >= (root ? 0.2 : 0.9) * before)) {
        kept.add(point);
      }
    }
  }

  /** How much equal scales may shrink the arcs. A family of lines has no shape for them to keep. */
  private double flattest() {
    List<Symbol> axes = List.of(scene.x(), scene.y());
    boolean lines =
        scene.items().stream()
            .anyMatch(
                item ->
                    item.size() > 1
                        && item.stream().allMatch(curve -> curve.f().degree(axes) == 1));
    return lines ? 1.4 : 2.8;
  }

  /** The share of the arcs between the kept points that have some size in the window of these. */
  private double legibility(List<Point> points, double size) {
    return search(kept).legibility(search(withEveryBranch(points)).best(flattest()), size);
  }

  private WindowSearch search(List<Point> points) {
    List<Arc> divided = arcs.stream().flatMap(arc -> arc.dividedAt(points).stream()).toList();
    return new WindowSearch(side(points, false), side(points, true), divided);
  }

  /** The points, and the nearest one of each branch and each asymptote that misses their box. */
  private List<Point> withEveryBranch(List<Point> points) {
    WindowSearch.Side x = side(points, false);
    WindowSearch.Side y = side(points, true);
    ToDoubleFunction<Point> cost =
        point ->
            new Point(
                    x.range().distanceTo(point.x()) / x.unit(),
                    y.range().distanceTo(point.y()) / y.unit())
                .distanceTo(new Point(0, 0));
    List<Point> all = new ArrayList<>(points);
    all.add(new Point(x.range().centre(), y.range().centre()));
    for (Arc arc : Stream.concat(arcs.stream(), asymptotes.stream()).toList()) {
      Point nearest = arc.cheapest(cost);
      if (cost.applyAsDouble(nearest) > 0.01
          && !arc.isSeenIn(new PlotWindow(x.range(), y.range()))) {
        all.add(nearest);
      }
    }
    return withApproaches(all);
  }

  /** The points, and those at which the branches have come near to their asymptotes. */
  private List<Point> withApproaches(List<Point> points) {
    WindowSearch.Side x = side(points, false);
    WindowSearch.Side y = side(points, true);
    List<Point> all = new ArrayList<>(points);
    for (Point line : points) {
      Predicate<Point> near =
          at ->
              Double.isNaN(line.y())
                  ? Math.abs(at.x() - line.x()) < NEAR * x.unit()
                  : Math.abs(at.y() - line.y()) < NEAR * y.unit();
      if (Double.isNaN(line.x()) || Double.isNaN(line.y())) {
        arcs.stream()
            .flatMap(arc -> arc.settled(near).stream())
            .filter(
                at ->
                    x.range().distanceTo(at.x()) < 1.25 * x.unit()
                        && y.range().distanceTo(at.y()) < 1.25 * y.unit())
            .forEach(all::add);
      }
    }
    return all;
  }

  /** By what factor a point enlarges the box of some others. */
  private double growth(List<Point> points, Point point) {
    WindowSearch.Side x = side(points, false);
    WindowSearch.Side y = side(points, true);
    return Math.max(
        x.range().with(point.x()).size() / x.unit(), y.range().with(point.y()).size() / y.unit());
  }

  private WindowSearch.Side side(List<Point> points, boolean upright) {
    Range own = range(points, upright ? Point::y : Point::x);
    Range other = range(points, upright ? Point::x : Point::y);
    double unit =
        !own.isThin()
            ? own.size()
            : other.isThin() ? 4 * scale : 4 * spread(other, own.centre(), upright);
    return new WindowSearch.Side(own, unit);
  }

  /** How far the curves usually are from a level, along a range of the other coordinate. */
  private double spread(Range along, double level, boolean upright) {
    List<Double> distances = new ArrayList<>();
    for (CurveComponent component : weights.keySet()) {
      Slices slices = upright ? component.byX() : component.byY();
      for (double share : new double[] {-0.37, 0.13, 0.31, 0.69, 0.87, 1.37}) {
        slices
            .overAny(along.low() + share * along.size())
            .forEach(at -> distances.add(Math.abs(at - level)));
      }
    }
    distances.removeIf(distance -> distance <= Range.FINEST * Math.abs(level));
    Collections.sort(distances);
    return distances.isEmpty() ? along.size() / 4 : distances.get(distances.size() / 2);
  }

  private static Range range(List<Point> points, ToDoubleFunction<Point> coordinate) {
    Range range = Range.EMPTY;
    for (Point point : points) {
      range = range.with(coordinate.applyAsDouble(point));
    }
    return range.orZero();
  }

  private static List<Point> near(List<Point> points) {
    return points.stream()
        .filter(point -> point.distanceTo(new Point(0, 0)) < Slices.FARTHEST)
        .toList();
  }
}
