package eliminant.internal.display.layout;

import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Value;
import eliminant.internal.display.Drawing;
import eliminant.internal.display.LineContent;
import eliminant.internal.display.LineContent.Figure;
import eliminant.internal.display.LineContent.Legend;
import eliminant.internal.display.plot.PlotWindow;
import eliminant.internal.display.plot.Plotter;
import eliminant.internal.display.tex.LetterTex;
import eliminant.internal.display.tex.ValueTex;
import eliminant.internal.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Lays a plot out as a figure: the drawing, a legend, and the same in words. */
final class PlotLayout {
  private static final List<String> STROKES = List.of("solid", "dashed", "dotted", "dash-dotted");
  private static final int LONGEST_SPOKEN = 120;

  private PlotLayout() {}

  /** The legend has the equations as they were written, or else multiplied out. */
  static Figure figure(Value.Plot plot, List<String> names, UnaryOperator<PlotWindow> framing) {
    Drawing drawing = Plotter.draw(plot, framing);
    List<Legend> legends = new ArrayList<>();
    for (Quotient f : plot.curves()) {
      String tex =
          names.isEmpty()
              ? ValueTex.write(new Value.Scalar(f), ValueTex.Room.CELL).tex() + " = 0"
              : names.get(legends.size());
      legends.add(new Legend(stroke(legends.size()), tex, drawing.curves().get(legends.size())));
    }
    Solutions solutions = plot.intersections();
    List<Solutions.Point> real = solutions.points().stream().filter(Solutions.Point::real).toList();
    String meeting = legends.size() < 2 ? "" : meeting(solutions, real.size(), drawing);
    String words = alternative(plot, drawing, meeting, real);
    LineContent.Points points = SolutionsLayout.table(solutions, real);
    return new Figure(
        drawing, LetterTex.of(plot.x()), LetterTex.of(plot.y()), legends, words, meeting, points);
  }

  private static String range(Symbol letter, Drawing.Axis axis) {
    List<Drawing.Tick> ticks = axis.ticks();
    return letter + " from " + ticks.get(0).label() + " to " + ticks.get(ticks.size() - 1).label();
  }

  private static String stroke(int curve) {
    return STROKES.get(curve % STROKES.size());
  }

  private static String meeting(Solutions solutions, int real, Drawing drawing) {
    int others = solutions.distinct() - real;
    int outside = real - drawing.points().size();
    return "The curves meet in "
        + (real == 0 ? "no real point" : Count.of(real, "real point"))
        + (outside == 0 ? "" : " (" + Count.of(outside) + " beyond the figure)")
        + (others == 0
            ? "."
            : (real == 0 ? ", but in " : ", and in ") + others + " with complex coordinates.");
  }

  private static String alternative(
      Value.Plot plot, Drawing drawing, String meeting, List<Solutions.Point> real) {
    List<String> curves = new ArrayList<>();
    for (Quotient f : plot.curves()) {
      String equation = f.toString().replace("*", " ") + " = 0";
      int i = curves.size();
      curves.add(
          (equation.length() <= LONGEST_SPOKEN ? equation : "curve " + (i + 1))
              + (drawing.curves().get(i).isEmpty() ? " (no point here)" : " (" + stroke(i) + ")"));
    }
    String points =
        real.stream()
            .map(point -> point.coordinates().stream().map(SolutionsLayout::complex).toList())
            .map(pair -> " (" + String.join(", ", pair) + ")")
            .collect(Collectors.joining(";"));
    String axes = range(plot.x(), drawing.across()) + " and " + range(plot.y(), drawing.up());
    String listed = points.isEmpty() ? "" : " The real points:" + points + ".";
    return ("Plot of " + Count.and(curves) + ", for " + axes + ". " + meeting + listed).strip();
  }
}
