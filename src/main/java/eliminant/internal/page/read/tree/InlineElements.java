package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.IndexTerm;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Inline.Span;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads the elements of running text, and those for which the tree has no kind. */
final class InlineElements {
  private static final Pattern OTHER_HOST =
      Pattern.compile("(?i)\\s*(?:[a-z][a-z0-9+.-]*:)?[/\\\\]{2}");

  private static final String COPY = "copy the file into the source folder, or link to it";

  private InlineElements() {}

  static List<Node> read(Element element, boolean wordless, TreeBuilder tree) {
    if (element.nameIs("a") && element.hasAttr("href")) {
      // Asciidoctor makes this dash of two hyphens, even in an address such as that of a formula.
      String href = tree.attribute(element, "href").replace("\u2014\u200B", "--");
      var link = new Inline.Link(href, wordless);
      return List.of(tree.node(link, element, "href"));
    }
    if (element.nameIs("img") && element.hasAttr("src")) {
      var image = new Inline.Image(tree.attribute(element, "src"), tree.attribute(element, "alt"));
      return List.of(local(tree.node(image, element, "src", "alt"), tree));
    }
    if (element.nameIs("span") && element.className().equals("index-term")) {
      return indexTerm(element, tree);
    }
    List<Node> call = element.nameIs("sup") ? Footnotes.call(element, tree) : List.of();
    if (!call.isEmpty()) {
      return call;
    }
    for (Span span : Span.values()) {
      if (element.nameIs(span.tag)) {
        return List.of(tree.node(span, element));
      }
    }
    Node part = StandardBlocks.part(element, tree);
    return List.of(part == null ? raw(element, tree) : part);
  }

  private static List<Node> indexTerm(Element term, TreeBuilder tree) {
    List<Node> words = new ArrayList<>(tree.nodes(term.childNodes()));
    String shown = Phrases.text(Phrases.bare(words), formula -> "$" + formula.tex() + "$");
    String hidden = tree.sources.placeholders().plain(term.attr("data-levels"), "$", value -> {});
    words.add(0, IndexTerm.at(tree.here, (shown + "\t" + hidden).strip()));
    return words;
  }

  static Node raw(Element element, TreeBuilder tree) {
    var raw = new Inline.RawHtml(Placeholders.scrub(element.tagName()), element.isBlock(), "");
    Node node = tree.node(raw, element);
    return element.nameIs("area") ? node : local(node, tree);
  }

  /** The node, having reported what it would load from another host. */
  private static Node local(Node node, TreeBuilder tree) {
    for (String address : NodeAddresses.of(node)) {
      if (OTHER_HOST.matcher(address).lookingAt()) {
        boolean script = node.kind() instanceof Inline.RawHtml raw && raw.tag().equals("script");
        tree.report(
            script
                ? Fault.error(
                        node.place(), "a page cannot load a script from another host: " + address)
                    .withHint(COPY)
                : Fault.warning(
                        node.place(), "readers will load this from another host: " + address)
                    .withHint(COPY));
      }
    }
    return node;
  }
}
