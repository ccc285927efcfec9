package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives each link that has no words of its own the number or the title of its target. */
final class LinkTexts {
  private static final Pattern OTHER_PAGE = Pattern.compile("[^#?]*\\.html(?:#.*)?");
  private static final Pattern LAST_SPACE = Pattern.compile("(?<![,;\\s])\\s+\\z");

  private final Map<String, Document> pages = new HashMap<>();
  private final Map<String, Map<String, Node>> targets = new HashMap<>();
  private final Set<Fault> faults = new LinkedHashSet<>();

  /** The targets whose names are being worked out; two headings may each link to the other. */
  private final Set<String> naming = new HashSet<>();

  private LinkTexts() {}

  static Faulted<List<Document>> fill(List<Document> site) {
    var links = new LinkTexts();
    site.forEach(page -> links.pages.put(page.path(), page));
    List<Document> filled = new ArrayList<>();
    for (Document page : site) {
      filled.add(page.with(page.root().with(links.fill(page.root().children(), page))));
    }
    return new Faulted<>(filled, List.copyOf(links.faults));
  }

  private List<Node> fill(List<Node> nodes, Document page) {
    List<Node> filled = new ArrayList<>();
    for (Node node : nodes) {
      Node next = node.children().isEmpty() ? node : node.with(fill(node.children(), page));
      if (next.kind() instanceof Inline.Link link) {
        String style =
            next.attributes().others().getOrDefault("xrefstyle", page.attribute("xrefstyle"));
        next = next.with(next.attributes().minus("xrefstyle"));
        boolean own = link.href().startsWith("#");
        next = own ? near(next, link, style, page) : far(next, link, style, page);
        if (link.wordless() && (next.hasRole("equation-ref") || next.hasRole("footnote-ref"))) {
          tieToLastWord(filled);
        }
      }
      filled.add(next);
    }
    return filled;
  }

  /** A line should not start with "(1)" or "(*)". */
  private static void tieToLastWord(List<Node> before) {
    int last = before.size() - 1;
    if (last >= 0 && before.get(last).kind() instanceof Inline.Text text) {
      String tied = LAST_SPACE.matcher(text.text()).replaceFirst("\u00A0");
      before.set(last, before.get(last).with(new Inline.Text(tied)));
    }
  }

  /** A link within a page. Asciidoctor has named it, unless it shows the id in brackets. */
  private Node near(Node node, Inline.Link link, String style, Document page) {
    Node target = target(page, link.href().substring(1));
    if (target == null) {
      return node;
    }
    boolean equation = target.is(Division.EQUATION);
    boolean footnote = target.is(Division.PASSAGE) && target.hasRole("footnote");
    Node typed =
        equation ? node.plusRole("equation-ref") : footnote ? node.plusRole("footnote-ref") : node;
    boolean ours = equation || footnote || target.kind() instanceof Block.Theorem;
    return link.wordless()
            && (ours || Phrases.text(node.children()).equals("[" + target.id() + "]"))
        ? typed.with(words(node, target, page, style))
        : typed;
  }

  /** A link to another page, whose address stays in view if it leads nowhere. */
  private Node far(Node node, Inline.Link link, String style, Document page) {
    String href = link.href();
    if (!link.wordless() || !Href.isRelative(href) || !OTHER_PAGE.matcher(href).matches()) {
      return node;
    }
    Address address = Address.of(href, page.path()).orElse(new Address("", ""));
    Document other = pages.get(address.path());
    Node target =
        other == null ? null : address.id().isEmpty() ? other.root() : target(other, address.id());
    return node.with(
        other == null || target == null
            ? List.of(Node.text(href, node.place()))
            : words(node, target, other, style));
  }

  /** The name of the target of a link or, for want of one, its id in brackets. */
  private List<Node> words(Node link, Node target, Document page, String style) {
    String id = target.id();
    Optional<List<Node>> name = Optional.empty();
    if (naming.add(page.path() + "#" + id)) {
      name = NodeNames.of(target, page, style).map(words -> Phrases.bare(fill(words, page)));
      naming.remove(page.path() + "#" + id);
    }
    if (name.isEmpty() && !id.isEmpty()) {
      faults.add(
          Fault.warning(
                  link.place(), id + " has no number and no title, so this link shows only its id")
              .withHint("give the link words: <<" + id + ",words>>"));
    }
    return name.orElse(
        List.of(Node.text(id.isEmpty() ? page.title() : "[" + id + "]", link.place())));
  }

  private @Nullable Node target(Document page, String id) {
    return targets.computeIfAbsent(page.path(), path -> page.targets()).get(id);
  }
}
