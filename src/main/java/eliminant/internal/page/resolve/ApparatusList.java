package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.Entry;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Kind;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Fills each {@code apparatus::[]} with the entries of the whole site. */
final class ApparatusList {
  private ApparatusList() {}

  static Document fill(Document page, List<Document> site) {
    return page.map(
        node -> node.is(Division.APPARATUS) ? node.with(sections(site, page, node.place())) : node);
  }

  /** For each page that has entries: its name, then copies of them by category. */
  private static List<Node> sections(List<Document> site, Document list, Place place) {
    List<Node> sections = new ArrayList<>();
    for (Document text : site) {
      String href = Href.rootOf(list.path()) + Href.of(text.path());
      List<Node> entries = text.root().all(node -> node.kind() instanceof Entry);
      List<Node> parts =
          byCategory(entries.stream().map(entry -> copy(entry, href, text, list)).toList(), place);
      if (!parts.isEmpty()) {
        String stem = text.path().replaceAll("\\.html$", "").replaceAll("[^\\p{L}\\p{N}]", "-");
        Node name = link(href, List.of(Node.text(text.name(), place)), place);
        parts.add(0, Node.of(new Block.Heading(1), place, name).withId("apparatus-" + stem));
        sections.add(Node.of(Division.SECTION, place, parts));
      }
    }
    return sections;
  }

  /** A group for each category that has entries, with their count as its title. */
  private static List<Node> byCategory(List<Node> entries, Place place) {
    List<Node> groups = new ArrayList<>();
    for (Entry.Category category : Entry.Category.values()) {
      List<Node> members =
          entries.stream().filter(node -> ((Entry) node.kind()).category() == category).toList();
      if (!members.isEmpty()) {
        String count = Count.of(members.size(), category.label.toLowerCase(Locale.ROOT));
        groups.add(titled(Division.GROUP, Node.text(count, place), members));
      }
    }
    return groups;
  }

  /** An entry with no ids and no compute blocks, whose title links to it on its own page. */
  private static Node copy(Node node, String href, Document text, Document list) {
    UnaryOperator<String> move = address -> Href.move(address, text.path(), list.path());
    Node moved =
        node.pruned(part -> part.kind() instanceof Block.Computation || part.is(Division.APPARATUS))
            .map(part -> NodeAddresses.changed(part.withId(""), move));
    Entry entry = (Entry) node.kind();
    String examples = Href.rootOf(list.path()) + SiteInfo.EXAMPLES;
    String proof =
        entry.proof() == null ? "" : examples + entry.proof().id() + "/" + SiteInfo.FRONT;
    Node title =
        link(href + "#" + node.id(), Phrases.bare(moved.part(Division.TITLE)), node.place());
    return titled(
        new Entry(entry.category(), entry.proof(), proof), title, moved.without(Division.TITLE));
  }

  private static Node titled(Kind kind, Node title, List<Node> rest) {
    Place place = title.place();
    return Node.of(kind, place, rest).startingWith(List.of(Node.of(Division.TITLE, place, title)));
  }

  private static Node link(String href, List<Node> words, Place place) {
    return Node.of(new Inline.Link(href, false), place, words);
  }
}
