package eliminant.internal.compute.display.layout;

import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.LineContent.Figure;
import eliminant.internal.compute.display.LineContent.Legend;
import eliminant.internal.compute.display.plot.PlotWindow;
import eliminant.internal.compute.display.plot.Plotter;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Lays a plot out as a figure: the drawing, a legend, and the same in words. */
final class PlotLayout {
  private static final List<String> STROKES = List.of("solid", "dashed", "dotted", "dash-dotted");
  private static final int LONGEST_SPOKEN = 120;

  private PlotLayout() {}

  /** The legend has the equations as they were written, or else multiplied out. */
  static Figure figure(Value.Plot plot, List<String> names, UnaryOperator<PlotWindow> framing) {
    Drawing drawing = Plotter.draw(plot, framing);
    List<Legend> legends = new ArrayList<>();
    List<String> spoken = new ArrayList<>();
    for (int i = 0; i < plot.curves().size(); i++) {
      Quotient f = plot.curves().get(i);
      String tex =
          names.isEmpty()
              ? new ValueTex(ValueTex.Room.CELL).write(ValueOps.of(f)) + " = 0"
              : names.get(i);
      String stroke = STROKES.get(i % STROKES.size());
      Drawing.Curve shape = drawing.curves().get(i);
      legends.add(new Legend(stroke, tex, shape));
      String equation = f.toString().replace("*", " ") + " = 0";
      String name = equation.length() <= LONGEST_SPOKEN ? equation : "curve " + (i + 1);
      spoken.add(name + " (" + (shape.isEmpty() ? "no point here" : stroke) + ")");
    }
    Solutions solutions = plot.intersections();
    List<Solutions.Point> real = solutions.points().stream().filter(Solutions.Point::real).toList();
    String meeting = legends.size() < 2 ? "" : meeting(solutions, real.size(), drawing);
    String axes = range(plot.x(), drawing.across()) + " and " + range(plot.y(), drawing.up());
    String words =
        ("Plot of " + Count.and(spoken) + ", for " + axes + ". " + meeting + listed(real)).strip();
    LineContent.Points points = SolutionsLayout.table(solutions, real);
    return new Figure(
        drawing, LetterTex.of(plot.x()), LetterTex.of(plot.y()), legends, words, meeting, points);
  }

  private static String range(Symbol letter, Drawing.Axis axis) {
    List<Drawing.Tick> ticks = axis.ticks();
    return letter + " from " + ticks.get(0).label() + " to " + ticks.get(ticks.size() - 1).label();
  }

  private static String meeting(Solutions solutions, int real, Drawing drawing) {
    int others = solutions.distinct() - real;
    int outside = real - drawing.points().size();
    if (drawing.curves().size() > 2 && real == 0) {
      return "No real point lies on all the curves.";
    }
    return (drawing.curves().size() > 2 ? "All the curves meet in " : "The curves meet in ")
        + (real == 0 ? "no real point" : Count.of(real, "real point"))
        + (outside == 0 ? "" : " (" + Count.of(outside) + " beyond the figure)")
        + (others == 0
            ? "."
            : (real == 0 ? ", but in " : ", and in ") + others + " with complex coordinates.");
  }

  private static String listed(List<Solutions.Point> real) {
    StringJoiner points = new StringJoiner("; ", " The real points: ", ".").setEmptyValue("");
    for (Solutions.Point point : real) {
      List<String> pair = point.coordinates().stream().map(SolutionsLayout::complex).toList();
      points.add("(" + String.join(", ", pair) + ")");
    }
    return points.toString();
  }
}
