package eliminant.internal.page.html.example;

import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.support.data.PlainData;
import eliminant.internal.support.fault.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How an example stands in the site today, which no record keeps. Addresses are from its root.
 *
 * @param link the address of its passage; empty if that is gone
 * @param block the address of its block; empty if it is withdrawn
 * @param notice its notice as the page has it, with its links; then the footnotes that it calls
 * @param successor for a withdrawn example, the id that has taken its place; else empty
 * @param replaced whether the author named that one, rather than its having the same mathematics
 */
public record Setting(
    String link, String block, List<Node> notice, String successor, boolean replaced) {
  /** A page at the root, to which the addresses in a notice are relative. */
  private static final String ROOT = "notice.html";

  public static Setting withdrawn(String link, String successor, boolean replaced) {
    return new Setting(link, "", List.of(), successor, replaced);
  }

  public static Setting ofFormula(ExampleContent.Location formula) {
    String address = ExamplePaths.of(formula.page(), formula.passage());
    return new Setting(address, address, List.of(), "", false);
  }

  /** That of a computation on a resolved page. It does not depend on the lines of the source. */
  public static Setting of(Node computation, Document page) {
    ComputeBlock block = ((Block.Computation) computation.kind()).block();
    List<Node> notice =
        computation.child(Division.NOTICE).map(node -> copy(node, page)).orElse(List.of());
    return new Setting(
        ExamplePaths.of(page.path(), block.passage().isEmpty() ? block.id() : block.passage()),
        ExamplePaths.of(page.path(), block.id()),
        PlainData.replace(notice, Place.class, place -> Place.of("")),
        "",
        false);
  }

  private static List<Node> copy(Node notice, Document page) {
    Set<Integer> called = new HashSet<>();
    Node words =
        notice.map(
            node ->
                node.kind() instanceof Inline.FootnoteCall call
                    ? firstOrRepeated(node, call.number(), called.add(call.number()))
                    : node.withId(""));
    List<Node> notes =
        page.root().part(Division.FOOTNOTES).stream()
            .filter(n -> n.kind() instanceof Block.Footnote f && called.contains(f.number()))
            .toList();
    String lang = notice.attributes().lang();
    Attributes language = Attributes.NONE.withLang(lang.isEmpty() ? page.attribute("lang") : lang);
    List<Node> parts =
        List.of(
            words.with(Division.PARAGRAPH).with(language),
            new Node(Division.FOOTNOTES, language.withId("footnotes"), notice.place(), notes));
    return moved(parts.subList(0, notes.isEmpty() ? 1 : 2), page.path(), ROOT);
  }

  /** A footnote links back to its first call, which on the page may be outside the notice. */
  private static Node firstOrRepeated(Node call, int number, boolean first) {
    return call.with(new Inline.FootnoteCall(number, !first))
        .withId(first ? "_footnoteref_" + number : "");
  }

  /** The notice, for the page at a path. */
  List<Node> noticeAt(String path) {
    return moved(notice, ROOT, path);
  }

  private static List<Node> moved(List<Node> nodes, String from, String to) {
    return nodes.stream()
        .map(top -> top.map(node -> NodeAddresses.changed(node, at -> Href.move(at, from, to))))
        .toList();
  }
}
