package eliminant.internal.compute.display.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the branches of an irreducible curve across a window.
 *
 * <p>Between two critical values of x the branches keep their number and their order, so the k-th
 * value of y is joined to the k-th, and no branch can jump to another, however close they run.
 */
record Tracer(Slices slices, PlotWindow window) {
  /** How near to a critical value the branches are followed, in widths of the window. */
  private static final double APPROACH = 1e-16;

  /** How far a chord may stray from the curve, in units of the drawing. */
  private static final double STRAY = 0.08;

  private static final double LONGEST_STEP = 16;
  private static final int DEEPEST = 52;

  /** The points of the drawing over one x, from the lowest branch to the highest. */
  private record Column(double x, List<Point> points) {}

  /** Lines through points of the drawing, which may run a little beyond it. */
  List<List<Point>> lines() {
    List<Double> ends = new ArrayList<>(List.of(window.left()));
    slices.critical().stream()
        .filter(x -> window.left() < x && x < window.right())
        .forEach(ends::add);
    ends.add(window.right());
    List<List<Point>> lines = new ArrayList<>();
    if (slices.isVertical()) {
      for (double x : ends.subList(1, ends.size() - 1)) {
        Point top = window.project(new Point(x, window.top()));
        lines.add(List.of(top, new Point(top.x(), PlotWindow.HEIGHT)));
      }
      return lines;
    }
    for (int i = 1; i < ends.size(); i++) {
      lines.addAll(between(ends.get(i - 1), ends.get(i)));
    }
    return lines;
  }

  private List<List<Point>> between(double from, double to) {
    double width = window.right() - window.left();
    double gap = Math.max(APPROACH * width, 8 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
    if (to - from <= 2 * gap) {
      return List.of();
    }
    int steps = 2 + (int) (PlotWindow.WIDTH * (to - from) / width / LONGEST_STEP);
    List<Column> columns = new ArrayList<>(List.of(column(from + gap)));
    for (int i = 1; i <= steps; i++) {
      extend(columns, column(i == steps ? to - gap : from + (to - from) * i / steps), 0);
    }
    List<List<Point>> lines = new ArrayList<>();
    for (int k = 0; k < columns.get(0).points().size(); k++) {
      lines.addAll(visible(columns, k));
    }
    return lines;
  }

  private Column column(double x) {
    return new Column(
        x, slices.over(x).stream().map(y -> window.project(new Point(x, y))).toList());
  }

  /** Adds the next column, after as many others as make the curve look smooth. */
  private void extend(List<Column> columns, Column next, int depth) {
    Column last = columns.get(columns.size() - 1);
    int branches = last.points().size();
    Column middle = column((last.x() + next.x()) / 2);
    if (middle.points().size() != branches || next.points().size() != branches) {
      return; // Only branches too far off for a double can come and go like this.
    }
    if (depth < DEEPEST && strays(last, middle, next)) {
      extend(columns, middle, depth + 1);
      extend(columns, next, depth + 1);
    } else {
      columns.add(next);
    }
  }

  private static boolean strays(Column last, Column middle, Column next) {
    for (int k = 0; k < middle.points().size(); k++) {
      Point from = last.points().get(k);
      Point to = next.points().get(k);
      Point between = middle.points().get(k);
      boolean seen = isSeen(from, between) || isSeen(between, to);
      if (seen && between.distanceTo(from, to) > STRAY) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSeen(Point from, Point to) {
    return Math.max(from.y(), to.y()) >= 0 && Math.min(from.y(), to.y()) <= PlotWindow.HEIGHT;
  }

  /** The stretches of one branch that cross the drawing. */
  private static List<List<Point>> visible(List<Column> columns, int branch) {
    List<List<Point>> lines = new ArrayList<>();
    boolean drawing = false;
    for (int i = 1; i < columns.size(); i++) {
      Point from = columns.get(i - 1).points().get(branch);
      Point to = columns.get(i).points().get(branch);
      boolean seen = isSeen(from, to);
      if (seen && !drawing) {
        lines.add(new ArrayList<>(List.of(from)));
      }
      if (seen) {
        lines.get(lines.size() - 1).add(to);
      }
      drawing = seen;
    }
    return lines;
  }
}
