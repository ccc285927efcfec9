package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.Entry;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Reads the entries of a page's apparatus, and ties each by signs to where it occurs. */
public final class Apparatus {
  private final TreeBuilder tree;
  private final Map<String, Node> entries = new LinkedHashMap<>();
  private final Map<String, Integer> occurrences = new HashMap<>();

  private Apparatus(TreeBuilder tree) {
    this.tree = tree;
  }

  /** A {@code reading}, a {@code reconstruction} or an {@code error}. */
  public static Node read(Element block, BlockNote note, TreeBuilder tree) {
    List<Node> readings = new ArrayList<>(reading(Division.SOURCE_READING, "source", note, tree));
    readings.addAll(reading(Division.ADOPTED_READING, "adopted", note, tree));
    tree.here = note.placeIn("id", block.id());
    List<Reference> proofs = note.references("proof");
    var category = Entry.Category.valueOf(note.ours().orElseThrow().name());
    var kind = new Entry(category, proofs.isEmpty() ? null : proofs.get(0), "");
    Node entry = tree.container(kind, block.removeClass(note.style())).startingWith(readings);
    String name = "[" + note.style() + "]";
    if (entry.id().isEmpty()) {
      tree.report(
          note.error(name + " needs an id, by which its occurrences name it")
              .withHint("write [" + note.style() + "#some-id]"));
    }
    if (entry.child(Division.TITLE).isEmpty()) {
      tree.report(
          note.error(name + " needs a title").withHint("put a line such as .Short title above it"));
    }
    if (proofs.size() > 1 || (proofs.isEmpty() && note.is(Style.ERROR))) {
      tree.report(
          note.error(name + " needs one proof")
              .withHint("add proof=ID, naming a compute block that holds a refute and a check"));
    }
    return entry;
  }

  private static List<Node> reading(Division which, String name, BlockNote note, TreeBuilder tree) {
    String html = note.attributes().getOrDefault(name, "");
    Attributes lang = Attributes.NONE.withLang(tree.header.originalLang());
    return html.isEmpty()
        ? List.of()
        : List.of(
            new Node(which, lang, tree.here, tree.nodes(TreeBuilder.parse(html).childNodes())));
  }

  /**
   * The words of an occurrence, possibly none; {@link #sign(Node, TreeBuilder)} adds their sign
   * later.
   */
  static Node occurrence(Reference entry, List<Node> words) {
    return Node.of(new Inline.Signed(entry, null), entry.place(), words);
  }

  /** The occurrences that {@code app=} puts on a whole block. */
  static List<Node> occurrences(BlockNote note) {
    return note.references("app").stream().map(entry -> occurrence(entry, List.of())).toList();
  }

  /**
   * The page with a sign at each occurrence; occurrences and entries that have no match are
   * reported.
   */
  public static Node sign(Node root, TreeBuilder tree) {
    var apparatus = new Apparatus(tree);
    root.all(node -> node.kind() instanceof Entry && !node.id().isEmpty())
        .forEach(entry -> apparatus.entries.putIfAbsent(entry.id(), entry));
    Node signed = root.rewrite(apparatus::sign);
    apparatus.entries.forEach(apparatus::reportUnused);
    return signed;
  }

  private List<Node> sign(Node node) {
    if (node.kind() instanceof Inline.Signed words) {
      return sign(node, words.entry());
    }
    // A sign is a link, and so cannot stand in one.
    return node.kind() instanceof Inline.Link
        ? Stream.concat(
                Stream.of(node.pruned(Apparatus::isSign)), node.all(Apparatus::isSign).stream())
            .toList()
        : List.of(node);
  }

  private static boolean isSign(Node node) {
    return node.kind() instanceof Inline.Sign;
  }

  private List<Node> sign(Node words, Reference reference) {
    String id = reference.id();
    Node entry = entries.get(id);
    if (entry == null) {
      String hint = "add a [reading#" + id + "], or a reconstruction or an error";
      tree.report(
          Fault.error(reference.place(), "this page has no entry " + id + " in its apparatus")
              .withHint(Spelling.hint(id, entries.keySet(), hint)));
      return words.children();
    }
    Entry.Category category = ((Entry) entry.kind()).category();
    String own = id + "-at-" + occurrences.merge(id, 1, Integer::sum);
    tree.ids.add(own, null, reference.place());
    var kind = new Inline.Sign("#" + id, category, Phrases.text(entry.part(Division.TITLE)));
    Node sign = Node.of(kind, reference.place()).withId(own);
    return words.children().isEmpty()
        ? List.of(sign)
        : List.of(words.with(new Inline.Signed(reference, category)), sign);
  }

  private void reportUnused(String id, Node entry) {
    if (!occurrences.containsKey(id)) {
      tree.report(
          Fault.error(entry.place(), "no place in the text has the sign of " + id)
              .withHint(
                  "write app:"
                      + id
                      + "[…] around words, or app="
                      + id
                      + " on a formula or a passage"));
    }
  }
}
