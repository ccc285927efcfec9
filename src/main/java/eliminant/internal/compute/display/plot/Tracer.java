package eliminant.internal.compute.display.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Follows the branches of an irreducible curve across a window.
 *
 * <p>Between two critical values of x the branches keep their number and their order, so the k-th
 * value of y is joined to the k-th, and no branch can jump to another, however close they run.
 */
record Tracer(CurveComponent component, PlotWindow window) {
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
    List<Double> ends = new ArrayList<>(List.of(window.across().low()));
    component.cuts().stream()
        .filter(x -> window.across().low() < x && x < window.across().high())
        .forEach(ends::add);
    ends.add(window.across().high());
    List<List<Point>> lines = new ArrayList<>();
    if (component.byX().isVertical()) {
      for (double x : component.cuts().stream().filter(window.across()::contains).toList()) {
        Point top = window.project(new Point(x, window.up().high()));
        lines.add(List.of(top, new Point(top.x(), window.height())));
      }
      return lines;
    }
    for (int i = 1; i < ends.size(); i++) {
      lines.addAll(between(ends.get(i - 1), ends.get(i)));
    }
    return lines;
  }

  private List<List<Point>> between(double from, double to) {
    double width = window.across().size();
    double gap = Math.max(APPROACH * width, 8 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
    if (to - from <= 2 * gap) {
      return List.of();
    }
    int steps = 2 + (int) (window.width() * (to - from) / width / LONGEST_STEP);
    List<Column> columns = new ArrayList<>(List.of(column(from + gap)));
    for (int i = 1; i <= steps; i++) {
      extend(columns, column(i == steps ? to - gap : from + (to - from) * i / steps), 0);
    }
    columns.add(0, closed(columns.get(0), from, from - gap));
    columns.add(closed(columns.get(columns.size() - 1), to, to + gap));
    List<List<Point>> lines = new ArrayList<>();
    for (int k = 0; k < columns.get(0).points().size(); k++) {
      lines.addAll(visible(columns, k));
    }
    return lines;
  }

  /**
   * The column at a cut. A branch that does not go on beyond it is taken to the nearest turn, from
   * which a flat tangent, as that of x^20 + y^20 = 1, keeps it even at the last double.
   */
  private Column closed(Column near, double cut, double beyond) {
    List<Point> turns =
        component.turns().stream()
            .filter(turn -> turn.x() == cut)
            .map(turn -> place(cut, turn.y()))
            .toList();
    if (turns.isEmpty() || component.byX().asymptotes().contains(cut)) {
      return near;
    }
    List<Point> others = column(beyond).points();
    UnaryOperator<Point> end =
        at ->
            others.stream().anyMatch(other -> other.distanceTo(at) < 1)
                ? at
                : Collections.min(turns, Comparator.comparingDouble(at::distanceTo));
    return new Column(cut, near.points().stream().map(end).toList());
  }

  private Column column(double x) {
    return new Column(x, component.byX().over(x).stream().map(y -> place(x, y)).toList());
  }

  /** A point far above or below the drawing is brought nearer. */
  private Point place(double x, double y) {
    Point at = window.project(new Point(x, y));
    return new Point(at.x(), Math.max(-window.height(), Math.min(2 * window.height(), at.y())));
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

  private boolean strays(Column last, Column middle, Column next) {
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

  private boolean isSeen(Point from, Point to) {
    return Math.max(from.y(), to.y()) >= 0 && Math.min(from.y(), to.y()) <= window.height();
  }

  /** The stretches of one branch that cross the drawing. */
  private List<List<Point>> visible(List<Column> columns, int branch) {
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
