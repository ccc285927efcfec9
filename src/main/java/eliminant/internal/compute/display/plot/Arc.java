package eliminant.internal.compute.display.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A rough copy of a stretch of a curve that only rises or only falls, by which a window is judged.
 *
 * @param points two or more, from left to right
 * @param weight how much it counts, which is less for one of a family
 */
record Arc(List<Point> points, double weight) {
  boolean isSeenIn(PlotWindow window) {
    return IntStream.range(1, points.size())
        .anyMatch(i -> !window.clip(points.get(i - 1), points.get(i)).isEmpty());
  }

  boolean leaves(PlotWindow window) {
    return !window.contains(points.get(0)) || !window.contains(points.get(points.size() - 1));
  }

  /**
   * How large it looks in a window. Each step counts for about the lesser of its width and its
   * height, so an arc that is pressed against the axes is small.
   */
  double sizeIn(PlotWindow window) {
    Range across = window.across();
    Range up = window.up();
    double size = 0;
    for (int i = 1; i < points.size() && points.get(i - 1).x() < across.high(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (to.x() > across.low()
          && Math.max(from.y(), to.y()) > up.low()
          && Math.min(from.y(), to.y()) < up.high()) {
        double width = window.width() * (to.x() - from.x()) / across.size();
        double height = window.height() * Math.abs(to.y() - from.y()) / up.size();
        double share =
            window.contains(from) && window.contains(to)
                ? 1
                : Math.max(0, window.shares(from, to).size());
        size += height == 0 ? 0 : share * width * height / (width + height);
      }
    }
    return size;
  }

  /** The first point from which one of its ends stays near something; none if no end does. */
  List<Point> settled(Predicate<Point> near) {
    int first = 0;
    int last = points.size() - 1;
    while (first < last && near.test(points.get(first))) {
      first++;
    }
    while (last > first && near.test(points.get(last))) {
      last--;
    }
    IntStream ends = first < last ? IntStream.of(first - 1, last + 1) : IntStream.empty();
    return ends.filter(i -> i >= 0 && i < points.size()).mapToObj(points::get).toList();
  }

  /** About the point of it that costs least. */
  Point cheapest(ToDoubleFunction<Point> cost) {
    List<Point> some = new ArrayList<>(points);
    for (int i = 1; i < points.size(); i++) {
      for (int part = 1; part < 4; part++) {
        some.add(points.get(i - 1).towards(points.get(i), part / 4.0));
      }
    }
    return Collections.min(some, Comparator.comparingDouble(cost));
  }

  /** The arcs into which those of the marks that are among its points divide it. */
  List<Arc> dividedAt(List<Point> marks) {
    List<Arc> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      Point at = points.get(i);
      double near = 1e-3 * Math.abs(points.get(i + 1).y() - points.get(i - 1).y());
      if (marks.stream()
          .anyMatch(mark -> mark.x() == at.x() && Math.abs(mark.y() - at.y()) <= near)) {
        parts.add(new Arc(points.subList(start, i + 1), weight));
        start = i;
      }
    }
    parts.add(new Arc(points.subList(start, points.size()), weight));
    return parts;
  }
}
