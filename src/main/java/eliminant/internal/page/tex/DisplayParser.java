package eliminant.internal.page.tex;

import eliminant.internal.page.document.Block.EquationLines.Alignment;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.tex.DisplayedTex.Group;
import eliminant.internal.page.tex.DisplayedTex.Line;
import eliminant.internal.page.tex.DisplayedTex.Numbering;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the environments of a displayed formula whose macros are expanded. */
public final class DisplayParser {
  /** Each environment that makes a display, and what sets the same lines within a formula. */
  private static final Map<String, String> INNER =
      Map.of(
          "equation", "gathered",
          "gather", "gathered",
          "multline", "gathered",
          "align", "aligned",
          "flalign", "aligned",
          "alignat", "alignedat",
          "eqnarray", "array",
          "subequations", "gathered");

  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?:tag|label|eqref)\\b|\\\\begin\\{(?:"
              + String.join("|", INNER.keySet())
              + ")\\*?\\}");

  /** These may stand before an environment, and then hold in each of its cells. */
  private static final Set<String> DECLARATIONS =
      Macros.commands(
          "color displaystyle textstyle tiny scriptsize footnotesize small normalsize large Large");

  private final Consumer<Fault> report;
  private final List<Group> groups = new ArrayList<>();
  private final List<Reference> labels = new ArrayList<>();

  private DisplayParser(Consumer<Fault> report) {
    this.report = report;
  }

  /**
   * The lines of a formula.
   *
   * @throws TexException if an environment is not ended
   */
  public static DisplayedTex parse(List<TexToken> tokens, Consumer<Fault> report) {
    var parser = new DisplayParser(report);
    List<List<TexToken>> parts = parts(tokens);
    boolean lettered = parts.size() == 1 && tokens.get(0).begins().equals("subequations");
    if (!parser.read(lettered ? parts(tokens.subList(1, tokens.size() - 1)) : parts, lettered)) {
      return new DisplayedTex(
          List.of(single(tokens, Numbering.UNSTATED, report)), false, List.of());
    }
    return new DisplayedTex(parser.groups, lettered, parser.labels);
  }

  /** A formula as one, with no numbers or labels, and with its lines in an inner environment. */
  public static List<TexToken> asOne(List<TexToken> tokens) {
    return single(tokens, Numbering.NEVER, fault -> {}).lines().get(0).cells().get(0);
  }

  /** Whether TeX, as written, has environments or tags that will be taken out of it. */
  public static boolean takesApart(String tex) {
    return MARKUP.matcher(tex).find();
  }

  static boolean isDisplay(TexToken token) {
    return INNER.containsKey(token.begins().replace("*", ""));
  }

  /** The environments outside all groups, and the stretches between them that are not blank. */
  private static List<List<TexToken>> parts(List<TexToken> tokens) {
    List<List<TexToken>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (depth == 0 && isDisplay(tokens.get(i))) {
        parts.add(TexTokens.strip(tokens.subList(start, i)));
        start = end(tokens, i) + 1;
        parts.add(tokens.subList(i, start));
        i = start - 1;
      } else {
        depth += tokens.get(i).nesting();
      }
    }
    parts.add(TexTokens.strip(tokens.subList(start, tokens.size())));
    parts.removeIf(List::isEmpty);
    return parts;
  }

  /** The index of the token that ends an environment. */
  private static int end(List<TexToken> tokens, int begin) {
    String wanted = "\\end{" + tokens.get(begin).begins() + "}";
    for (int i = begin + 1; i < tokens.size(); i++) {
      if (tokens.get(i).is(wanted)) {
        return i;
      }
    }
    throw new TexException(
        tokens.get(begin), tokens.get(begin).text() + " is missing its " + wanted);
  }

  /** Reads a run of environments; false if other maths stands among them, or there is none. */
  private boolean read(List<List<TexToken>> parts, boolean lettered) {
    List<TexToken> declarations = List.of();
    List<TexToken> words = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<TexToken> part = parts.get(i);
      if (isDisplay(part.get(0))) {
        List<TexToken> body = new ArrayList<>(part.subList(1, part.size() - 1));
        if (i + 1 < parts.size() && TexTokens.text(parts.get(i + 1)).matches("[.,;]")) {
          body.addAll(parts.get(++i));
        }
        groups.add(group(part.get(0), body, declarations, TexTokens.strip(words)));
        words = new ArrayList<>();
      } else if (lettered) {
        labels.addAll(LineTags.take(part, words, report).labels());
      } else if (i == 0 && isDeclarations(part)) {
        declarations = part;
      } else {
        return false;
      }
    }
    TexTokens.strip(words).stream()
        .findFirst()
        .map(first -> Fault.warning(first.place(), "words after the last equation are not shown"))
        .ifPresent(fault -> report.accept(fault.withHint("put them after the block")));
    return !groups.isEmpty();
  }

  private static boolean isDeclarations(List<TexToken> tokens) {
    var in = new TexInput(tokens);
    while (in.peek().filter(token -> DECLARATIONS.contains(token.text())).isPresent()) {
      TexToken command = in.next(tokens.get(0));
      if (command.is("\\color")) {
        in.argument(command);
      }
    }
    return in.peek().isEmpty();
  }

  private Group group(
      TexToken begin, List<TexToken> body, List<TexToken> declarations, List<TexToken> words) {
    Numbering numbering = begin.begins().endsWith("*") ? Numbering.NEVER : Numbering.ALWAYS;
    Group group =
        begin.begins().startsWith("equation")
            ? single(body, numbering, report)
            : LineParser.parse(begin, body, numbering, report);
    List<Line> lines = new ArrayList<>();
    for (Line line : group.lines()) {
      List<List<TexToken>> cells = new ArrayList<>();
      for (List<TexToken> cell : line.cells()) {
        List<TexToken> declared = new ArrayList<>(cell.isEmpty() ? List.of() : declarations);
        declared.addAll(cell);
        cells.add(declared);
      }
      boolean introduced = lines.isEmpty() && !words.isEmpty();
      lines.add(new Line(introduced ? words : line.before(), cells, line.tags(), line.skip()));
    }
    return new Group(group.alignment(), numbering, group.oneNumber(), lines);
  }

  /** One formula, in which bare {@code \\} and {@code &} make lines, as in Sphinx and MyST. */
  private static Group single(List<TexToken> tokens, Numbering stated, Consumer<Fault> report) {
    boolean numbered = tokens.stream().anyMatch(t -> isDisplay(t) && !t.begins().endsWith("*"));
    List<TexToken> rest = new ArrayList<>();
    LineTags tags = LineTags.take(tokens, rest, report);
    List<TexToken> cell = nested(rest);
    cell =
        has(cell, "&")
            ? within("aligned", cell)
            : has(cell, "\\\\") ? within("gathered", cell) : cell;
    Line line = new Line(List.of(), List.of(cell), tags, "");
    Numbering numbering = stated == Numbering.UNSTATED && numbered ? Numbering.ALWAYS : stated;
    return new Group(Alignment.GATHER, numbering, true, List.of(line));
  }

  /** A formula as running text can hold it: with no environment of a display, and no bare &amp;. */
  public static List<TexToken> inline(List<TexToken> tokens) {
    List<TexToken> inner = nested(tokens);
    inner.replaceAll(
        token ->
            token.text().endsWith("{split}")
                ? token.with(token.text().replace("split", "aligned"))
                : token);
    return has(inner, "&") ? within("aligned", inner) : inner;
  }

  private static boolean has(List<TexToken> tokens, String separator) {
    return TexTokens.split(tokens, token -> token.is(separator)).size() > 1;
  }

  private static List<TexToken> within(String environment, List<TexToken> tokens) {
    String name = "{" + environment + "}";
    return TexTokens.between("\\begin" + name, tokens, "\\end" + name, tokens.get(0));
  }

  /** The tokens, stripped, with each environment that makes a display in its inner form. */
  static List<TexToken> nested(List<TexToken> tokens) {
    List<TexToken> changed = new ArrayList<>();
    for (TexToken token : TexTokens.strip(tokens)) {
      String text = token.text();
      int brace = token.nesting() == 0 ? -1 : text.indexOf('{', 1);
      String name = brace < 0 ? "" : text.substring(brace + 1, text.length() - 1).replace("*", "");
      String inner = INNER.get(name);
      String columns = name.equals("eqnarray") && token.nesting() > 0 ? "{rcl}" : "";
      changed.add(
          inner == null ? token : token.with(text.substring(0, brace + 1) + inner + "}" + columns));
    }
    return changed;
  }
}
