package eliminant.internal.page.print.latex;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes text so that LaTeX prints just its characters. */
final class LatexText {
  private static final Map<String, String> SPECIAL =
      Map.ofEntries(
          entry("\\", "\\textbackslash{}"),
          entry("~", "\\textasciitilde{}"),
          entry("^", "\\textasciicircum{}"),
          entry("\"", "\\textquotedbl{}"),
          entry("'", "\\textquotesingle{}"),
          entry("`", "\\textasciigrave{}"),
          entry("…", "\\dots{}"),
          entry("\u00A0", "~"),
          entry("\u00AD", "\\-"),
          entry("\u2002", "\\enspace{}"),
          entry("\u2003", "\\quad{}"),
          entry("\u2009", "\\,"),
          entry("\u202F", "\\,"),
          entry("\u2011", "\\mbox{-}"),
          entry("\u200B", "\\brk{}"),
          entry("\u2060", "\\nobreak{}"));

  private static final String HEBREW = "\\p{IsHebrew}";
  private static final String ARABIC = "\\p{IsArabic}";
  private static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]";

  /** What every Latin Modern font has. */
  private static final String USUAL = "\\x00-\\u017F–—‘’‚“”„…†‡•‹›€";

  private static final Pattern PIECE =
      Pattern.compile(
          "(?<escaped>[&%#_${}])|(?<ligature>([-<>,])(?=\\3)|[!?](?=‘))"
              + "|(?<special>["
              + String.join("", SPECIAL.keySet().stream().map(Pattern::quote).toList())
              + "])|(?<space>[\\p{Z}&&[^ ]])|(?<unseen>[\\p{Cc}\\p{Cf}\\uFE00-\\uFE0F&&[^\\n]])"
              + ("|(?<hebrew>" + phrase(HEBREW) + ")|(?<arabic>" + phrase(ARABIC) + ")")
              + ("|(?<unspaced>" + UNSPACED + ")")
              + ("|(?<rare>[^" + USUAL + "\\p{Z}\\p{Cf}\\uFE00-\\uFE0F&&[^" + UNSPACED + "]]+)"));
  private static final Pattern RIGHT_TO_LEFT = Pattern.compile("[" + HEBREW + ARABIC + "]");
  private static final Pattern LONG_WORD = Pattern.compile("\\S{14,}");
  private static final Pattern JOINT =
      Pattern.compile(
          "(?<=[/_,=&?(|])(?=[\\p{L}\\p{N}\\[])|(?<=\\w)(?=[.#]\\p{L})|(?<=\\w-)(?=\\w)");

  private LatexText() {}

  private static String phrase(String script) {
    return script + "(?:[" + script + "\\p{M},.:;!? \\n]*[" + script + "\\p{M}])?";
  }

  /** Running text; no line feed in it ends the paragraph. */
  static String of(String text) {
    String spaced = text.replaceAll("\\s*\\n\\s*", "\n").replaceAll("[ \\t\\r\\f]+", " ");
    Matcher piece = PIECE.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFC));
    return piece.replaceAll(found -> Matcher.quoteReplacement(replacement(piece)));
  }

  private static String replacement(Matcher piece) {
    String text = piece.group();
    if (piece.group("escaped") != null) {
      return "\\" + text;
    } else if (piece.group("ligature") != null) {
      return text + "\\/";
    } else if (piece.group("hebrew") != null || piece.group("arabic") != null) {
      String script = piece.group("hebrew") != null ? "hebrew" : "arabic";
      return "\\righttoleft{" + script + "}{" + text + "}";
    } else if (piece.group("unspaced") != null) {
      return "\\fallback{" + text + "}\\brk{}";
    } else if (piece.group("rare") != null) {
      return "\\fallback{" + text + "}";
    }
    return SPECIAL.getOrDefault(text, piece.group("space") != null ? " " : "");
  }

  /** Code or an address, in which a long word may break at its punctuation, with no hyphen. */
  static String breakable(String text) {
    return of(LONG_WORD.matcher(text).replaceAll(LatexText::withBreaks));
  }

  private static String withBreaks(MatchResult word) {
    return Matcher.quoteReplacement(JOINT.matcher(word.group()).replaceAll("\u200B"));
  }

  /** A part of a line of a listing, in which every space counts. */
  static String verbatim(String text) {
    return breakable(text.replace("\t", "    ").replaceAll(" (?= )|^ ", "\u00A0"));
  }

  static boolean runsRightToLeft(String text) {
    return RIGHT_TO_LEFT.matcher(text).find();
  }

  /** A command and its arguments, which are LaTeX already. */
  static String command(String name, String... arguments) {
    StringBuilder latex = new StringBuilder("\\").append(name);
    for (String argument : arguments) {
      // Many commands refuse a blank line in an argument.
      latex.append('{').append(argument.replaceAll("\\n\\s*\\n", "\\\\endgraf\n")).append('}');
    }
    return latex.toString();
  }

  /** The same, on a line of its own. */
  static String line(String name, String... arguments) {
    String[] stripped = new String[arguments.length];
    for (int i = 0; i < stripped.length; i++) {
      stripped[i] = arguments[i].strip();
    }
    return command(name, stripped) + "\n";
  }

  /** An environment around its body, on lines of their own. */
  static String environment(String name, String body, String... arguments) {
    return line("begin{" + name + "}", arguments) + body.strip() + "\n\\end{" + name + "}\n\n";
  }
}
