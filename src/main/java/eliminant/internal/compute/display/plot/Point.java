package eliminant.internal.compute.display.plot;

import eliminant.algebra.Solutions;
import eliminant.internal.compute.functions.FigureOptions;
import java.util.List;

/** A point of the plane, or of the drawing. */
public record Point(double x, double y) {
  /** The real parts of a solution in two unknowns. */
  public static Point of(Solutions.Point solution) {
    List<Solutions.Coordinate> both = solution.coordinates();
    return new Point(
        FigureOptions.nearest(both.get(0).re().value()),
        FigureOptions.nearest(both.get(1).re().value()));
  }

  /** The point at a share of the way to another. */
  Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  Point transposed() {
    return new Point(y, x);
  }

  double distanceTo(Point other) {
    // Unlike hypot, this gives the same bits in a browser.
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The distance to the nearest point of the segment. */
  double distanceTo(Point from, Point to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double length = dx * dx + dy * dy;
    double along = length == 0 ? 0 : ((x - from.x) * dx + (y - from.y) * dy) / length;
    return distanceTo(from.towards(to, Math.max(0, Math.min(1, along))));
  }

  /** The distance to the nearest of some lines, each given by its corners. */
  double distanceTo(List<List<Point>> lines) {
    double least = Double.POSITIVE_INFINITY;
    for (List<Point> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        least = Math.min(least, distanceTo(line.get(i - 1), line.get(i)));
      }
    }
    return least;
  }
}
