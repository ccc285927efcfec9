package eliminant.internal.resolve;

import eliminant.internal.document.Block;
import eliminant.internal.document.Block.Division;
import eliminant.internal.document.Document;
import eliminant.internal.document.Href;
import eliminant.internal.document.Inline;
import eliminant.internal.document.Node;
import eliminant.internal.document.NodeAddresses;
import eliminant.internal.document.Phrases;
import eliminant.internal.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Fills each {@code apparatus::[]} with the entries of the whole site. */
final class ApparatusList {
  private ApparatusList() {}

  static Document fill(Document page, List<Document> site) {
    return page.map(
        node -> node.is(Division.APPARATUS) ? node.with(sections(site, page, node.place())) : node);
  }

  /** For each page that has entries: its name, then copies of them, whose titles link to them. */
  private static List<Node> sections(List<Document> site, Document list, Place place) {
    List<Node> sections = new ArrayList<>();
    for (Document text : site) {
      String href = Href.rootOf(list.path()) + Href.of(text.path());
      List<Node> parts = new ArrayList<>();
      for (Node entry : text.root().all(node -> node.kind() instanceof Block.Entry)) {
        parts.add(copy(entry, href + "#" + entry.id(), text, list));
      }
      if (!parts.isEmpty()) {
        String stem = text.path().replaceAll("\\.html$", "").replaceAll("[^\\p{L}\\p{N}]", "-");
        Node name = link(href, List.of(Node.text(text.name(), place)), place);
        parts.add(0, Node.of(new Block.Heading(1), place, name).withId("apparatus-" + stem));
        sections.add(Node.of(Division.SECTION, place, parts));
      }
    }
    return sections;
  }

  /** An entry with no ids and no compute blocks, and with addresses that are right in the list. */
  private static Node copy(Node entry, String href, Document text, Document list) {
    UnaryOperator<String> move = address -> Href.move(address, text.path(), list.path());
    Node moved =
        entry
            .pruned(node -> node.kind() instanceof Block.Computation || node.is(Division.APPARATUS))
            .map(node -> NodeAddresses.changed(node.withId(""), move));
    Place place = entry.place();
    Node title = link(href, Phrases.bare(moved.part(Division.TITLE)), place);
    return Node.of(entry.kind(), place, moved.without(Division.TITLE))
        .startingWith(List.of(Node.of(Division.TITLE, place, title)));
  }

  private static Node link(String href, List<Node> words, Place place) {
    return Node.of(new Inline.Link(href, false), place, words);
  }
}
