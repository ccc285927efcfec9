package eliminant.internal.compute.display;

import java.util.List;

/**
 * A plot in the coordinates of SVG, 460 across and 360 down, with each number as it is written.
 *
 * @param points the real intersections
 */
public record Drawing(Axis across, Axis up, List<Curve> curves, List<Dot> points) {
  /**
   * The ticks along one side.
   *
   * @param zero where 0 falls; empty if it is outside
   */
  public record Axis(List<Tick> ticks, String zero) {}

  /** A round number, and where it falls. */
  public record Tick(String at, String label) {}

  /** One curve: its lines as "M0 1L2 3…", which may run beyond the frame, and its lone points. */
  public record Curve(String path, List<Dot> dots) {
    /** Whether the curve has no real point in the window. */
    public boolean isEmpty() {
      return path.isEmpty() && dots.isEmpty();
    }
  }

  /** A marked point. */
  public record Dot(String x, String y) {}
}
