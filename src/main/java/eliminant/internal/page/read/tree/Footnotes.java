package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.convert.RubyAsciidoctor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/** Reads the calls of footnotes, and the list of their texts. */
final class Footnotes {
  private static final Pattern TARGET = Pattern.compile("#?_footnotedef_([0-9]{1,9})");

  private Footnotes() {}

  /**
   * Numbers the footnotes in the order of their calls, in one list at the end. Asciidoctor numbers
   * those of headings first, and gives a table cell a list of its own.
   */
  static void gather(Element body, Map<String, String> attributes) {
    Elements texts = body.select("div#footnotes > div.footnote[id^=_footnotedef_]");
    if (texts.isEmpty()) {
      return;
    }
    // A link that reads as a heading has a copy of that heading's call.
    body.select("a sup:is(.footnote, .footnoteref):not(:has(a))").remove();
    Map<String, Element> byId = new HashMap<>();
    texts.forEach(text -> byId.put(text.id(), text));
    Elements lists = body.select("div#footnotes:has(> hr)");
    Element list = body.appendElement("div").id("footnotes");
    list.appendElement("hr");
    String offset = attributes.getOrDefault(RubyAsciidoctor.FOOTNOTE_COUNTER, "");
    int first = 1 + (offset.matches("\\d{1,4}") ? Integer.parseInt(offset) : 0);
    Map<String, Integer> numbers = new HashMap<>();
    for (Element call : body.select("a.footnote[href^=#_footnotedef_]")) {
      String target = call.attr("href").substring(1);
      Element text = byId.remove(target);
      int number = numbers.computeIfAbsent(target, key -> first + numbers.size());
      call.attr("href", "#_footnotedef_" + number).removeAttr("id").text("" + number);
      if (text != null) {
        call.id("_footnoteref_" + number);
        list.appendChild(text.id("_footnotedef_" + number));
      }
    }
    lists.remove();
  }

  /** The call that an element is, after an anchor if the footnote has a name; or else nothing. */
  static List<Node> call(Element sup, TreeBuilder tree) {
    Element link = sup.firstElementChild();
    Matcher target = TARGET.matcher(link == null ? "" : link.attr("href"));
    if (link == null || !sup.className().startsWith("footnote") || !target.matches()) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    if (!sup.id().isEmpty()) {
      nodes.add(new Node(Inline.Span.ANCHOR, tree.attributes(sup, 1), tree.here, List.of()));
    }
    var call = new Inline.FootnoteCall(Integer.parseInt(target.group(1)), link.id().isEmpty());
    nodes.add(new Node(call, tree.attributes(link, 1, "href", "title"), tree.here, List.of()));
    return nodes;
  }

  /** The list of footnotes or one of them, if the element is that. */
  static @Nullable Node list(Element div, TreeBuilder tree) {
    Element first = div.firstElementChild();
    Matcher target = TARGET.matcher(div.id());
    if (first != null && first.nameIs("hr") && div.id().equals("footnotes")) {
      first.remove();
      return tree.block(Block.Division.FOOTNOTES, div);
    }
    if (first != null && first.nextSibling() instanceof TextNode text && target.matches()) {
      // It starts with its number and a full stop.
      text.text(text.getWholeText().replaceFirst("^\\. ", ""));
      div.childNodes().subList(0, first.siblingIndex() + 1).stream()
          .toList()
          .forEach(org.jsoup.nodes.Node::remove);
      return tree.block(new Block.Footnote(Integer.parseInt(target.group(1))), div);
    }
    return null;
  }
}
