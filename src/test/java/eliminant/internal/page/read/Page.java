package eliminant.internal.page.read;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.page.html.page.NodeWriter;
import eliminant.internal.page.resolve.Results;
import eliminant.internal.page.resolve.SiteResolver;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;

/** A page that has been read, as the tests look at it. */
public record Page(Document document, List<Fault> faults) {
  /** Sets a formula as ‹tex›. */
  public static final Typesetter AS_TEX =
      formula -> {
        String text = formula.tex().startsWith("⟦") ? formula.tex() : "‹" + formula.tex() + "›";
        return new Typeset.Html(text.replace("&", "&amp;").replace("<", "&lt;"), text);
      };

  List<Inline.Maths> formulas() {
    return document.root().all(Inline.Maths.class);
  }

  List<Inline.Computed> values() {
    return document.root().all(Inline.Computed.class);
  }

  List<ComputeBlock> blocks() {
    return document.root().all(Block.Computation.class).stream().map(c -> c.block()).toList();
  }

  /** The nodes that link to an address of the site, or load one. */
  List<Node> links() {
    return document.root().all().stream()
        .filter(n -> NodeAddresses.of(n).stream().anyMatch(Href::isRelative))
        .toList();
  }

  Node target(String id) {
    return document.targets().get(id);
  }

  /** The HTML of its resolved body. */
  String body() {
    var results = new Results(Map.of(), Map.of());
    Node root = SiteResolver.resolve(List.of(document), results).value().get(0).root();
    return html(root.without(Block.Division.TITLE)).strip();
  }

  /** HTML with ⟦id:expression⟧ for a value, and ⟦block id⟧ for a compute block. */
  static String html(List<Node> nodes) {
    Node shown = Node.of(Block.Division.GROUP, Place.of(""), nodes).rewrite(Page::standIn);
    return new NodeWriter("a.html", AS_TEX, false).write(shown.children());
  }

  private static List<Node> standIn(Node node) {
    if (node.kind() instanceof Inline.Computed value) {
      String tex = "⟦" + value.block().id() + ":" + value.expression() + "⟧";
      return List.of(node.with(new Inline.Maths(Formula.inline(tex), value.origin())));
    }
    return List.of(
        node.kind() instanceof Block.Computation
            ? Node.text("⟦block " + node.id() + "⟧", node.place())
            : node);
  }
}
