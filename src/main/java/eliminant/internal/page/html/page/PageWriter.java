package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes one resolved page. The result depends on the arguments alone. */
public final class PageWriter {
  private PageWriter() {}

  public static Faulted<Written> write(Document page, SiteInfo site, Typesetter typesetter) {
    var writer =
        new NodeWriter(
            page.path(), typesetter, site.interactive(), OriginalPages.citations(page, site));
    Node root = page.root();
    List<Node> title =
        root.child(Division.TITLE)
            .map(Node::children)
            .orElseGet(() -> List.of(Node.text(page.title(), root.place())));
    List<Frame.Heading> headings = new ArrayList<>();
    for (Node heading : page.headings()) {
      if (!heading.id().isEmpty()) {
        int level = ((Block.Heading) heading.kind()).level();
        String html = writer.write(Phrases.bare(heading.children()));
        headings.add(new Frame.Heading(level, heading.id(), html));
      }
    }
    String titleHtml = writer.write(title);
    String body =
        writer.write(root.without(Division.TITLE, Division.BYLINE)) + writer.marks.panels();
    var content =
        new Frame.Content(
            page.path(), titleHtml, writer.text(title), page.attributes(), headings, body, "");
    String byline = root.child(Division.BYLINE).map(writer::write).orElse("");
    Map<String, String> files = new TreeMap<>(writer.displays.downloads());
    files.put(page.path(), Frame.render(content, byline, Switches.of(page), site));
    PageIndex index = PageIndex.of(page, content.title(), writer);
    return new Faulted<>(Written.of(files, Map.of(page.path(), ids(page)), index), writer.faults());
  }

  private static List<String> ids(Document page) {
    List<String> ids = new ArrayList<>(Frame.ids(List.of()));
    for (Node node : page.root().all()) {
      String name = node.is(Inline.Span.ANCHOR) ? node.attributes().others().get("name") : null;
      if (name != null || !node.id().isEmpty()) {
        ids.add(name != null && node.id().isEmpty() ? name : node.id());
      }
    }
    return ids;
  }
}
