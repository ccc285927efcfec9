package eliminant.internal.compute.display.plot;

import java.util.List;

/** The rectangle of the plane that a plot shows, and the size of its drawing. */
public record PlotWindow(Range across, Range up, int width, int height) {
  static final int WIDTH = 460;
  static final int HEIGHT = 360;

  // The drawings that equal scales may lead to.
  private static final int TALLEST = 460;
  private static final int LOWEST = 110;
  private static final int NARROWEST = 180;

  /** A window that fills the usual drawing. */
  public PlotWindow(Range across, Range up) {
    this(across, up, WIDTH, HEIGHT);
  }

  /** The author's window, at equal scales unless the drawing would be a narrow strip. */
  public static PlotWindow given(Range across, Range up) {
    double shape = across.size() / up.size();
    int height = (int) Math.round(Math.min(WIDTH / shape, shape < 1 ? TALLEST : HEIGHT));
    int width = (int) Math.round(height * shape);
    return height < LOWEST || width < NARROWEST
        ? new PlotWindow(across, up)
        : new PlotWindow(across, up, width, height);
  }

  boolean contains(Point point) {
    return across.contains(point.x()) && up.contains(point.y());
  }

  /** Where a point falls in the drawing. */
  Point project(Point point) {
    return new Point(
        width * (point.x() - across.low()) / across.size(),
        height * (up.high() - point.y()) / up.size());
  }

  /** The part of a segment that is in the window, as its two ends; none if it misses. */
  List<Point> clip(Point from, Point to) {
    Range shares = shares(from, to);
    return shares.isEmpty()
        ? List.of()
        : List.of(from.towards(to, shares.low()), from.towards(to, shares.high()));
  }

  /** The shares of the way from one point to another that are in the window. */
  Range shares(Point from, Point to) {
    return shares(across, from.x(), to.x(), shares(up, from.y(), to.y(), new Range(0, 1)));
  }

  /** Those of the given shares of the way from one value to another that stay within a side. */
  private static Range shares(Range side, double from, double to, Range given) {
    if (from == to) {
      return side.contains(from) ? given : Range.EMPTY;
    }
    double a = (side.low() - from) / (to - from);
    double b = (side.high() - from) / (to - from);
    return new Range(Math.max(given.low(), Math.min(a, b)), Math.min(given.high(), Math.max(a, b)));
  }
}
