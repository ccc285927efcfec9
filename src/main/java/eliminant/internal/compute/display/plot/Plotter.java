package eliminant.internal.compute.display.plot;

import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.Drawing.Curve;
import eliminant.internal.compute.display.Drawing.Dot;
import eliminant.internal.compute.model.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Draws the real curves of a plot, and marks their real intersections. */
public final class Plotter {
  /** Points of the drawing that are nearer than this look like one. */
  private static final double TOUCH = 1;

  private Plotter() {}

  /** The framing is given the window that fits the plot, and returns the one to draw in. */
  public static Drawing draw(Value.Plot plot, UnaryOperator<PlotWindow> framing) {
    List<List<CurveComponent>> curves =
        plot.curves().stream()
            .map(f -> CurveComponent.of(f.numerator(), plot.x(), plot.y()))
            .toList();
    List<Point> real =
        plot.intersections().points().stream()
            .filter(Solutions.Point::real)
            .map(point -> new Point(coordinate(point, 0), coordinate(point, 1)))
            .toList();
    PlotWindow window =
        framing.apply(PlotWindow.around(real, curves.stream().flatMap(List::stream).toList()));
    return new Drawing(
        AxisTicks.of(window.left(), window.right(), 9, x -> window.project(new Point(x, 0)).x()),
        AxisTicks.of(window.bottom(), window.top(), 7, y -> window.project(new Point(0, y)).y()),
        curves.stream().map(components -> curve(components, window)).toList(),
        real.stream().filter(window::contains).map(point -> dot(window.project(point))).toList());
  }

  private static double coordinate(Solutions.Point point, int i) {
    Rational value = point.coordinates().get(i).re().value();
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL64)
        .doubleValue();
  }

  private static Curve curve(List<CurveComponent> components, PlotWindow window) {
    List<List<Point>> lines = new ArrayList<>();
    components.forEach(component -> lines.addAll(new Tracer(component.byX(), window).lines()));
    List<Point> traced = lines.stream().flatMap(List::stream).toList();
    // A branch that reaches a singular point ends there, since its x is critical.
    List<Dot> isolated =
        components.stream()
            .flatMap(component -> component.singular().stream())
            .filter(window::contains)
            .map(window::project)
            .filter(point -> traced.stream().allMatch(on -> on.distanceTo(point) > TOUCH))
            .map(Plotter::dot)
            .toList();
    StringBuilder path = new StringBuilder();
    for (List<Point> line : lines) {
      String last = "";
      for (Point point : line) {
        String next = format(point.x()) + " " + format(point.y());
        if (!next.equals(last)) {
          path.append(last.isEmpty() ? "M" : "L").append(next);
        }
        last = next;
      }
    }
    return new Curve(path.toString(), isolated);
  }

  private static Dot dot(Point point) {
    return new Dot(format(point.x()), format(point.y()));
  }

  static String format(double coordinate) {
    return BigDecimal.valueOf(Math.round(coordinate * 10), 1).stripTrailingZeros().toPlainString();
  }
}
