package eliminant.internal.page.resolve;

import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.fault.Faulted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills in all that a page takes from its computations and from other pages. */
public final class SiteResolver {
  private SiteResolver() {}

  /** The same pages, in the same order, each with all that a writer needs. */
  public static Faulted<List<Document>> resolve(List<Document> pages, Results results) {
    Map<String, String> homes = new HashMap<>();
    for (Document page : pages) {
      for (Block.Computation computation : page.root().all(Block.Computation.class)) {
        homes.putIfAbsent(computation.block().id(), page.path());
      }
    }
    List<Document> filled =
        pages.stream()
            .map(
                page ->
                    page.map(node -> FormulaCounts.fill(fill(node, page, results, homes), pages)))
            .toList();
    return LinkTexts.fill(filled)
        .then(
            site -> Faulted.of(site.stream().map(page -> ApparatusList.fill(page, site)).toList()));
  }

  /** A node with its result; {@code homes} has the path of each block's page, by the block's id. */
  private static Node fill(Node node, Document page, Results results, Map<String, String> homes) {
    if (node.kind() instanceof Block.Computation computation) {
      ComputeBlock block = computation.block();
      return node.with(new Block.Computation(block, results.blocks().get(block)));
    } else if (node.kind() instanceof Inline.Computed value) {
      InlineDisplay result = results.values().get(value);
      return node.with(
          new Inline.Computed(value.block(), value.expression(), value.origin(), result));
    } else if (node.kind() instanceof Block.Entry entry && entry.proof() != null) {
      String home = homes.getOrDefault(entry.proof().id(), page.path());
      String path = home.equals(page.path()) ? "" : Href.rootOf(page.path()) + Href.of(home);
      return node.with(
          new Block.Entry(entry.category(), entry.proof(), path + "#" + entry.proof().id()));
    }
    return node;
  }
}
