package eliminant.internal.compute.display.plot;

import eliminant.algebra.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts the name of each point beside it, where it covers least. All is in units of the drawing. */
final class LabelPlaces {
  /** Half the height of a label, and half the width of a letter of it. */
  private static final double HALF_HEIGHT = 9;

  private static final double HALF_LETTER = 7;

  /** A label that is this far from everything is clear of it. */
  private static final double CLEAR = 5;

  /** Directions of length 1, those that a draughtsman prefers first. */
  private static final List<Point> DIRECTIONS =
      Stream.of(
              new Point(0.71, -0.71),
              new Point(0, -1),
              new Point(0.38, -0.92),
              new Point(0.92, -0.38))
          .flatMap(
              d ->
                  Stream.of(
                      d,
                      new Point(d.y(), -d.x()),
                      new Point(-d.y(), d.x()),
                      new Point(-d.x(), -d.y())))
          .toList();

  /** Points along lines, and how much it matters to cover one. */
  private record Ink(List<Point> points, double weight) {}

  private final PlotWindow window;
  private final List<Ink> ink = new ArrayList<>();

  LabelPlaces(PlotWindow window) {
    this.window = window;
  }

  /** Notes lines to keep clear of; a line may be a single point. */
  void avoid(List<List<Point>> lines, double weight) {
    List<Point> points = new ArrayList<>();
    for (List<Point> line : lines) {
      points.add(line.get(0));
      for (int i = 1; i < line.size(); i++) {
        int steps = 1 + (int) (line.get(i - 1).distanceTo(line.get(i)) / 2);
        for (int step = 1; step <= steps; step++) {
          points.add(line.get(i - 1).towards(line.get(i), (double) step / steps));
        }
      }
    }
    ink.add(new Ink(points, weight));
  }

  /** The centre of the label of a point. Later labels keep clear of it. */
  Point place(Point point, String tex) {
    double half = HALF_LETTER * Math.max(1, letters(tex));
    Point best = point;
    double least = Double.POSITIVE_INFINITY;
    for (double gap : new double[] {7, 13, 21}) {
      for (Point direction : DIRECTIONS) {
        Limits.checkpoint();
        Point centre =
            new Point(
                point.x() + direction.x() * (half + gap),
                point.y() + direction.y() * (HALF_HEIGHT + gap));
        double cost = cost(centre, half) + gap / 40;
        if (cost < least - 1e-6) {
          least = cost;
          best = centre;
        }
      }
    }
    for (double row : new double[] {-HALF_HEIGHT, 0, HALF_HEIGHT}) {
      avoid(
          List.of(
              List.of(
                  new Point(best.x() - half, best.y() + row),
                  new Point(best.x() + half, best.y() + row))),
          2);
    }
    return best;
  }

  /** Roughly how many letters wide the TeX is; an index or a prime is narrower. */
  private static double letters(String tex) {
    String signs =
        tex.replaceAll("\\\\(math|text|operatorname)[a-z]*+|[{}]", "")
            .replaceAll("\\\\[A-Za-z]++", "x");
    String base = signs.replaceAll("[_'].*+", "");
    return base.length() + 0.55 * signs.substring(base.length()).replace("_", "").length();
  }

  private double cost(Point centre, double half) {
    Range across = new Range(centre.x() - half, centre.x() + half);
    Range up = new Range(centre.y() - HALF_HEIGHT, centre.y() + HALF_HEIGHT);
    boolean inside =
        across.low() > 0
            && across.high() < window.width()
            && up.low() > 0
            && up.high() < window.height();
    double cost = inside ? 0 : 3;
    for (Ink some : ink) {
      double nearest = CLEAR;
      for (Point point : some.points()) {
        nearest =
            Math.min(nearest, Math.max(across.distanceTo(point.x()), up.distanceTo(point.y())));
      }
      cost += some.weight() * (nearest == 0 ? 2 : 0.5 * (1 - nearest / CLEAR));
    }
    return cost;
  }
}
