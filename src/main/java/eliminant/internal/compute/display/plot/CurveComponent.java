package eliminant.internal.compute.display.plot;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** An irreducible part of a curve, sliced both ways. */
record CurveComponent(Slices byX, Slices byY) {
  /** The parts of the curve f = 0; a repeated factor counts once. */
  static List<CurveComponent> of(Polynomial f, Symbol x, Symbol y) {
    return f.factor().factors().stream()
        .map(Factorization.Factor::base)
        .map(part -> new CurveComponent(new Slices(part, x, y), new Slices(part, y, x)))
        .toList();
  }

  /** The real singular points, among which are the isolated ones. */
  List<Point> singular() {
    List<Point> points = new ArrayList<>();
    for (double x : byX.critical()) {
      for (double y : byY.critical()) {
        if (byX.isSingularAt(new Point(x, y))) {
          points.add(new Point(x, y));
        }
      }
    }
    return points;
  }

  /** Points that give the curve its shape: where it turns back, crosses itself or stands alone. */
  List<Point> landmarks() {
    List<Point> points = new ArrayList<>(singular());
    points.addAll(turns(byX));
    turns(byY).forEach(point -> points.add(point.transposed()));
    return points;
  }

  /** Beside each critical value where two branches end, the point at which they are nearest. */
  private static List<Point> turns(Slices slices) {
    List<Point> points = new ArrayList<>();
    for (double x : slices.critical()) {
      double step = 1e-9 * Math.max(Math.abs(x), 1e-3);
      List<Double> before = slices.over(x - step);
      List<Double> after = slices.over(x + step);
      List<Double> more = before.size() > after.size() ? before : after;
      int nearest = 1;
      for (int k = 2; k < more.size(); k++) {
        if (more.get(k) - more.get(k - 1) < more.get(nearest) - more.get(nearest - 1)) {
          nearest = k;
        }
      }
      if (before.size() != after.size() && more.size() > 1) {
        points.add(new Point(x, (more.get(nearest) + more.get(nearest - 1)) / 2));
      }
    }
    return points;
  }

  /** Where the curve crosses the vertical and the horizontal through a point. */
  List<Point> crossings(Point through) {
    List<Point> points = new ArrayList<>();
    byX.over(through.x()).forEach(y -> points.add(new Point(through.x(), y)));
    byY.over(through.y()).forEach(x -> points.add(new Point(x, through.y())));
    return points;
  }
}
