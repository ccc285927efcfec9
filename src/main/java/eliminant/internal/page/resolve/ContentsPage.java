package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.ItemList;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The front page of a site that has none: a list of its pages. */
public final class ContentsPage {
  static final String TITLE = "Contents";

  private ContentsPage() {}

  public static Document of(List<Document> pages) {
    Place place = Place.of("");
    List<Node> items = new ArrayList<>();
    for (Document page : pages.stream().filter(Document::isListed).toList()) {
      var link = new Inline.Link(Href.of(page.path()), false);
      Node words = Node.of(link, place, Node.text(page.title(), place));
      items.add(Node.of(Division.ITEM, place, Node.of(Division.PLAIN, place, words)));
    }
    Node title = Node.of(Division.TITLE, place, Node.text(TITLE, place));
    Node list = Node.of(new ItemList(ItemList.Type.BULLETS, "", "", false), place, items);
    return Document.of("index.adoc", Map.of("lang", "en"), title, list);
  }
}
