package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.LineContent;
import java.util.Locale;
import java.util.Map;

/** A plot as a LaTeX picture, whose lines are paths of PDF. The frame is 460 by 360. */
final class PlotLatex {
  /** Each stroke has its dashes as well as its colour, so that it survives a grey print. */
  private static final Map<String, String> STROKES =
      Map.of(
          "solid", ".11 .31 .57 RG",
          "dashed", ".7 .25 .1 RG [8 5] 0 d",
          "dotted", ".11 .42 .24 RG 1 J [0 5] 0 d",
          "dash-dotted", ".42 .22 .55 RG [10 4 2 4] 0 d");

  private PlotLatex() {}

  /** The letters of the axes are given as LaTeX. */
  static String picture(LineContent.Figure figure, String x, String y) {
    Drawing drawing = figure.drawing();
    StringBuilder grid = new StringBuilder(".88 G .6 w");
    StringBuilder labels = new StringBuilder();
    for (Drawing.Tick tick : drawing.across().ticks()) {
      grid.append(upright(tick.at()));
      labels.append(line("plotlabel", tick.at(), "367", "t", number(tick)));
    }
    for (Drawing.Tick tick : drawing.up().ticks()) {
      grid.append(level(tick.at()));
      labels.append(line("plotlabel", "-7", tick.at(), "r", number(tick)));
    }
    labels
        .append(line("plotlabel", "470", "360", "l", x))
        .append(line("plotlabel", "0", "-8", "b", y));
    String axes =
        ".45 G .8 w 0 0 460 360 re S"
            + upright(drawing.across().zero())
            + level(drawing.up().zero());
    StringBuilder paths = new StringBuilder(line("paths", grid.toString()) + line("paths", axes));
    for (LineContent.Legend legend : figure.legends()) {
      Drawing.Curve curve = legend.shape();
      StringBuilder path = new StringBuilder("0 0 460 360 re W n " + stroke(legend));
      path.append(curve.path().replaceAll("([ML])([^ML]+)", " $2 $1").toLowerCase(Locale.ROOT));
      path.append(curve.path().isEmpty() ? " " : " S ").append("[] 0 d 1 J 6 w");
      curve.dots().forEach(dot -> path.append(dot(dot)));
      paths.append(line("paths", path.toString().replaceAll("(.{80,}?) ", "$1\n")));
    }
    for (Drawing.Dot point : drawing.points()) {
      paths.append(line("paths", "1 J 0 G 10 w" + dot(point) + " 1 G 7 w" + dot(point)));
    }
    return LatexText.environment("plot", paths.append(labels).toString());
  }

  /** A short line in the stroke of a curve. */
  static String sample(LineContent.Legend legend) {
    return command("stroke", stroke(legend));
  }

  private static String stroke(LineContent.Legend legend) {
    return "2 w " + STROKES.getOrDefault(legend.stroke(), "");
  }

  private static String number(Drawing.Tick tick) {
    return LatexText.of(tick.label().replace('-', '−'));
  }

  private static String upright(String x) {
    return x.isEmpty() ? "" : "\n" + x + " 0 m " + x + " 360 l S";
  }

  private static String level(String y) {
    return y.isEmpty() ? "" : "\n0 " + y + " m 460 " + y + " l S";
  }

  /** A line of no length, whose round ends make a disc. */
  private static String dot(Drawing.Dot dot) {
    String at = " " + dot.x() + " " + dot.y();
    return at + " m" + at + " l S";
  }
}
