package eliminant.internal.page.read.bibliography;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Carries formulas, italics and links through the CSL processor, which knows only plain text, and
 * turns its HTML into nodes. Its placeholders are Unicode noncharacters.
 */
final class CslMarkup {
  private static final Pattern MARKS = Pattern.compile("[\uFDD0-\uFDEF]");
  static final String LINK_END = "\uFDD6";

  /** The name that stands for BibTeX's "and others". */
  static final String OTHERS = "\uFDD7";

  /** Follows a number that is to be an ordinal. */
  static final String ORDINAL = "\uFDD8";

  private static final String HYPHEN = "\uFDD9";
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})" + ORDINAL);
  private static final Pattern FORMULA = Pattern.compile("\\\\\\((.+?)\\\\\\)");

  private final List<String> formulas = new ArrayList<>();
  private final IntFunction<String> ordinal;

  CslMarkup(IntFunction<String> ordinal) {
    this.ordinal = ordinal;
  }

  /** A number such as TR-77, in which the processor must not see a range. */
  static @Nullable String unranged(@Nullable String number) {
    return number == null ? null : number.replace("-", HYPHEN);
  }

  /** A locator, with its formulas set aside. */
  String withFormulas(String locator) {
    return FORMULA.matcher(locator).replaceAll(found -> formula(found.group(1)));
  }

  static String scrub(String text) {
    return MARKS.matcher(text).replaceAll("");
  }

  String formula(String tex) {
    formulas.add(tex.replaceAll("\\s+", " "));
    return "\uFDD0" + (formulas.size() - 1) + "\uFDD1";
  }

  static String italic(String text) {
    return "\uFDD2" + text + "\uFDD3";
  }

  /** Opens a link to the work that has this index. */
  static String linkStart(int work) {
    return "\uFDD4" + work + "\uFDD5";
  }

  /** A citation or a reference; a link to a work leads to {@code #} and its key. */
  List<Node> nodes(String html, List<BibEntry> works, Place place) {
    String tagged =
        NUMBER
            .matcher(html.strip())
            .replaceAll(number -> ordinal.apply(Integer.parseInt(number.group(1))))
            .replace(HYPHEN, "-")
            .replaceAll("\uFDD0(\\d+)\uFDD1", "<var title=$1></var>")
            .replaceAll("\uFDD4(\\d+)\uFDD5", "<a name=$1>")
            .replaceAll(",? (?:(?:and|&amp;|et|und|y|e) )?" + OTHERS + "\\.?", " et al.")
            // The processor leaves a group's delimiter after the full stop that ends its part.
            .replace(". , ", ", ")
            .replace(LINK_END, "</a>")
            .replace("\uFDD2", "<em>")
            .replace("\uFDD3", "</em>")
            .replaceAll(">\\s*\n\\s*<", "><");
    return children(Jsoup.parseBodyFragment(tagged).body(), works, place);
  }

  private List<Node> children(Element parent, List<BibEntry> works, Place place) {
    List<Node> nodes = new ArrayList<>();
    for (org.jsoup.nodes.Node child : parent.childNodes()) {
      if (child instanceof TextNode text) {
        nodes.add(Node.text(scrub(text.getWholeText()).replaceAll("\\s+", " "), place));
      } else if (child instanceof Element element) {
        nodes.addAll(element(element, works, place));
      }
    }
    return nodes;
  }

  private List<Node> element(Element element, List<BibEntry> works, Place place) {
    List<Node> inner = children(element, works, place);
    String style = element.attr("style");
    Inline kind;
    if (element.nameIs("var")) {
      String tex = formulas.get(Integer.parseInt(element.attr("title")));
      kind = new Inline.Maths(Formula.inline(tex), Origin.at(place));
    } else if (element.hasAttr("name")) {
      kind = new Inline.Link("#" + works.get(Integer.parseInt(element.attr("name"))).key(), false);
    } else if (element.attr("href").matches("(?i)(?:https?|ftp)://.*")) {
      var link = new Inline.Link(element.attr("href"), false);
      return List.of(new Node(link, Attributes.NONE.plusRole("bare"), place, inner));
    } else if (element.nameIs("em") || style.startsWith("font-style")) {
      kind = Inline.Span.EMPHASIS;
    } else if (style.endsWith("bold")) {
      kind = Inline.Span.BOLD;
    } else if (element.nameIs("sup") || element.nameIs("sub")) {
      kind = element.nameIs("sup") ? Inline.Span.SUPERSCRIPT : Inline.Span.SUBSCRIPT;
    } else if (element.hasClass("csl-left-margin")) {
      kind = Inline.Span.LABEL;
    } else {
      if (element.hasClass("csl-block")) {
        inner.add(Node.text(" ", place));
      }
      return inner;
    }
    return List.of(Node.of(kind, place, inner));
  }
}
