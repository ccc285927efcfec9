package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** What a site gives to its host, to search engines and to link previews. */
class PublishingTest extends SiteFixture {
  private static final String URL = "https://example.org/a&b/";
  private static final String FRONT = "= Q&A\n:site-url: " + URL + "\n:description: \"Why\"\n";

  @Test
  void eachPageHasOneAddressInItsTagsAndInTheSitemap() {
    source.write("index.adoc", FRONT + block("#one", "show 1"));
    source.write("notes/index.adoc", "= Notes\n").write("notes/my-index.adoc", "= Été\n");
    source.write("404.adoc", "= Lost\n");
    buildWell();
    List<String> paths = List.of("", "examples/", "examples/one/", "notes/", "notes/my-index.html");
    assertEquals(
        paths.stream().map(path -> URL + path).toList(),
        Jsoup.parse(out.read("sitemap.xml"), Parser.xmlParser()).select("loc").eachText());
    for (String path : paths) {
      Document page = page(path.endsWith(".html") ? path : path + "index.html");
      assertEquals(URL + path, page.select("[rel=canonical]").attr("href"));
      assertEquals(URL + path, page.select("[property=og:url]").attr("content"));
    }
    assertEquals(
        List.of("\"Why\"", "website", "Q&A", "Q&A", URL),
        page("index.html").select("[property^=og:]").eachAttr("content"));
  }

  @Test
  void aShortTitleStandsOnlyInTheTopBar() {
    source.write("index.adoc", FRONT + ":site-short-title: Brief\n");
    buildWell();
    assertEquals("Brief", page("index.html").select(".site-title").text());
    assertEquals("Q&A", page("index.html").select("[property=og:site_name]").attr("content"));
  }

  @Test
  void aSitemapNeedsAnAddressAndGivesWayToTheAuthors() {
    source.write("index.adoc", "= Front\n");
    buildWell();
    assertFalse(out.has("sitemap.xml"));
    source.write("index.adoc", FRONT).write("sitemap.xml", "mine");
    buildWell();
    assertEquals("mine", out.read("sitemap.xml"));
  }

  @Test
  void thePageForAMissingAddressIsListedNowhereAndLinksFromAnywhere() {
    source.write("index.adoc", FRONT).write("last.adoc", "= Last\n");
    source.write("404.adoc", "= Lost\n\nUnfindable. xref:last.adoc[]\n");
    buildWell();
    out.contents()
        .forEach(
            (path, text) ->
                assertTrue(
                    path.equals("404.html")
                        || path.equals(".eliminant")
                        || !(text.contains("404.html") || text.contains("Unfindable")),
                    path));
    Document lost = Jsoup.parse(out.read("404.html"), URL + "no/such/page");
    assertEquals(URL + "last.html", lost.selectFirst(".text a").absUrl("href"));
    assertEquals(URL + "assets/theme.js", lost.selectFirst("script[defer]").absUrl("src"));
    assertEquals(List.of(), lost.select("[rel=canonical]"));
  }
}
