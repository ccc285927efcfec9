package eliminant.internal.compute.display.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Samples curves as arcs, before any window is known, and so at every scale that one might have.
 *
 * @param stops the values of x, ascending, at which something of the plot happens
 * @param scales the least and the greatest distance that matters along x
 */
record Sketch(List<Double> stops, Range scales) {
  /** The most samples on the way to infinity, or to an asymptote. */
  private static final int MOST_STEPS = 48;

  /** How near to a cut the branches are sampled, as a share of the distance to the next. */
  private static final double APPROACH = 1e-7;

  /** For the stops, and the distance at which the curves show their shape. */
  static Sketch of(List<Double> given, double scale) {
    List<Double> stops = given.stream().filter(Double::isFinite).distinct().sorted().toList();
    Range scales = Range.EMPTY.with(scale);
    for (int i = 1; i < stops.size(); i++) {
      Range gap = new Range(stops.get(i - 1), stops.get(i));
      scales = gap.isThin() ? scales : scales.with(gap.size()).with(stops.get(i) - stops.get(0));
    }
    return new Sketch(stops, scales);
  }

  /** The arcs of a component; none for a line along an axis, which no window can flatten. */
  List<Arc> arcs(CurveComponent component, double weight) {
    if (component.byX().isVertical() || component.byY().isVertical()) {
      return List.of();
    }
    List<Double> cuts = new ArrayList<>();
    for (double cut : component.cuts()) {
      if (cuts.isEmpty() || cut - cuts.get(cuts.size() - 1) > 1e-12 * Math.abs(cut)) {
        cuts.add(cut);
      }
    }
    List<List<Point>> lines = new ArrayList<>();
    List<List<Point>> open = List.of();
    for (int i = 0; i <= cuts.size(); i++) {
      Range between =
          new Range(
              i == 0 ? Double.NEGATIVE_INFINITY : cuts.get(i - 1),
              i == cuts.size() ? Double.POSITIVE_INFINITY : cuts.get(i));
      List<List<Point>> next = new ArrayList<>();
      for (List<Point> piece : branches(component.byX(), samples(between, component.byX()))) {
        List<Point> line =
            open.stream()
                .filter(left -> goesOn(left, piece, component.turns()))
                .findFirst()
                .orElse(null);
        if (line == null) {
          line = new ArrayList<>();
          lines.add(line);
        }
        line.addAll(piece);
        next.add(line);
      }
      open = next;
    }
    return lines.stream().map(line -> new Arc(line, weight)).toList();
  }

  /** The oblique asymptotes of a component, as arcs. */
  List<Arc> asymptotes(CurveComponent component) {
    Range line = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    List<Double> samples = samples(line, component.byX());
    return component.slants().stream()
        .map(slant -> new Arc(samples.stream().map(slant::over).toList(), 1))
        .toList();
  }

  private List<Double> samples(Range between, Slices slices) {
    boolean bounded = Double.isFinite(between.size());
    double reach = bounded ? between.size() / 2 : 64 * scales.high();
    SortedSet<Double> samples = new TreeSet<>(stops);
    for (int side : new int[] {1, -1}) {
      double end = side > 0 ? between.low() : between.high();
      if (Double.isFinite(end)) {
        boolean escapes =
            slices.asymptotes().stream()
                .anyMatch(at -> new Range(Math.min(at, end), Math.max(at, end)).isThin());
        double least = escapes ? scales.low() / 1024 : bounded ? reach / 2 : scales.low() / 16;
        steps(least, reach).forEach(step -> samples.add(end + side * step));
        samples.add(
            end + side * Math.max(APPROACH * Math.min(reach, scales.low()), 16 * Math.ulp(end)));
      }
    }
    if (!Double.isFinite(between.low()) && !Double.isFinite(between.high())) {
      double middle = stops.get(stops.size() / 2);
      steps(scales.low() / 16, reach)
          .forEach(step -> samples.addAll(List.of(middle - step, middle + step)));
    }
    return samples.stream()
        .filter(x -> Math.min(x - between.low(), between.high() - x) > 8 * Math.ulp(x))
        .toList();
  }

  /** Distances in a geometric progression, from the most down to about the least. */
  private static List<Double> steps(double least, double most) {
    for (double ratio = 1.5; ; ratio *= 1.25) {
      List<Double> steps = new ArrayList<>(List.of(most));
      for (double step = most / ratio; step >= least && steps.size() <= MOST_STEPS; step /= ratio) {
        steps.add(step);
      }
      if (steps.size() <= MOST_STEPS) {
        return steps;
      }
    }
  }

  private static List<List<Point>> branches(Slices slices, List<Double> samples) {
    List<List<Double>> columns = samples.stream().map(slices::over).toList();
    int count = columns.isEmpty() ? 0 : columns.get(columns.size() / 2).size();
    List<List<Point>> branches = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      List<Point> branch = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        if (columns.get(i).size() == count
            && Math.abs(columns.get(i).get(k)) < Slices.FARTHEST * Slices.FARTHEST) {
          branch.add(new Point(samples.get(i), columns.get(i).get(k)));
        }
      }
      if (branch.size() > 2) {
        branches.add(branch);
      }
    }
    return branches;
  }

  /** Whether a piece starts where a line ends, at no turn, and rises or falls with it. */
  private static boolean goesOn(List<Point> line, List<Point> piece, List<Point> turns) {
    Point end = line.get(line.size() - 1);
    Point start = piece.get(0);
    double before = end.y() - line.get(line.size() - 3).y();
    double after = piece.get(2).y() - start.y();
    double near = 1e-4 * Math.min(Math.abs(before), Math.abs(after));
    Range gap = new Range(end.x(), start.x());
    return !gap.isEmpty()
        && (before < 0) == (after < 0)
        && Math.abs(start.y() - end.y()) <= near
        && turns.stream()
            .noneMatch(turn -> gap.contains(turn.x()) && Math.abs(turn.y() - end.y()) <= near);
  }
}
