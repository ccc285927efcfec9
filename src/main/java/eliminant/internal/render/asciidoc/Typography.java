package eliminant.internal.render.asciidoc;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Curls apostrophes, and spaces French punctuation; code and formulas are left alone. */
final class Typography {
  private static final Set<String> VERBATIM =
      Set.of("pre", "code", "kbd", "samp", "script", "style", "textarea", "svg", "math");

  /** Stands for code at the edge of a text, which counts as a word. */
  private static final char WORD = 'x';

  private static final String SPACES = "[ \n\u00A0\u202F]";
  private static final String WORD_END = "[\\p{L}\\p{N})\\]»’" + Slots.CLOSE + "]";
  private static final Pattern OPENING_QUOTE =
      Pattern.compile("(?<=[\\s(\\[«“—\u00A0])'(?=\\p{L})");

  /** Without a space before it, a sign is punctuation only at the end of a word: not in 12:30. */
  private static final Pattern HIGH_SIGN =
      Pattern.compile(
          "(?<=\\S)"
              + SPACES
              + "+(?=([;:!?]))|(?<="
              + WORD_END
              + ")(?=([;:!?])[!?]*(?:[\\s»)]|$))");

  private static final Pattern OPENING_GUILLEMET = Pattern.compile("«" + SPACES + "*");
  private static final Pattern CLOSING_GUILLEMET = Pattern.compile(SPACES + "*»");
  private static final Pattern TEX = Pattern.compile("(?<!\\\\)\\$[^$]+\\$");

  /** The last character before the text at hand, within its block. */
  private char before = ' ';

  private Typography() {}

  /** Sets all the text under an element, each part in the language that holds for it. */
  static void set(Element root, String lang) {
    new Typography().visit(root, lang);
  }

  private void visit(Element element, String outerLang) {
    String lang = element.hasAttr("lang") ? element.attr("lang") : outerLang;
    boolean block = element.isBlock() || element.nameIs("br");
    if (VERBATIM.contains(element.normalName()) || element.hasClass("bare")) {
      before = WORD;
      return;
    }
    before = block ? ' ' : before;
    for (Node child : element.childNodes()) {
      if (child instanceof Element inner) {
        visit(inner, lang);
      } else if (child instanceof TextNode node && !node.getWholeText().isEmpty()) {
        String text = set(before, node.getWholeText(), lang, node.nextSibling() != null);
        node.text(text);
        before = text.isEmpty() ? before : text.charAt(text.length() - 1);
      }
    }
    before = block ? ' ' : element.hasClass("app-sign") ? WORD : before;
  }

  /** Sets plain text whose TeX stands between dollars. */
  static String setAroundTex(String text, String lang) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Matcher tex = TEX.matcher(text); tex.find(); done = tex.end()) {
      out.append(set(done == 0 ? ' ' : WORD, text.substring(done, tex.start()), lang, true));
      out.append(tex.group());
    }
    return out.append(set(done == 0 ? ' ' : WORD, text.substring(done), lang, false)).toString();
  }

  private static String set(char before, String text, String lang, boolean continued) {
    String set = text;
    if (text.indexOf('\'') >= 0) {
      // The neighbours decide which way a quote curls; they are cut off again.
      String framed = before + text + (continued ? WORD : ' ');
      set =
          OPENING_QUOTE
              .matcher(framed)
              .replaceAll("‘")
              .substring(1, text.length() + 1)
              .replace('\'', '’');
    }
    if (!lang.equalsIgnoreCase("fr") && !lang.regionMatches(true, 0, "fr-", 0, 3)) {
      return set;
    }
    set = OPENING_GUILLEMET.matcher(set).replaceAll("«\u00A0");
    set = CLOSING_GUILLEMET.matcher(set).replaceAll("\u00A0»");
    return HIGH_SIGN
        .matcher(before + set)
        .replaceAll(sign -> space(sign.group(sign.start(1) < 0 ? 2 : 1)))
        .substring(1);
  }

  /** A colon takes a full space, the other signs a thin one. */
  private static String space(String sign) {
    return sign.equals(":") ? "\u00A0" : "\u202F";
  }
}
