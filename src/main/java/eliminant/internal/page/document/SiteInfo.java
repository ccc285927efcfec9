package eliminant.internal.page.document;

import java.util.ArrayList;
import java.util.List;

/**
 * What every page of a site shows about the whole.
 *
 * @param title plain text
 * @param shortTitle what the top bar calls it
 * @param url the address of the root of the site, with its last slash; empty where none is set
 * @param authors as citations name them
 * @param navigation in reading order, with the front page first
 * @param interactive whether the site has the engine, so that its pages may offer to run it
 * @param stylesheets the addresses of its own, from its root
 */
public record SiteInfo(
    String title,
    String shortTitle,
    String url,
    List<String> authors,
    List<Page> navigation,
    boolean interactive,
    List<String> stylesheets) {
  public static final String FRONT = "index.html";
  public static final String EXAMPLES = "examples/";

  /** What a host shows for any address that it does not have. It is in no list of pages. */
  public static final String NOT_FOUND = "404.html";

  /** The file of the sources that, if it is there, is taken for the site as a book. */
  public static final String BOOK = "book.pdf";

  /** A page, by its path from the root of the site and its short name in plain text. */
  public record Page(String path, String name) {}

  /**
   * The one public address of a file or folder, with nothing that would upset BibTeX; empty if the
   * site has none. That of an {@code index.html} is its folder.
   */
  public String address(String path) {
    String base = Href.escaped(url, ":/%@!$&'()*+,;=[]");
    return base.isEmpty() ? "" : base + Href.of(path.replaceFirst("(^|/)index\\.html$", "$1"));
  }

  /** The same site, once it is known whether it has the engine, a book and style sheets. */
  public SiteInfo offering(boolean engine, boolean book, List<String> sheets) {
    List<Page> links = new ArrayList<>(navigation);
    if (book) {
      links.add(new Page(BOOK, "PDF"));
    }
    return new SiteInfo(
        title, shortTitle, url, authors, links, engine, sheets.stream().map(Href::of).toList());
  }
}
