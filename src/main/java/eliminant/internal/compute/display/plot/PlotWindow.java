package eliminant.internal.compute.display.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The rectangle of the plane that a plot shows. */
public record PlotWindow(double left, double right, double bottom, double top) {
  /** The size of the drawing, which the template repeats. */
  static final int WIDTH = 460;

  static final int HEIGHT = 360;

  /** A landmark is left out if it would shrink the rest by more than this. */
  private static final double REACH = 4;

  /** How much larger the window is than what it must hold. */
  private static final double MARGIN = 1.35;

  /** The same where the curves have no landmark, and only their sweep shows what they are. */
  private static final double OPEN_MARGIN = 4;

  /** Both axes keep one scale, and circles stay round, unless the content is flatter than this. */
  private static final double FLATTEST = 5;

  private static final Point ORIGIN = new Point(0, 0);

  /** A window with every intersection, a part of every component, and the landmarks near them. */
  static PlotWindow around(List<Point> intersections, List<CurveComponent> components) {
    List<Point> landmarks = near(components.stream().flatMap(c -> c.landmarks().stream()));
    List<Point> kept = new ArrayList<>(near(intersections.stream()));
    Point centre = bounds(kept.isEmpty() ? landmarks : kept).centre();
    for (CurveComponent component : components) {
      near(Stream.concat(component.crossings(centre).stream(), component.landmarks().stream()))
          .stream()
          .min(Comparator.comparingDouble(centre::distanceTo))
          .ifPresent(kept::add);
    }
    double radius = kept.stream().mapToDouble(centre::distanceTo).max().orElse(0);
    double[] distances =
        landmarks.stream()
            .mapToDouble(centre::distanceTo)
            .filter(distance -> distance > 1e-4 * (1 + centre.distanceTo(ORIGIN)))
            .sorted()
            .toArray();
    double usual = distances.length == 0 ? 0 : distances[(distances.length - 1) / 2];
    double reach = REACH * Math.max(radius, usual);
    landmarks.stream().filter(point -> centre.distanceTo(point) <= reach).forEach(kept::add);
    if (centre.distanceTo(ORIGIN) <= Math.max(reach / 2, reach == 0 ? REACH : 0)) {
      kept.add(ORIGIN);
    }
    double open = intersections.size() > 1 ? OPEN_MARGIN / 2 : OPEN_MARGIN;
    return bounds(kept).widened(landmarks.isEmpty() ? open : MARGIN);
  }

  private static List<Point> near(Stream<Point> points) {
    return points.filter(point -> point.distanceTo(ORIGIN) < Slices.FARTHEST).toList();
  }

  private static PlotWindow bounds(List<Point> points) {
    List<Point> some = points.isEmpty() ? List.of(ORIGIN) : points;
    DoubleSummaryStatistics x = some.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = some.stream().mapToDouble(Point::y).summaryStatistics();
    return new PlotWindow(x.getMin(), x.getMax(), y.getMin(), y.getMax());
  }

  private Point centre() {
    return new Point((left + right) / 2, (bottom + top) / 2);
  }

  private PlotWindow widened(double margin) {
    Point centre = centre();
    // Intersections are known to ten digits, so a window cannot be much smaller than this.
    double least = 1e-5 * centre.distanceTo(ORIGIN);
    double across = margin * (right - left) / WIDTH;
    double up = margin * (top - bottom) / HEIGHT;
    double larger = Math.max(across, up);
    double smaller = Math.min(across, up);
    if (larger * HEIGHT <= Math.max(least, 1e-12)) {
      across = Math.max(4, 100 * least) / HEIGHT;
      up = across;
    } else if (smaller * FLATTEST >= larger || smaller < 1e-4 * larger) {
      across = larger;
      up = larger;
    }
    double halfWidth = Math.max(across * WIDTH, least) / 2;
    double halfHeight = Math.max(up * HEIGHT, least) / 2;
    return new PlotWindow(
        centre.x() - halfWidth,
        centre.x() + halfWidth,
        centre.y() - halfHeight,
        centre.y() + halfHeight);
  }

  boolean contains(Point point) {
    return left <= point.x() && point.x() <= right && bottom <= point.y() && point.y() <= top;
  }

  /** Where a point falls in the drawing; one far above or below is brought nearer. */
  Point project(Point point) {
    double y = HEIGHT * (top - point.y()) / (top - bottom);
    return new Point(
        WIDTH * (point.x() - left) / (right - left), Math.max(-HEIGHT, Math.min(2 * HEIGHT, y)));
  }
}
