package eliminant.internal.compute.citation;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes prose for a field of BibTeX, which counts every brace, escaped or not.
 *
 * <p>Accents stay in UTF-8, which LaTeX reads by default; not every parser knows every command.
 */
final class BibtexText {
  private static final Pattern MATH_TOKEN = Pattern.compile("\\\\[\\s\\S]|%.*|\\P{ASCII}");
  private static final Map<Character, String> COMMANDS =
      Map.of(
          '{', "textbraceleft",
          '}', "textbraceright",
          '\\', "textbackslash",
          '~', "textasciitilde",
          '^', "textasciicircum",
          '<', "textless",
          '>', "textgreater",
          '|', "textbar",
          '"', "textquotedbl");

  private BibtexText() {}

  static String of(StyledText prose) {
    return prose.runs().stream().map(BibtexText::run).collect(Collectors.joining());
  }

  private static String run(StyledText.Run run) {
    return switch (run.style()) {
      case TEXT -> text(run.text());
      case TEX -> "$" + math(run.text()) + "$";
      case EMPHASIS -> "\\emph{" + text(run.text()) + "}";
      case CODE -> "\\texttt{" + text(run.text()) + "}";
    };
  }

  static String text(String text) {
    // An empty group keeps two hyphens from being set as a dash.
    return text.codePoints()
        .mapToObj(BibtexText::character)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String character(int point) {
    String letter = Character.toString(point);
    char c = letter.charAt(0);
    if (COMMANDS.containsKey(c)) {
      return "{\\" + COMMANDS.get(c) + "}";
    } else if ("&%_#$".indexOf(c) >= 0) {
      return "\\" + c;
    } else if (Character.isWhitespace(c) || Character.isISOControl(c)) {
      return " ";
    }
    return Character.isSpaceChar(c) ? "~" : LatexSymbols.of(point);
  }

  /** The TeX on one line, without its comments, and with no brace but those that group. */
  private static String math(String tex) {
    return MATH_TOKEN
        .matcher(tex)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    switch (token.group()) {
                      case "\\{" -> "\\lbrace ";
                      case "\\}" -> "\\rbrace ";
                      // Some parsers would take a brace right after this for an escaped one.
                      case "\\\\" -> "\\\\ ";
                      default -> other(token.group());
                    }))
        .replaceAll("\\s+", " ");
  }

  private static String other(String token) {
    if (token.startsWith("%")) {
      return "";
    }
    return token.startsWith("\\") ? token : character(token.codePointAt(0));
  }
}
