package eliminant.internal.compute.display;

import java.util.List;

/**
 * A plot in the coordinates of SVG, from the top left of its frame, each number as it is written.
 *
 * @param curves one for each item of the plot, which may be a whole family
 * @param segments a path, as for a curve
 * @param points the real points common to all the curves
 * @param crossings the other real points at which two curves meet
 */
public record Drawing(
    Frame frame,
    Axis across,
    Axis up,
    List<Curve> curves,
    String segments,
    List<Dot> points,
    List<Dot> crossings,
    List<Label> labels) {
  /** The size of the frame, and the room for the ticks' labels and the letters around it. */
  public record Frame(int width, int height, int left, int right) {
    private static final int ABOVE = 30;
    private static final int BELOW = 32;

    /** For the widths of the longest labels at the left and below. */
    public static Frame of(int width, int height, int beside, int below) {
      return new Frame(width, height, Math.max(beside + 10, below / 2), Math.max(30, below / 2));
    }

    public int top() {
      return ABOVE;
    }

    public int outerWidth() {
      return left + width + right;
    }

    public int outerHeight() {
      return ABOVE + height + BELOW;
    }
  }

  /**
   * The ticks along one side.
   *
   * @param zero where 0 falls; empty if it is outside
   */
  public record Axis(List<Tick> ticks, String zero) {}

  /** A round number, and where it falls. A label that has an exponent ends in "×10". */
  public record Tick(String at, String label, String exponent) {}

  /**
   * The shape of an item.
   *
   * @param path its lines as "M0 1L2 3…", which may run beyond the frame
   * @param dots its isolated points, and its ovals that are too small for a line
   * @param holes the points that a denominator takes out of its lines
   */
  public record Curve(String path, List<Dot> dots, List<Dot> holes) {
    /** Whether the curve has no real point in the window. */
    public boolean isEmpty() {
      return path.isEmpty() && dots.isEmpty();
    }
  }

  /** A marked point. */
  public record Dot(String x, String y) {}

  /** A named point, and the centre of its name. */
  public record Label(String tex, Dot point, Dot name) {}
}
