package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Article;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.PageRange;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.template.Template;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The HTML that ties an edition to the pages of its original: their starts, and citations. */
final class OriginalPages {
  private static final Template CITATION = Template.load("theme/templates/passage-citation");
  private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(avif|gif|jpe?g|png|svg|webp)");

  private record Cited(
      String id,
      String fragment,
      String authors,
      Article article,
      String issue,
      String pages,
      SiteInfo site,
      String address) {}

  private OriginalPages() {}

  /** A link with no text, to the scan if there is one, and else to itself. */
  static String start(Inline.OriginalPage page, Node node) {
    String scan = node.attributes().others().getOrDefault("href", "");
    boolean pictured = Href.isRelative(scan) && PICTURE.matcher(scan).matches();
    String classes =
        "original-page"
            + (page.inferred() ? " inferred" : "")
            + (scan.isEmpty() ? "" : " scanned")
            + (pictured ? " pictured" : "");
    String name =
        "Page %s of the original begins here%s%s"
            .formatted(
                page.number(),
                page.inferred() ? " (inferred)" : "",
                scan.isEmpty() ? "" : "; open its scan");
    String self = scan.isEmpty() ? "#" + Href.of(node.id()) : "";
    return Tags.element(
        "a",
        classes,
        node.attributes(),
        "",
        "href",
        self,
        "data-page",
        page.number(),
        "title",
        name);
  }

  /** From the id of a passage to its citation, which is empty on a page that names no article. */
  static UnaryOperator<String> citations(Document page, SiteInfo site) {
    Article article = Article.of(page.attributes());
    if (article == null) {
      return id -> "";
    }
    Map<String, PageRange> ranges = PageRange.ofPassages(page, article);
    String authors = article.author().strip();
    String address = site.url().isEmpty() ? Href.of(page.path()) : site.address(page.path());
    return id -> {
      String pages = Optional.ofNullable(ranges.get(id)).map(PageRange::text).orElse("");
      return CITATION.render(
          new Cited(id, Href.of(id), authors, article, article.issue(), pages, site, address));
    };
  }
}
