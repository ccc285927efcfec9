package eliminant.internal.page.tex;

import eliminant.internal.support.fault.Fault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rewrites arrays and matrices so that KaTeX and LaTeX both take them. KaTeX has no cell that spans
 * columns, and LaTeX allows no more cells than an array declares.
 */
final class TexTables {
  static final Set<String> SPANS = Macros.commands("multicolumn hdotsfor");

  private static final Pattern TABLE =
      Pattern.compile("d?array|[pbBvV]?matrix|smallmatrix|d?r?cases");

  /** A row: the space and the rules above it, and its cells. */
  private record Row(List<TexToken> above, List<List<TexToken>> cells) {}

  /** Text that is centred on the gap after a cell. */
  private record Straddling(Row row, int column, List<TexToken> text) {}

  private final TexToken begin;
  private final Consumer<Fault> report;
  private final List<Row> rows = new ArrayList<>();
  private final List<Straddling> straddling = new ArrayList<>();

  /** The letters and the rules of its columns; empty if it is no array. */
  private String columns = "";

  private TexTables(TexToken begin, Consumer<Fault> report) {
    this.begin = begin;
    this.report = report;
  }

  /** The tokens of an expanded formula, with each of its tables rewritten. */
  static List<TexToken> plain(List<TexToken> tokens, Consumer<Fault> report) {
    List<TexToken> out = new ArrayList<>();
    Deque<Integer> starts = new ArrayDeque<>();
    for (TexToken token : tokens) {
      if (!token.begins().isEmpty()) {
        starts.push(out.size());
      } else if (token.text().startsWith("\\end{") && !starts.isEmpty()) {
        TexToken begin = out.get(starts.element());
        List<TexToken> body = out.subList(starts.pop() + 1, out.size());
        if (TABLE.matcher(begin.begins()).matches()) {
          List<TexToken> rewritten = new TexTables(begin, report).rewrite(List.copyOf(body));
          body.clear();
          out.addAll(rewritten);
        }
      }
      out.add(token);
    }
    return out;
  }

  private List<TexToken> rewrite(List<TexToken> body) {
    var in = new TexInput(body);
    boolean array = begin.begins().endsWith("array");
    List<TexToken> declared = array ? in.argument(begin) : List.of();
    columns = TexTokens.text(declared).replaceAll("\\s", "").replace(':', '|');
    TexTokens.split(in.rest(), token -> token.is("\\\\") || token.is("\\cr")).forEach(this::read);
    int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int lacking = !array ? 0 : Math.max(0, widest - columns.replace("|", "").length());
    if (lacking == 0 && body.stream().noneMatch(token -> SPANS.contains(token.text()))) {
      return body;
    }
    List<List<TexToken>> centred = straddling.stream().map(this::centred).toList();
    for (int i = 0; i < centred.size(); i++) {
      straddling.get(i).row().cells().set(straddling.get(i).column(), centred.get(i));
    }
    List<TexToken> out =
        new ArrayList<>(!array ? List.of() : around("{", declared, "c".repeat(lacking) + "}"));
    for (int i = 0; i < rows.size(); i++) {
      out.addAll(around(i == 0 ? "" : "\\\\", rows.get(i).above(), ""));
      for (int j = 0; j < rows.get(i).cells().size(); j++) {
        out.addAll(around(j == 0 ? "" : "&", rows.get(i).cells().get(j), ""));
      }
    }
    return out;
  }

  private void read(List<TexToken> tokens) {
    var in = new TexInput(tokens);
    var row = new Row(new ArrayList<>(), new ArrayList<>());
    if (!rows.isEmpty() && !tokens.isEmpty() && tokens.get(0).is("[")) {
      in.optional(begin).ifPresent(space -> row.above().addAll(around("[", space, "]")));
    }
    while (in.comes("\\hline") || in.comes("\\hdashline")) {
      row.above().add(in.next(begin));
    }
    for (List<TexToken> cell : TexTokens.split(in.rest(), token -> token.is("&"))) {
      var words = new TexInput(cell);
      if (words.peek().filter(first -> SPANS.contains(first.text())).isPresent()) {
        span(words.next(begin), words, row);
      } else {
        row.cells().add(cell);
      }
    }
    rows.add(row);
  }

  /** Adds a cell for each column that a command spans. */
  private void span(TexToken command, TexInput in, Row row) {
    in.optional(command);
    String count = TexTokens.text(in.argument(command));
    if (!count.matches("[1-9]\\d?")) {
      throw new TexException(command, command.text() + " spans from 1 to 99 columns");
    }
    int size = Integer.parseInt(count);
    String alignment = command.is("\\hdotsfor") ? "c" : TexTokens.text(in.argument(command));
    List<TexToken> text =
        new ArrayList<>(command.is("\\hdotsfor") ? List.of() : in.argument(command));
    text.addAll(in.rest());
    int first = row.cells().size();
    if (command.is("\\hdotsfor") || TexTokens.text(text).equals("\\cdots")) {
      row.cells().addAll(Collections.nCopies(size, TexTokens.of("\\cdots", command)));
      return;
    }
    checkRules(command, alignment, first, size);
    // The text takes no room, so the two or three cells under it each keep half of its width.
    int anchor = alignment.contains("l") ? 0 : alignment.contains("r") ? size - 1 : (size - 1) / 2;
    List<TexToken> half = around("\\hphantom{\\scriptscriptstyle ", text, "}");
    boolean between = alignment.contains("c") && size % 2 == 0;
    for (int i = 0; i < size; i++) {
      row.cells().add(Math.abs(i - anchor) <= 1 && !(between && i < anchor) ? half : List.of());
    }
    if (between) {
      straddling.add(new Straddling(row, first + anchor, text));
    } else {
      row.cells().set(first + anchor, size == 1 ? text : overlaid(alignment, text, half));
    }
  }

  private List<TexToken> overlaid(String alignment, List<TexToken> text, List<TexToken> half) {
    if (alignment.contains("c")) {
      return around("\\mathclap{", text, "}");
    }
    boolean left = alignment.contains("l");
    List<TexToken> cell = new ArrayList<>(half);
    cell.addAll(left ? 0 : cell.size(), around(left ? "\\mathrlap{" : "\\mathllap{", text, "}"));
    return cell;
  }

  /** A blank as wide as the column and of no height, and then the text, half a gap further on. */
  private List<TexToken> centred(Straddling text) {
    List<TexToken> column = new ArrayList<>();
    rows.stream()
        .filter(row -> text.column() < row.cells().size())
        .forEach(
            row ->
                column.addAll(
                    around("\\hphantom{", row.cells().get(text.column()), "}\\\\[-1.2em]")));
    column.add(0, begin.with("\\begin{matrix}"));
    column.add(begin.with("\\end{matrix}"));
    List<TexToken> cell = new ArrayList<>(around("\\hphantom{", column, "}"));
    cell.addAll(around("\\kern.5em\\mathclap{", text.text(), "}\\kern-.5em"));
    return cell;
  }

  /** The rules of an array run through all its rows, whatever a cell asks for. */
  private void checkRules(TexToken command, String alignment, int first, int size) {
    List<String> rules = List.of(columns.split("[^|]", -1));
    IntPredicate ruled = gap -> gap < rules.size() && !rules.get(gap).isEmpty();
    if (IntStream.range(first + 1, first + size).anyMatch(ruled)
        || alignment.endsWith("|") != ruled.test(first + size)
        || (alignment.startsWith("|") && !ruled.test(first))) {
      report.accept(
          Fault.warning(command.place(), "\\multicolumn cannot add or remove a vertical rule")
              .withHint("the rules of the array run through this row as through the others"));
    }
  }

  private List<TexToken> around(String before, List<TexToken> tokens, String after) {
    return TexTokens.between(before, tokens, after, begin);
  }
}
