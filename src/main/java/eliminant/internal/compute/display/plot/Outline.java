package eliminant.internal.compute.display.plot;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.elimination.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What is known of one curve before it has a window.
 *
 * @param holes its real points at which a denominator vanishes
 */
record Outline(List<CurveComponent> components, List<Point> holes) {
  /** The meetings of two components are sought only if their degrees allow at most so many. */
  private static final int MOST_MEETINGS = 36;

  /** A stretch of curve that is smaller than this in the drawing would not be seen as a line. */
  private static final double SPECK = 3;

  static Outline of(Scene.Curve curve, Symbol x, Symbol y) {
    List<Point> holes = new ArrayList<>();
    curve.excluded().forEach(zero -> holes.addAll(common(curve.f(), zero, x, y)));
    return new Outline(CurveComponent.of(curve.f(), x, y), holes);
  }

  private static List<Point> common(Polynomial f, Polynomial g, Symbol x, Symbol y) {
    return Solver.solve(List.of(Quotient.of(f), Quotient.of(g)), List.of(x, y)).points().stream()
        .filter(Solutions.Point::real)
        .map(Point::of)
        .toList();
  }

  /** Where each curve of a family meets the next, which is near their envelope. */
  static List<Point> envelope(List<Outline> family) {
    List<Point> points = new ArrayList<>();
    for (int i = 1; i < family.size(); i++) {
      for (CurveComponent a : family.get(i - 1).components()) {
        List<Symbol> axes = List.of(a.x(), a.y());
        for (CurveComponent b : family.get(i).components()) {
          if (!a.f().equals(b.f()) && a.f().degree(axes) * b.f().degree(axes) <= MOST_MEETINGS) {
            points.addAll(common(a.f(), b.f(), a.x(), a.y()));
          }
        }
      }
    }
    return central(points);
  }

  /**
   * The points but for outliers, such as those where two curves of a family run nearly parallel.
   */
  private static List<Point> central(List<Point> points) {
    if (points.isEmpty()) {
      return points;
    }
    Point middle = new Point(median(points, Point::x), median(points, Point::y));
    double usual = median(points, middle::distanceTo);
    return points.stream().filter(point -> middle.distanceTo(point) <= 3 * usual).toList();
  }

  private static double median(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).sorted().toArray()[points.size() / 2];
  }

  /**
   * The curve in the coordinates of a drawing.
   *
   * @param dots its isolated points, and its ovals that are too small for a line
   * @param gaps the holes that lie on its lines
   */
  record Traced(List<List<Point>> lines, List<Point> dots, List<Point> gaps) {}

  Traced trace(PlotWindow window) {
    List<List<Point>> lines = new ArrayList<>();
    components.forEach(component -> lines.addAll(new Tracer(component, window).lines()));
    List<List<Point>> seen =
        lines.stream()
            .filter(line -> line.get(0).distanceTo(line.get(line.size() - 1)) > SPECK)
            .toList();
    List<Point> missing = holes.stream().filter(window::contains).map(window::project).toList();
    List<Point> dots = new ArrayList<>();
    for (CurveComponent component : components) {
      for (Point turn : component.turns()) {
        Point at = window.project(turn);
        if (window.contains(turn)
            && at.distanceTo(seen) > SPECK
            && dots.stream().allMatch(dot -> dot.distanceTo(at) > SPECK)
            && missing.stream().allMatch(hole -> hole.distanceTo(at) > 0.01)) {
          dots.add(at);
        }
      }
    }
    return new Traced(
        lines, dots, missing.stream().filter(hole -> hole.distanceTo(lines) < 1).toList());
  }
}
