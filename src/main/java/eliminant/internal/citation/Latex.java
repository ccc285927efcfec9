package eliminant.internal.citation;

import eliminant.algebra.Symbol;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes prose for a field of BibTeX, which counts every brace, escaped or not. */
final class Latex {
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328";
  private static final String ACCENTS = "`'^~=u.\"rHvck";
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωϖΓΔΘΛΞΠΣΥΦΨΩ";
  private static final Pattern MATH_TOKEN = Pattern.compile("\\\\[\\s\\S]|%.*");
  private static final Map<Character, String> COMMANDS =
      Map.ofEntries(
          Map.entry('{', "textbraceleft"),
          Map.entry('}', "textbraceright"),
          Map.entry('\\', "textbackslash"),
          Map.entry('~', "textasciitilde"),
          Map.entry('^', "textasciicircum"),
          Map.entry('<', "textless"),
          Map.entry('>', "textgreater"),
          Map.entry('|', "textbar"),
          Map.entry('"', "textquotedbl"),
          Map.entry('œ', "oe"),
          Map.entry('Œ', "OE"),
          Map.entry('æ', "ae"),
          Map.entry('Æ', "AE"),
          Map.entry('ø', "o"),
          Map.entry('Ø', "O"),
          Map.entry('ł', "l"),
          Map.entry('Ł', "L"),
          Map.entry('ß', "ss"));

  private Latex() {}

  static String of(Prose prose) {
    return prose.runs().stream().map(Latex::run).collect(Collectors.joining());
  }

  private static String run(Prose.Run run) {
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
        .mapToObj(Latex::character)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String character(int point) {
    String letter = Character.toString(point);
    char c = letter.charAt(0);
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    int accent = parts.length() == 2 && parts.charAt(0) < 128 ? MARKS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0) {
      char command = ACCENTS.charAt(accent);
      return "{\\" + command + (Character.isLetter(command) ? " " : "") + parts.charAt(0) + "}";
    } else if (COMMANDS.containsKey(c)) {
      return "{\\" + COMMANDS.get(c) + "}";
    } else if ("&%_#$".indexOf(c) >= 0) {
      return "\\" + c;
    } else if (GREEK.indexOf(c) >= 0) {
      return "\\ensuremath{\\" + Symbol.of(letter).letter() + "}";
    } else if (c == '−') {
      return "\\ensuremath{-}";
    } else if (Character.isWhitespace(c) || Character.isISOControl(c)) {
      return " ";
    }
    return Character.isSpaceChar(c) ? "~" : letter;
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
                      default -> token.group().startsWith("%") ? "" : token.group();
                    }))
        .replaceAll("\\s+", " ");
  }
}
