package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a compute block, all of which are blamed on one place. */
final class DisplayLatex {
  /** A table of so many rows is not divided between pages. */
  private static final int MOST_KEPT_TOGETHER = 8;

  private final LatexWriter out;
  private final Place place;

  DisplayLatex(LatexWriter out, Place place) {
    this.out = out;
    this.place = place;
  }

  String lines(List<Display.Line> lines) {
    return lines.stream().map(this::statement).collect(Collectors.joining());
  }

  private String statement(Display.Line line) {
    String content =
        line.content()
            .match(
                equation -> result(wide(equation.tex())),
                this::refutation,
                this::matrix,
                this::table,
                this::solutions,
                this::plot);
    Display.Copy copy = line.copy();
    if (copy != null && !copy.size().isEmpty()) {
      content += remark("Shown in part: " + copy.size() + " in all.");
    }
    return environment("statement", content, out.key.add(line.sign()));
  }

  String maths(String tex) {
    return "$" + out.formula(tex, Origin.at(place)) + "\\relax$";
  }

  private String wide(String tex) {
    return maths("\\displaystyle " + tex);
  }

  String runs(List<TextRun> runs) {
    return runs.stream().map(this::run).collect(Collectors.joining());
  }

  private String run(TextRun run) {
    return switch (run.kind()) {
      case WORDS -> run.text().matches("[⋯⋮⋱]") ? maths(run.text()) : out.text(run.text(), place);
      case NUMBER, TEX -> maths(run.text());
    };
  }

  private static String result(String latex) {
    return line("result", latex);
  }

  private String remark(String text) {
    return line("remark", out.text(text, place));
  }

  private String refutation(LineContent.Refutation refutation) {
    boolean subtracted = !refutation.difference().isEmpty();
    String words = (refutation.likeness() + (subtracted ? " Left minus right:" : "")).strip();
    String below =
        command("aside", out.text(words, place))
            + (subtracted ? " " + wide(refutation.difference()) : "");
    return result(wide(refutation.tex())) + (words.isEmpty() ? "" : "\\keep" + result(below));
  }

  private String matrix(LineContent.Grid grid) {
    String rows =
        grid.rows().stream()
            .map(row -> row(row, entry -> "c", entry -> run(entry.value())))
            .collect(Collectors.joining());
    String head = grid.head().isEmpty() ? "" : wide(grid.head()) + "\\brk";
    String weights = TableLatex.weights(List.of(), grid.rows().get(0).size());
    return result(head + command("wrappedmatrix", weights, rows));
  }

  private static <C> String row(
      List<C> cells, Function<C, String> align, Function<C, String> text) {
    return line(
        "row",
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    command(
                        "cell", "" + (i + 1), align.apply(cells.get(i)), text.apply(cells.get(i))))
            .collect(Collectors.joining(" ")));
  }

  private String row(List<LineContent.Cell> cells) {
    return row(cells, cell -> cell.numeric() ? "r" : "l", cell -> runs(cell.runs()));
  }

  private String table(LineContent.Table table) {
    int columns =
        Math.max(
            table.headings().size(), table.rows().stream().mapToInt(List::size).max().orElse(1));
    String head = table.headings().isEmpty() ? "" : line("headrows", row(table.headings()));
    String between = table.rows().size() <= MOST_KEPT_TOGETHER ? "\\tied" : "";
    String rows = table.rows().stream().map(this::row).collect(Collectors.joining(between));
    return environment("grid", head + rows, TableLatex.weights(List.of(), columns));
  }

  private String points(LineContent.@Nullable Points points) {
    return points == null
        ? ""
        : "\\keep"
            + table(points.table())
            + (points.cut()
                ? remark("Decimals are cut off, not rounded: every digit shown is right.")
                : "");
  }

  private String solutions(LineContent.SolutionSet set) {
    StringBuilder latex =
        new StringBuilder(set.head().isEmpty() ? "" : result(wide(set.head())) + "\\keep");
    latex.append(result(out.text(set.count(), place)));
    for (LineContent.Answer answer : set.lead()) {
      String formulas =
          answer.formulas().stream().map(this::wide).collect(Collectors.joining(",\\enskip\\ "));
      String before =
          answer.before().isEmpty() ? "" : out.text(answer.before(), place) + "\\enskip\\ ";
      String after =
          answer.after().isEmpty() ? "" : " " + command("aside", out.text(answer.after(), place));
      latex
          .append(answer.before().isEmpty() ? "\\keep" : "")
          .append(result(before + formulas + after));
    }
    latex.append(set.notes().isEmpty() ? "" : remark(set.notes()));
    // What a page folds away, print leaves out if the rest says all.
    latex.append(set.explicit() ? "" : points(set.points()));
    latex.append(set.complete() ? "" : parametrisation(set));
    if (!set.condition().isEmpty()) {
      latex.append(result("This answer holds wherever " + wide(set.condition() + " \\ne 0") + "."));
      latex.append(remark("This polynomial has no second check."));
    }
    return latex.toString();
  }

  private String parametrisation(LineContent.SolutionSet set) {
    StringBuilder latex = new StringBuilder();
    latex.append(
        result(
            "In exact terms, let "
                + maths(set.form())
                + ", which takes a different value at each solution."));
    for (LineContent.Family family : set.families()) {
      String times =
          family.multiplicity().isEmpty()
              ? ""
              : " of multiplicity~" + LatexText.of(family.multiplicity());
      latex.append(
          result("Each root of " + wide(family.equation()) + " gives a solution" + times + ":"));
      latex.append("\\keep");
      latex.append(
          result(
              family.coordinates().stream()
                  .map(this::wide)
                  .collect(Collectors.joining(",\\apart "))));
    }
    return latex.toString();
  }

  private String plot(LineContent.Figure figure) {
    StringBuilder latex = new StringBuilder();
    for (LineContent.Legend legend : figure.legends()) {
      boolean empty = legend.shape().isEmpty();
      latex.append(
          result(
              PlotLatex.sample(legend)
                  + maths(legend.equation())
                  + (empty ? " " + command("aside", "(no real point here)") : "")));
    }
    Stream.concat(figure.caption().stream(), figure.pairs().stream())
        .forEach(sentence -> latex.append(result(runs(sentence))));
    // Decimals need the whole width.
    boolean below = figure.points() != null && figure.points().cut();
    String points = points(figure.points());
    String picture = PlotLatex.picture(figure, this::maths);
    return line("plotandlegend", picture, latex + (below ? "" : points)) + (below ? points : "");
  }
}
