package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Captions;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A finished list of references, to be put in its page and linked to from citations. */
public final class ReferenceList {
  private final Document home;
  private final List<Node> references = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();

  /** Each reference comes with its key for an id, and keeps it unless the page uses that id. */
  public ReferenceList(Document home, List<Node> keyed) {
    this.home = home;
    Set<String> taken = new HashSet<>(home.targets().keySet());
    for (Node reference : keyed) {
      String id = reference.id().replaceAll("[^\\p{L}\\p{N}_:.-]", "-");
      while (!taken.add(id)) {
        id = "ref-" + id;
      }
      ids.put("#" + reference.id(), "#" + id);
      references.add(reference.withId(id));
    }
  }

  /** The citations and lists of a page. */
  public static List<Node> uses(Document page) {
    return page.root()
        .all(node -> node.kind() instanceof Inline.Cite || node.is(Division.BIBLIOGRAPHY));
  }

  /** A page with the words of its citations and, if it is the home of the list, with that. */
  public Faulted<Document> fill(Document page, Map<Inline.Cite, List<Node>> words) {
    List<Place> lists = new ArrayList<>();
    Function<Node, List<Node>> filled =
        node -> {
          if (node.kind() instanceof Inline.Cite cite && words.containsKey(cite)) {
            return List.of(node.with(words.get(cite)).map(word -> link(word, page)));
          } else if (!node.is(Division.BIBLIOGRAPHY)) {
            return List.of(node);
          }
          lists.add(node.place());
          return lists.size() == 1 ? List.of(list(node)) : List.of();
        };
    Node root = page.root().rewrite(filled);
    String message = "a page can have only one list of references, so this one is left out";
    List<Fault> faults = lists.stream().skip(1).map(at -> Fault.warning(at, message)).toList();
    boolean unlisted = lists.isEmpty() && page.source().equals(home.source());
    return new Faulted<>(page.with(unlisted ? append(root) : root), faults);
  }

  private Node link(Node node, Document page) {
    return node.kind() instanceof Inline.Link link && ids.containsKey(link.href())
        ? node.with(
            new Inline.Link(Href.move(ids.get(link.href()), home.path(), page.path()), false))
        : node;
  }

  private Node list(Node macro) {
    List<Node> parts = new ArrayList<>(macro.child(Division.TITLE).stream().toList());
    parts.addAll(references);
    Attributes old = macro.attributes();
    return macro
        .with(parts)
        .with(new Attributes(old.id(), old.roles(), old.lang(), Collections.emptySortedMap()));
  }

  /** A page that does not say where its list goes has it last, but before the footnotes. */
  private Node append(Node root) {
    if (root.all(Inline.Cite.class).stream().allMatch(c -> c.form() == Inline.Cite.Form.FULL)) {
      return root;
    }
    Place place = root.place();
    Node caption = Node.text(Captions.of("references", home.attribute("lang")), place);
    List<Node> parts = new ArrayList<>(root.without(Division.FOOTNOTES));
    parts.add(list(Node.of(Division.BIBLIOGRAPHY, place, Node.of(Division.TITLE, place, caption))));
    root.child(Division.FOOTNOTES).ifPresent(parts::add);
    return root.with(parts);
  }
}
