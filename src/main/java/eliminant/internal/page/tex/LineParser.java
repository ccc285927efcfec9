package eliminant.internal.page.tex;

import eliminant.internal.page.document.Block.EquationLines.Alignment;
import eliminant.internal.page.tex.DisplayedTex.Group;
import eliminant.internal.page.tex.DisplayedTex.Line;
import eliminant.internal.page.tex.DisplayedTex.Numbering;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Cuts what an environment such as {@code align} holds into lines and cells. */
final class LineParser {
  private static final Pattern LENGTH =
      Pattern.compile("-?(?:\\d*\\.)?\\d+(?:pt|pc|em|ex|[mc]m|in)");

  private final TexToken begin;
  private final String name;
  private final Consumer<Fault> report;

  private LineParser(TexToken begin, Consumer<Fault> report) {
    this.begin = begin;
    this.name = begin.begins().replace("*", "");
    this.report = report;
  }

  static Group parse(
      TexToken begin, List<TexToken> body, Numbering numbering, Consumer<Fault> report) {
    var parser = new LineParser(begin, report);
    var in = new TexInput(body);
    if (parser.name.equals("alignat")) {
      in.argument(begin);
    }
    boolean oneNumber = parser.name.equals("multline");
    List<Line> lines = oneNumber ? parser.withOneNumber(in.rest()) : parser.lines(in.rest());
    return new Group(parser.alignment(lines), numbering, oneNumber, lines);
  }

  private Alignment alignment(List<Line> lines) {
    boolean spread = lines.stream().anyMatch(line -> line.cells().size() > 2);
    return switch (name) {
      case "align", "eqnarray" -> Alignment.ALIGN;
      case "alignat" -> Alignment.ALIGNAT;
      case "flalign" -> spread ? Alignment.FLALIGN : Alignment.ALIGN;
      case "multline" -> Alignment.MULTLINE;
      case "gather" -> Alignment.GATHER;
      default -> throw new TexException(begin, begin.text() + " needs a block to itself");
    };
  }

  private List<Line> withOneNumber(List<TexToken> body) {
    List<TexToken> rest = new ArrayList<>();
    LineTags tags = LineTags.take(body, rest, report);
    List<Line> lines = lines(rest);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      List<List<TexToken>> cells = i == 0 ? line.cells() : List.of(continued(line.cells().get(0)));
      boolean last = i + 1 == lines.size();
      lines.set(i, new Line(line.before(), cells, last ? tags : line.tags(), line.skip()));
    }
    return lines;
  }

  private List<Line> lines(List<TexToken> body) {
    List<TexInput> rows =
        TexTokens.split(body, token -> token.is("\\\\") || token.is("\\cr")).stream()
            .map(TexInput::new)
            .toList();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      boolean last = i + 1 == rows.size();
      Line line = line(rows.get(i), last ? "" : skip(rows.get(i + 1)));
      boolean blank =
          line.equals(new Line(List.of(), List.of(List.of()), LineTags.NONE, line.skip()));
      if (!(last && blank && i > 0)) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Reads the {@code *[6pt]} that may touch a {@code \\}. */
  private String skip(TexInput after) {
    if (TexTokens.text(after.ahead(1)).equals("*")) {
      after.next();
    }
    if (!TexTokens.text(after.ahead(1)).equals("[")) {
      return "";
    }
    TexToken bracket = after.next();
    String length = TexTokens.text(after.until(List.of("]"), begin)).replace(" ", "");
    if (LENGTH.matcher(length).matches()) {
      return length;
    }
    report.accept(
        Fault.warning(
                bracket.place(), "[" + length + "] is not a length such as 6pt, and is ignored")
            .withHint("if it starts the line, put a space after \\\\"));
    return "";
  }

  private Line line(TexInput row, String skip) {
    List<TexToken> before = new ArrayList<>();
    List<TexToken> maths = new ArrayList<>();
    for (int depth = 0; row.hasNext(); ) {
      TexToken token = row.next();
      depth += token.nesting();
      if (token.is("\\intertext") || token.is("\\shortintertext")) {
        before.addAll(TexTokens.between(" ", row.argument(token), "", token));
      } else if (depth == 0 && (token.is("\\hline") || token.is("\\hdashline"))) {
        report.accept(
            Fault.warning(token.place(), "no rule is drawn between the lines of " + name)
                .withHint("use \\begin{aligned} or \\begin{array}"));
      } else {
        maths.add(token);
      }
    }
    List<TexToken> rest = new ArrayList<>();
    LineTags tags = LineTags.take(maths, rest, report);
    return new Line(TexTokens.strip(before), cells(rest), tags, skip);
  }

  private List<List<TexToken>> cells(List<TexToken> line) {
    if (name.equals("gather") || name.equals("multline")) {
      List<TexToken> cell = DisplayParser.nested(line);
      return TexTokens.split(cell, token -> token.is("&")).size() == 1
          ? List.of(cell)
          : List.of(TexTokens.between("\\begin{aligned}", cell, "\\end{aligned}", begin));
    }
    List<List<TexToken>> cells = new ArrayList<>();
    TexTokens.split(line, token -> token.is("&")).forEach(c -> cells.add(DisplayParser.nested(c)));
    if (name.equals("eqnarray") && cells.size() > 2) {
      // Its middle column holds the relation, with which the second cell of an align starts.
      List<TexToken> relation = cells.remove(1);
      List<TexToken> joined =
          new ArrayList<>(
              relation.isEmpty() ? TexTokens.of("\\phantom{{}={}}{}", begin) : relation);
      joined.addAll(cells.get(1));
      cells.set(1, joined);
    }
    for (int i = 1; i < cells.size(); i += 2) {
      cells.set(i, continued(cells.get(i)));
    }
    return cells;
  }

  /** As in amsmath, a sign that starts such a cell is spaced as though something came before it. */
  private static List<TexToken> continued(List<TexToken> cell) {
    return cell.isEmpty() ? cell : TexTokens.between("{}", cell, "", cell.get(0));
  }
}
