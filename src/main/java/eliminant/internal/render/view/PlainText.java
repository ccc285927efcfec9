package eliminant.internal.render.view;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Reads finished HTML as text, with each formula told once. */
final class PlainText {
  private static final String DRAWN = "<span class=\"katex-html\"";
  private static final Pattern UNSEEN = Pattern.compile("[\\u2061-\\u2064\\u200b\\u2060]");

  private PlainText() {}

  static String of(String html) {
    return of(parse(html));
  }

  static String of(Element element) {
    return UNSEEN.matcher(element.text()).replaceAll("").replace('\u202f', ' ');
  }

  /** The body, in which a formula is plain text. */
  static Element parse(String html) {
    Element body = Jsoup.parseBodyFragment(withoutDrawnFormulas(html)).body();
    body.select("math").forEach(math -> math.replaceWith(new TextNode(linear(math))));
    return body;
  }

  /** MathML on one line, with raised and lowered digits where Unicode has them. */
  private static String linear(Element math) {
    List<String> parts = math.children().stream().map(PlainText::linear).toList();
    return switch (math.normalName()) {
      case "annotation" -> "";
      case "msub" -> scripted(parts, "₀₁₂₃₄₅₆₇₈₉");
      case "msup" -> scripted(parts, "⁰¹²³⁴⁵⁶⁷⁸⁹");
      case "mfrac" -> String.join("/", parts);
      default -> parts.isEmpty() ? math.ownText() : String.join("", parts);
    };
  }

  private static String scripted(List<String> parts, String digits) {
    if (parts.size() != 2 || !parts.get(1).matches("[0-9]+")) {
      return String.join("", parts);
    }
    StringBuilder text = new StringBuilder(parts.get(0));
    parts.get(1).chars().forEach(digit -> text.append(digits.charAt(digit - '0')));
    return text.toString();
  }

  /** These spans are most of a page, so cutting them first makes parsing several times quicker. */
  private static String withoutDrawnFormulas(String html) {
    StringBuilder kept = new StringBuilder();
    int done = 0;
    for (int start = html.indexOf(DRAWN); start >= 0; start = html.indexOf(DRAWN, done)) {
      kept.append(html, done, start);
      done = endOf(html, start, "span");
    }
    return kept.append(html, done, html.length()).toString();
  }

  /** The offset after the element of the given name that starts at the given offset. */
  static int endOf(String html, int start, String name) {
    int depth = 0;
    for (int at = start; at >= 0; at = html.indexOf('<', at + 1)) {
      if (html.startsWith(name, at + 1)) {
        depth++;
      } else if (html.startsWith(name, at + 2) && html.charAt(at + 1) == '/' && --depth == 0) {
        return html.indexOf('>', at) + 1;
      }
    }
    return html.length();
  }
}
