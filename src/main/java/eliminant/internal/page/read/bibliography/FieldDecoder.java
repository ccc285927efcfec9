package eliminant.internal.page.read.bibliography;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbibtex.LaTeXPrinter;

/**
 * Turns the LaTeX of a field into text. The library's own printer drops formulas, and most accents
 * of names from outside western Europe.
 */
final class FieldDecoder {
  private static final Map<String, String> ACCENTS =
      pairs(
          "` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 \" \u0308 r \u030A"
              + " H \u030B v \u030C d \u0323 c \u0327 k \u0328 b \u0331");

  private static final Map<String, String> SYMBOLS =
      pairs(
          "l ł L Ł oe œ OE Œ i ı j ȷ dj đ DJ Đ dh ð DH Ð th þ TH Þ S § P ¶ dots … cprime ʹ"
              + " textquotesingle ' textdegree ° textcopyright © copyright © pounds £"
              + " guillemotleft « guillemotright » guillemetleft « guillemetright » og « fg »"
              + " , \u202F ; \u00A0 nobreakspace \u00A0");

  /** Commands that print nothing; the argument of one that has any is printed as written. */
  private static final Set<String> SILENT =
      Set.of(
          ("- / @ ! relax protect em it bf rm sc sf sl tt itshape bfseries scshape upshape textbf"
                  + " textrm textsc textsf texttt textup textnormal text mbox hbox nobreak"
                  + " textsuperscript textsubscript NoCaseChange")
              .split(" ", -1));

  private static final Pattern FORMULA =
      Pattern.compile(
          "(?s)\\$\\$?((?:\\\\.|[^$\\\\])++)\\$\\$?|\\\\\\((.+?)\\\\\\)|\\\\\\[(.+?)\\\\\\]");
  private static final Pattern COMMAND = Pattern.compile("(?s)\\\\(?:([a-zA-Z]+)\\s*|(.))");
  private static final Pattern ITALIC_GROUP = Pattern.compile("\\{\\\\(?:em|it|sl|itshape)\\b");

  private final String tex;
  private final CslMarkup markup;
  private final Consumer<String> unknown;
  private int at;

  private FieldDecoder(String tex, CslMarkup markup, Consumer<String> unknown) {
    this.tex = tex;
    this.markup = markup;
    this.unknown = unknown;
  }

  /**
   * The text, with placeholders for formulas and italics; {@code unknown} gets each command it
   * lacks.
   */
  static String decode(String tex, CslMarkup markup, Consumer<String> unknown) {
    var decoder = new FieldDecoder(CslMarkup.scrub(tex), markup, unknown);
    StringBuilder text = new StringBuilder();
    while (decoder.at < decoder.tex.length()) {
      text.append(decoder.next());
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\s+", " ").strip();
  }

  /** The next character, ligature, group, formula or command. */
  private String next() {
    if (at >= tex.length()) {
      return "";
    }
    Matcher formula = FORMULA.matcher(tex).region(at, tex.length());
    Matcher command = COMMAND.matcher(tex).region(at, tex.length());
    if (formula.lookingAt()) {
      at = formula.end();
      int group = formula.start(1) >= 0 ? 1 : formula.start(2) >= 0 ? 2 : 3;
      return markup.formula(formula.group(group));
    } else if (command.lookingAt()) {
      at = command.end();
      return command(command.group(command.start(1) >= 0 ? 1 : 2));
    } else if (tex.charAt(at) == '{') {
      return group();
    }
    for (String ligature : new String[] {"---—", "--–", "``“", "''”", "`‘", "~\u00A0"}) {
      if (tex.regionMatches(at, ligature, 0, ligature.length() - 1)) {
        at += ligature.length() - 1;
        return ligature.substring(ligature.length() - 1);
      }
    }
    return String.valueOf(tex.charAt(at++));
  }

  private String group() {
    boolean italic = ITALIC_GROUP.matcher(tex).region(at++, tex.length()).lookingAt();
    StringBuilder text = new StringBuilder();
    while (at < tex.length() && tex.charAt(at) != '}') {
      text.append(next());
    }
    at++;
    return italic ? CslMarkup.italic(text.toString()) : text.toString();
  }

  private String command(String name) {
    if (ACCENTS.containsKey(name)) {
      String base = next().replace('ı', 'i').replace('ȷ', 'j');
      return base.isEmpty() ? name : base.charAt(0) + ACCENTS.get(name) + base.substring(1);
    }
    // The library would put the day of the build for \today.
    String symbol = name.equals("today") ? null : LaTeXPrinter.getSymbol(name);
    return switch (name) {
      case "emph", "textit", "textsl", "mkbibemph" -> CslMarkup.italic(next());
      case "enquote", "mkbibquote" -> "“" + next() + "”";
      case "url", "path" -> verbatimArgument();
      case "ensuremath" -> markup.formula(verbatimArgument());
      case "href", "noopsort" -> {
        verbatimArgument();
        yield "";
      }
      case " ", "\n", "\\", "quad", "newblock" -> " ";
      default -> {
        String text = SILENT.contains(name) ? "" : SYMBOLS.getOrDefault(name, symbol);
        if (text == null) {
          unknown.accept("\\" + name);
        }
        yield text == null ? "\\" + name : text;
      }
    };
  }

  private String verbatimArgument() {
    int start = at;
    for (int depth = 0;
        at < tex.length() && (depth > 0 || (at == start && tex.charAt(at) == '{'));
        at++) {
      depth += tex.charAt(at) == '{' ? 1 : tex.charAt(at) == '}' ? -1 : 0;
    }
    return at - start < 2 ? "" : tex.substring(start + 1, at - 1);
  }

  private static Map<String, String> pairs(String words) {
    String[] all = words.split(" ", -1);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < all.length; i += 2) {
      pairs.put(all[i], all[i + 1]);
    }
    return pairs;
  }
}
