package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the search and the previews need to know of one page.
 *
 * @param path from the root of the site
 * @param previews the HTML of each numbered equation, theorem and reference, by its id
 * @param references the ids in other pages that it links to
 */
public record PageIndex(
    String path,
    String name,
    List<Item> items,
    Map<String, String> previews,
    List<Address> references) {
  /**
   * A stretch of text that the search can lead to.
   *
   * @param id where it stands; empty for the top of the page
   * @param kind such as {@code original}, {@code translation} or {@code note}; empty for other text
   */
  public record Item(String id, String kind, String title, String lang, String text) {}

  static PageIndex of(Document page, String title, NodeWriter writer) {
    Map<String, String> previews = new TreeMap<>();
    List<Address> references = new ArrayList<>();
    for (Node node : page.root().pruned(part -> part.kind() instanceof Inline.Check).all()) {
      if (node.is(Division.EQUATION) && node.has(part -> part.is(Inline.Span.LABEL))) {
        previews.put(node.id(), writer.write(node.with(node.without(Division.TITLE))).strip());
      } else if (!node.id().isEmpty()
          && !Block.Theorem.isAnswer(node)
          && (node.kind() instanceof Block.Theorem || node.is(Division.REFERENCE))) {
        previews.put(node.id(), writer.write(node.pruned(PageIndex::isLeftOutOfPreview)).strip());
      } else if (node.kind() instanceof Block.EquationLines) {
        previews.putAll(EquationLinesWriter.previews(node, writer));
      } else if (node.kind() instanceof Inline.Link link
          && link.href().contains(".html#")
          && Href.isRelative(link.href())) {
        Address.of(link.href(), page.path()).ifPresent(references::add);
      }
    }
    String name = page.attributes().getOrDefault("nav-title", title);
    return new PageIndex(
        page.path(), name, SearchItems.of(page, title, writer), previews, references);
  }

  /** No answers, and no examples or pictures, whose addresses work only on their own page. */
  private static boolean isLeftOutOfPreview(Node node) {
    return node.kind() instanceof Block.Computation
        || Block.Theorem.isAnswer(node)
        || node.kind() instanceof Inline.Image
        || node.kind() instanceof Inline.RawHtml
        || node.is(Division.FIGURE);
  }
}
