package eliminant.internal.compute.display.plot;

import eliminant.internal.compute.display.Drawing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a scene. */
public final class Plotter {
  private Plotter() {}

  public static Drawing draw(Scene scene, Framing framing) {
    List<List<Outline>> items =
        scene.items().stream()
            .map(
                item ->
                    item.stream().map(curve -> Outline.of(curve, scene.x(), scene.y())).toList())
            .toList();
    PlotWindow window = framing.window(() -> DefaultWindow.of(scene, items));
    LabelPlaces places = new LabelPlaces(window);
    List<Drawing.Curve> curves = new ArrayList<>();
    for (List<Outline> item : items) {
      List<Outline.Traced> traced = item.stream().map(outline -> outline.trace(window)).toList();
      List<List<Point>> lines = all(traced, Outline.Traced::lines);
      places.avoid(scene.points().isEmpty() ? List.of() : lines, item.size() > 1 ? 0.3 : 1);
      curves.add(
          new Drawing.Curve(
              path(lines),
              dots(all(traced, Outline.Traced::dots)),
              dots(all(traced, Outline.Traced::gaps))));
    }
    List<List<Point>> segments =
        scene.segments().stream()
            .map(
                ends ->
                    window.clip(ends.get(0), ends.get(1)).stream().map(window::project).toList())
            .filter(ends -> !ends.isEmpty())
            .toList();
    places.avoid(segments, 1);
    List<Drawing.Axis> axes = AxisTicks.of(window);
    return new Drawing(
        Drawing.Frame.of(
            window.width(),
            window.height(),
            AxisTicks.room(axes.get(1)),
            AxisTicks.room(axes.get(0))),
        axes.get(0),
        axes.get(1),
        curves,
        path(segments),
        dots(seen(scene.meetings(), window)),
        dots(seen(scene.crossings(), window)),
        labels(scene, window, places));
  }

  private static List<Drawing.Label> labels(Scene scene, PlotWindow window, LabelPlaces places) {
    List<Point> marked =
        Stream.concat(scene.marked().stream(), scene.crossings().stream()).toList();
    places.avoid(seen(marked, window).stream().map(List::of).toList(), 1.5);
    Point origin = window.project(new Point(0, 0));
    places.avoid(
        List.of(
            List.of(new Point(0, origin.y()), new Point(window.width(), origin.y())),
            List.of(new Point(origin.x(), 0), new Point(origin.x(), window.height()))),
        0.3);
    List<Drawing.Label> labels = new ArrayList<>();
    for (Scene.Named point : scene.points()) {
      if (window.contains(point.at())) {
        Point at = window.project(point.at());
        labels.add(new Drawing.Label(point.tex(), dot(at), dot(places.place(at, point.tex()))));
      }
    }
    return labels;
  }

  private static <T> List<T> all(
      List<Outline.Traced> traced, Function<Outline.Traced, List<T>> part) {
    return traced.stream().map(part).flatMap(List::stream).toList();
  }

  private static List<Point> seen(List<Point> points, PlotWindow window) {
    return points.stream().filter(window::contains).map(window::project).toList();
  }

  /** Lines that meet end to end are drawn as one, so that their dashes run on. */
  private static String path(List<List<Point>> lines) {
    Map<String, StringBuilder> byEnd = new HashMap<>();
    List<StringBuilder> strokes = new ArrayList<>();
    for (List<Point> line : lines) {
      String last = corner(line.get(0));
      StringBuilder stroke = byEnd.remove(last);
      if (stroke == null) {
        stroke = new StringBuilder("M" + last);
        strokes.add(stroke);
      }
      for (Point point : line) {
        String next = corner(point);
        stroke.append(next.equals(last) ? "" : "L" + next);
        last = next;
      }
      byEnd.put(last, stroke);
    }
    return strokes.stream()
        .map(StringBuilder::toString)
        .filter(stroke -> stroke.contains("L"))
        .collect(Collectors.joining());
  }

  private static String corner(Point point) {
    return format(point.x()) + " " + format(point.y());
  }

  private static List<Drawing.Dot> dots(List<Point> points) {
    return points.stream().map(Plotter::dot).distinct().toList();
  }

  private static Drawing.Dot dot(Point point) {
    return new Drawing.Dot(format(point.x()), format(point.y()));
  }

  static String format(double coordinate) {
    return BigDecimal.valueOf(Math.round(coordinate * 10), 1).stripTrailingZeros().toPlainString();
  }
}
