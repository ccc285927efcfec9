package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.Stroke;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A plot as a LaTeX picture, whose lines are paths of PDF. */
final class PlotLatex {
  private static final Map<String, String> COLOURS =
      Map.of(
          "blue", ".11 .31 .57",
          "red", ".7 .25 .1",
          "green", ".11 .42 .24",
          "violet", ".42 .22 .55",
          "ochre", ".55 .4 .04",
          "grey", ".55 .55 .55");

  private PlotLatex() {}

  /** The function sets TeX as mathematics. */
  static String picture(LineContent.Figure figure, UnaryOperator<String> maths) {
    Drawing drawing = figure.drawing();
    Drawing.Frame frame = drawing.frame();
    String box = "0 0 " + frame.width() + " " + frame.height() + " re ";
    StringBuilder grid = new StringBuilder(".88 G .6 w");
    StringBuilder labels = new StringBuilder();
    for (Drawing.Tick tick : drawing.across().ticks()) {
      grid.append(upright(tick.at(), frame));
      labels.append(line("plotlabel", tick.at(), "" + (frame.height() + 7), "t", number(tick)));
    }
    for (Drawing.Tick tick : drawing.up().ticks()) {
      grid.append(level(tick.at(), frame));
      labels.append(line("plotlabel", "-7", tick.at(), "r", number(tick)));
    }
    labels
        .append(
            line(
                "plotlabel",
                "" + (frame.width() + 10),
                "" + frame.height(),
                "lb",
                maths.apply(figure.x())))
        .append(line("plotlabel", "0", "-10", "b", maths.apply(figure.y())));
    String axes =
        ".45 G .8 w "
            + box
            + "S"
            + upright(drawing.across().zero(), frame)
            + level(drawing.up().zero(), frame);
    StringBuilder paths = new StringBuilder(paths(grid.toString()) + paths(axes));
    for (LineContent.Legend legend : figure.layers()) {
      Drawing.Curve curve = legend.shape();
      paths.append(
          paths(
              box
                  + "W n "
                  + stroke(legend.stroke())
                  + path(curve.path())
                  + " [] 0 d 6 w"
                  + dots(curve.dots())
                  + " 10 w"
                  + dots(curve.holes())
                  + " 1 G 6.5 w"
                  + dots(curve.holes())));
    }
    List<Drawing.Dot> named = drawing.labels().stream().map(Drawing.Label::point).toList();
    paths.append(
        paths(
            "1 J 0 G 1.25 w"
                + path(drawing.segments())
                + " 5.5 w"
                + dots(drawing.crossings())
                + " 7 w"
                + dots(named)
                + " 9 w"
                + dots(drawing.points())));
    for (Drawing.Label label : drawing.labels()) {
      labels.append(
          line("plotlabel", label.name().x(), label.name().y(), "c", maths.apply(label.tex())));
    }
    return LatexText.environment(
        "plot",
        paths.append(labels).toString(),
        "" + frame.outerWidth(),
        "" + frame.outerHeight(),
        "" + frame.left(),
        "" + (frame.top() - frame.outerHeight()));
  }

  /** A short line in the stroke of a curve. */
  static String sample(LineContent.Legend legend) {
    return command("stroke", stroke(legend.stroke()));
  }

  private static String stroke(Stroke stroke) {
    return (stroke.light() ? ".8" : "2")
        + " w 1 J "
        + COLOURS.get(stroke.colour())
        + " RG ["
        + stroke.dashes()
        + "] 0 d";
  }

  private static String paths(String operators) {
    return line("paths", operators.replaceAll("(.{80,}?) ", "$1\n"));
  }

  private static String path(String svg) {
    return svg.isEmpty()
        ? ""
        : svg.replaceAll("([ML])([^ML]+)", " $2 $1").toLowerCase(Locale.ROOT) + " S";
  }

  private static String number(Drawing.Tick tick) {
    return LatexText.of(tick.label())
        + (tick.exponent().isEmpty()
            ? ""
            : command("textsuperscript", LatexText.of(tick.exponent())));
  }

  private static String upright(String x, Drawing.Frame frame) {
    return x.isEmpty() ? "" : "\n" + x + " 0 m " + x + " " + frame.height() + " l S";
  }

  private static String level(String y, Drawing.Frame frame) {
    return y.isEmpty() ? "" : "\n0 " + y + " m " + frame.width() + " " + y + " l S";
  }

  /** Lines of no length, whose round ends make discs. */
  private static String dots(List<Drawing.Dot> dots) {
    return dots.stream()
        .map(dot -> " " + dot.x() + " " + dot.y())
        .map(at -> at + " m" + at + " l S")
        .collect(Collectors.joining());
  }
}
