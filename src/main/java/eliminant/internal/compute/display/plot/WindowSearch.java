package eliminant.internal.compute.display.plot;

import eliminant.algebra.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds the window around a box in which some arcs look best.
 *
 * <p>The measure is the mean logarithm of their sizes, so that no arc is given up for another.
 */
final class WindowSearch {
  /** Below about this size in the drawing, all arcs look alike. */
  private static final double SPECK = 4;

  /** What it costs to zoom out, and to stretch one axis, for each factor of e. */
  private static final double ZOOM = 0.25;

  private static final double STRETCH = 0.02;

  /** What it costs to have the box at one side. */
  private static final double ASIDE = 0.2;

  /** The share of the spare room that lies below the box. */
  private static final List<Double> LEANS = List.of(0.5, 0.25, 0.75, 0.0, 1.0);

  /**
   * One side of the box.
   *
   * @param unit its size or, if it has none, a size that suits the curves
   */
  record Side(Range range, double unit) {}

  private record Choice(Range range, double zoom, double aside) {}

  private record Pair(Choice x, Choice y) {}

  private final Side across;
  private final Side up;
  private final List<Arc> arcs;

  /** The least share of the window that lies beyond the box, on each side. */
  private final double margin;

  WindowSearch(Side across, Side up, List<Arc> arcs) {
    this.across = across;
    this.up = up;
    this.arcs = arcs;
    var roomy = new PlotWindow(widened(across), widened(up));
    margin = arcs.stream().anyMatch(arc -> arc.leaves(roomy)) ? 0.145 : 0.08;
  }

  private static Range widened(Side side) {
    return new Range(side.range().low() - side.unit(), side.range().high() + side.unit());
  }

  /** Equal scales are given up if they make the arcs smaller by more than the given factor. */
  PlotWindow best(double flattest) {
    PlotWindow equal = atEqualScales();
    PlotWindow free = atAnyScales();
    List<Arc> visible = arcs.stream().filter(arc -> arc.sizeIn(free) >= 2 * SPECK).toList();
    return measure(visible, free) - measure(visible, equal) > Math.log(flattest) ? free : equal;
  }

  /** The share of the arcs that have at least some size in a window. */
  double legibility(PlotWindow window, double size) {
    return arcs.isEmpty() ? 1 : mean(arcs, arc -> arc.sizeIn(window) >= size ? 1 : 0);
  }

  private PlotWindow atEqualScales() {
    double shape = (double) PlotWindow.HEIGHT / PlotWindow.WIDTH;
    double width = Math.max(least(across), least(up) / shape);
    // A side of no size gives way to one that has a size.
    if (across.range().isThin() != up.range().isThin()) {
      width = across.range().isThin() ? least(up) / shape : least(across);
      width = Math.max(width, Math.max(finest(across), finest(up) / shape));
    }
    List<Pair> pairs = new ArrayList<>();
    for (int step = 0; step < 10; step++, width *= 1.2) {
      for (Choice x : choices(across, width)) {
        choices(up, width * shape).forEach(y -> pairs.add(new Pair(x, y)));
      }
    }
    return window(bestOf(pairs));
  }

  /** Improves one axis at a time. */
  private PlotWindow atAnyScales() {
    List<Choice> xs = ladder(across);
    List<Choice> ys = ladder(up);
    Pair best = new Pair(xs.get(0), ys.get(0));
    for (int round = 0; round < 2; round++) {
      Choice x = best.x();
      Choice y = bestOf(ys.stream().map(any -> new Pair(x, any)).toList()).y();
      best = bestOf(xs.stream().map(any -> new Pair(any, y)).toList());
    }
    return window(best);
  }

  private List<Choice> ladder(Side side) {
    List<Choice> ladder = new ArrayList<>();
    double size = least(side);
    for (int step = 0; step < 44; size *= step++ < 10 ? 1.2 : step < 30 ? 1.7 : 4) {
      ladder.addAll(choices(side, size));
    }
    return ladder;
  }

  private double least(Side side) {
    return Math.max(
        side.range().isThin() ? side.unit() / 2 : side.unit() / (1 - 2 * margin), finest(side));
  }

  private static double finest(Side side) {
    return 4 * Range.FINEST * Math.abs(side.range().centre());
  }

  private List<Choice> choices(Side side, double size) {
    double spare = Math.max(0, size * (1 - 2 * margin) - side.range().size());
    List<Choice> choices = new ArrayList<>();
    for (double lean : LEANS) {
      double low = side.range().low() - margin * size - lean * spare;
      double zoom = Math.abs(Math.log(size / side.unit()));
      choices.add(
          new Choice(new Range(low, low + size), zoom, Math.abs(lean - 0.5) * spare / size));
    }
    return choices;
  }

  /** The first of the best; a gain that rounding could explain is none. */
  private Pair bestOf(List<Pair> pairs) {
    Pair best = pairs.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (Pair pair : pairs) {
      Limits.checkpoint();
      double score =
          measure(arcs, window(pair))
              - ZOOM * Math.min(pair.x().zoom(), pair.y().zoom())
              - STRETCH * Math.max(pair.x().zoom(), pair.y().zoom())
              - ASIDE * (pair.x().aside() + pair.y().aside());
      if (score > most + 1e-6) {
        most = score;
        best = pair;
      }
    }
    return best;
  }

  private static PlotWindow window(Pair pair) {
    return new PlotWindow(pair.x().range(), pair.y().range());
  }

  private static double measure(List<Arc> arcs, PlotWindow window) {
    return mean(arcs, arc -> Math.log(SPECK + arc.sizeIn(window)));
  }

  private static double mean(List<Arc> arcs, ToDoubleFunction<Arc> value) {
    double sum = 0;
    double weights = 0;
    for (Arc arc : arcs) {
      sum += arc.weight() * value.applyAsDouble(arc);
      weights += arc.weight();
    }
    return arcs.isEmpty() ? 0 : sum / weights;
  }
}
