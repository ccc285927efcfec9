package eliminant.internal.page.print.latex;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.SiteInfo;
import java.util.List;
import java.util.Map;

/**
 * What is to be printed.
 *
 * @param pages resolved, in reading order; one alone makes an offprint, unless it is a book
 * @param versions by its id, each example whose mathematics is that of its last release
 */
public record Book(SiteInfo site, List<Document> pages, Map<String, Version> versions) {
  /** A released version, with its date as YYYY-MM-DD and its folder in the site. */
  public record Version(int number, String date, String folder) {}

  public Book offprint(Document page) {
    return new Book(site, List.of(page), versions);
  }

  boolean isOffprint() {
    return pages.size() == 1 && !pages.get(0).attribute("doctype").equals("book");
  }
}
