package eliminant.internal.page.print.latex;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a formula token by token, so that nothing reaches LaTeX but what only typesets.
 *
 * <p>That KaTeX took a formula proves nothing here, since the two read differently: KaTeX never
 * looks at an argument that a macro drops, and to TeX {@code ^^5c} is a backslash. So every command
 * and environment must be on a list, every group must close, and no two carets may meet.
 */
final class FormulaFilter {
  /** A part of a formula that LaTeX must not be given. */
  static final class Unprintable extends Exception {
    private static final long serialVersionUID = 1;
    final int offset;
    final String part;

    Unprintable(int offset, String part) {
      super(part);
      this.offset = offset;
      this.part = part;
    }
  }

  /**
   * The LaTeX of a formula.
   *
   * @param lines whether it has several
   * @param resized whether it asked for a size of type, which LaTeX cannot change in mathematics
   */
  record Filtered(String latex, boolean lines, boolean resized) {}

  /** An open group: what closes it, and whether it holds text rather than mathematics. */
  private record Group(String closer, boolean text) {}

  private static final String RAISED = "[⁰¹²³⁴-⁾ⁿⁱ]+";
  private static final String LOWERED = "[₀-₎ₐ-ₜᵢⱼ]+";
  private static final String LENGTH = "[-+0-9. ]+[a-z]{2}";
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?<space>(?:\\s|%[^\\n\\r]*)++)",
              "\\\\(?<edge>begin|end)\\s*\\{(?<environment>[a-zA-Z*]*)\\}"
                  + "(?:(?<=array\\})\\s*(?<columns>\\{[lcr|: ]+\\}))?",
              "\\\\verb\\*?(?<delimiter>[^a-zA-Z*])(?<verbatim>.*?)\\k<delimiter>",
              "\\\\(?<paint>(?:text)?color|colorbox)\\s*\\{(?<colour>#?\\w+)\\}",
              "\\\\def\\s*\\\\arraystretch\\s*\\{\\s*(?<stretch>[0-9.]+)\\s*\\}",
              "\\\\(?<skip>m?kern|[hm]skip|hspace)\\s*(?<length>\\{"
                  + LENGTH
                  + "\\}|"
                  + LENGTH
                  + ")",
              "(?<command>\\\\(?:[a-zA-Z]+|.)?)",
              "(?<script>" + RAISED + "|" + LOWERED + ")",
              "[^\\x00-\\x7F]\\p{M}*|."),
          Pattern.DOTALL);
  private static final Pattern TAKES_TEXT =
      Pattern.compile("\\\\(text(rm|sf|tt|normal|bf|md|it|up)?|emph|[hf]box|[lrc]lap|reflectbox)");
  private static final Pattern SIZE =
      Pattern.compile("(?i)\\\\(tiny|small|large|huge|(script|footnote|normal)size)");
  private static final Map<String, String> ACCENTS =
      Map.of("\\'", "\\acute", "\\`", "\\grave", "\\\"", "\\ddot", "\\~", "\\tilde");
  private static final Set<String> IDLE = Set.of("\\nonumber", "\\notag");

  private final Matcher token;
  private final StringBuilder latex = new StringBuilder();
  private final Deque<Group> groups = new ArrayDeque<>();
  private boolean afterWord;
  private boolean textFollows;
  private boolean lines;
  private boolean resized;

  private FormulaFilter(String tex) {
    token = TOKEN.matcher(tex);
  }

  static Filtered apply(String tex) throws Unprintable {
    var filter = new FormulaFilter(tex);
    while (filter.token.find()) {
      filter.next();
    }
    if (!filter.groups.isEmpty()) {
      throw new Unprintable(0, "a group that is not closed");
    }
    return new Filtered(
        filter.latex.toString().replaceAll("^ |(?<!\\\\) $", ""), filter.lines, filter.resized);
  }

  private boolean inText() {
    return !groups.isEmpty() && groups.element().text();
  }

  private void next() throws Unprintable {
    String text = token.group();
    if (token.group("space") != null) {
      write(" ");
      return;
    }
    boolean opensText = textFollows;
    textFollows = false;
    if (token.group("edge") != null) {
      environment(token.group("environment"), token.group("edge").equals("begin"));
    } else if (token.group("verbatim") != null) {
      write("\\text{\\texttt{" + LatexText.verbatim(token.group("verbatim")) + "}}");
    } else if (token.group("paint") != null) {
      write("\\" + token.group("paint") + FormulaCommands.colour(token.group("colour")));
      textFollows = token.group("paint").equals("colorbox");
    } else if (token.group("stretch") != null) {
      write("\\def\\arraystretch{" + token.group("stretch") + "}");
    } else if (token.group("skip") != null) {
      // KaTeX takes any unit after any of these commands.
      String length = token.group("length").replaceAll("[{}]", "");
      String kind = token.group("skip").endsWith("kern") ? "kern " : "skip ";
      write(
          (length.endsWith("mu") ? "\\m" : kind.equals("kern ") ? "\\" : "\\h")
              + kind
              + length
              + "\\relax");
    } else if (text.equals("{") || text.equals("\\bgroup")) {
      groups.push(new Group("}", opensText || inText()));
      write("{");
    } else if (text.equals("}") || text.equals("\\egroup")) {
      close("}");
    } else if (text.equals("$") || text.equals("\\(") || text.equals("\\)")) {
      dollar();
    } else if (token.group("command") != null) {
      command(text);
    } else if (token.group("script") != null && !inText()) {
      String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
      write((text.matches(RAISED) ? "^{" : "_{") + plain.replaceAll("[^\\w+=()]", "-") + "}");
    } else {
      character(Normalizer.normalize(text, Normalizer.Form.NFC));
    }
  }

  private void character(String text) throws Unprintable {
    char first = text.charAt(0);
    if (first > 0x7F) {
      write(inText() ? LatexText.of(text) : FormulaCommands.character(text));
    } else if (first == '#' || Character.isISOControl(first) || (first == '&' && !inRows())) {
      throw refusal(text);
    } else {
      // To LaTeX, these would be options of the \\ before them; to KaTeX, they start the row.
      String before = latex.substring(Math.max(0, latex.length() - 3));
      write((before + text).matches("(?s).*\\\\\\\\(?: \\[| ?\\*)") ? "{}" + text : text);
    }
  }

  private boolean inRows() {
    return !groups.isEmpty() && groups.element().closer().startsWith("\\end");
  }

  private void command(String name) throws Unprintable {
    if (name.equals("\\\\") || name.equals("\\newline") || name.equals("\\cr")) {
      lines |= groups.isEmpty();
      write("\\\\");
    } else if (name.matches("\\\\\\s")) {
      write("\\ ");
    } else if (ACCENTS.containsKey(name) && !inText()) {
      write(ACCENTS.get(name));
    } else if (SIZE.matcher(name).matches() && !inText()) {
      resized = true;
    } else if (!IDLE.contains(name)) {
      write(FormulaCommands.command(name).orElseThrow(() -> refusal(name)));
      textFollows = TAKES_TEXT.matcher(name).matches();
    }
  }

  /** In braces, so that no command can take {@code \begin} alone and give it another name. */
  private void environment(String name, boolean begins) throws Unprintable {
    Optional<String> known = FormulaCommands.environment(name);
    String closer = "\\end{" + known.orElseThrow(() -> refusal(token.group())) + "}}";
    if (begins) {
      groups.push(new Group(closer, false));
      write("{\\begin{" + known.get() + "}");
    } else {
      close(closer);
    }
    write(Objects.requireNonNullElse(token.group("columns"), "").replace(':', '|'));
  }

  private void dollar() throws Unprintable {
    if (groups.isEmpty()) {
      throw refusal(token.group());
    } else if (groups.element().closer().equals("$")) {
      close("$");
    } else {
      groups.push(new Group("$", false));
      write("$");
    }
  }

  private void close(String closer) throws Unprintable {
    if (groups.isEmpty() || !groups.pop().closer().equals(closer)) {
      throw refusal(token.group());
    }
    write(closer);
  }

  /** Appends a piece, which must not run together with the one before it into a new token. */
  private void write(String piece) throws Unprintable {
    if (piece.isEmpty()) {
      return;
    }
    if (piece.startsWith("^") && !latex.isEmpty() && latex.charAt(latex.length() - 1) == '^') {
      throw refusal("^^");
    }
    if (afterWord && Character.isLetter(piece.codePointAt(0))) {
      latex.append(' ');
    }
    latex.append(piece);
    afterWord = piece.length() > 1 && Character.isLetter(piece.charAt(piece.length() - 1));
  }

  private Unprintable refusal(String part) {
    return new Unprintable(token.start(), part);
  }
}
