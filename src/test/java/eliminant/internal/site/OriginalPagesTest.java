package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginalPagesTest extends SiteFixture {
  private static final String HEADER =
      """
      = Edition
      :site-url: https://example.org/ed
      :original-lang: fr
      :article-title: Sur <x> & y
      :article-author: A. Untel
      :article-journal: Annales
      :article-volume: 3
      :article-year: 1850
      :article-pages: 10–16

      """;

  private static String passage(String attributes, String text) {
    return "[passage" + attributes + "]\n====\n" + text + "\n====\n\n";
  }

  private Document built(String body) {
    source.write("index.adoc", HEADER + body);
    buildWell();
    return page("index.html");
  }

  @Test
  void aBreakLeavesItsWordWhole() {
    Document page = built(passage("#a", "Le détermipb:11[]nant.") + "See <<page-11>>.");
    assertEquals("Le déterminant.", page.select(".original").text());
    assertEquals("11", page.getElementById("page-11").attr("data-page"));
    assertEquals("p. 11", page.select(".paragraph a[href=#page-11]").text());
    assertTrue(out.read("assets/search-index.js").contains("Le déterminant."));
  }

  @Test
  void aPassageIsCitedByThePagesThatTheBreaksShow() {
    Document page =
        built(
            passage("#first", "Un <<foot>>, pb:11[]deux.")
                + passage(".footnote#foot,label=*", "Note.")
                + passage("#second", "Trois.")
                + passage("#third", "pb:12[]Quatre.")
                + passage("#fourth", "Cinq pb:15[inferred]six.")
                + passage("#fifth", "pb:16[]\n\n[stem]\n++++\nx\n++++"));
    assertEquals(
        List.of(
            "pp. 10–11",
            "p. 10",
            "p. 11",
            "within pp. 12–14 (inferred)",
            "within pp. 12–15 (inferred)",
            "p. 16"),
        page.select(".passage-citation p").eachText().stream()
            .map(text -> text.replaceAll(".*\\(1850\\), |\\. In .*", ""))
            .toList());
    assertEquals(
        "A. Untel, “Sur <x> & y”, Annales, 3 (1850), p. 11."
            + " In Edition, https://example.org/ed/#second",
        page.select("#second .passage-citation p").text());
  }

  @Test
  void aScanIsLinkedAndPublished() {
    source.write("scans/p 11.png", "");
    Document page =
        built(
            "A pb:11[scan=scans/p 11.png] b pb:xii[inferred, scan=\"https://example.org/a,b?c&d\"].");
    assertEquals("scans/p 11.png", page.select("#page-11.pictured:not(.inferred)").attr("href"));
    assertEquals(
        "https://example.org/a,b?c&d",
        page.select("#page-xii.inferred:not(.pictured)").attr("href"));
    assertTrue(out.has("scans/p 11.png"));
  }

  @Test
  void aListingShowsTheMacro() {
    assertEquals(
        "pb:1[] pb:2[] pb:3[]",
        built("`+pb:1[]+` \\pb:2[]\n\n----\npb:3[]\n----").select(".text").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a pb:[] | 11:3: error: this page break needs the number of the page that begins
          pb::11[] | 11:1: error: this page break needs the number of the page that begins
          a pb:11[infered] | 11:3: error: a page break takes only inferred and scan=
          a pb:11[scan=javascript:f()] | 11:3: error: a scan is a file of the site or a web address, written out in full
          a pb:11[scan=none.png] | 11:3: error: broken link: the site has no none.png
          pb:11[] a pb:11[] | 11:11: error: the id page-11 is used twice on this page
          <<a,b pb:11[] c>> [[a]] | 11:7: error: a page break cannot stand within a link
          stem:[a pb:11[] b] | 11:9: error: a page break cannot stand within a formula
          """)
  void aBadBreakIsReportedWithItsPlace(String text, String fault) {
    source.write("index.adoc", HEADER + text + "\n");
    assertEquals(List.of("index.adoc:" + fault), errors());
  }

  @Test
  void aBreakCannotStandInATranslation() {
    source.write("index.adoc", HEADER + passage("#a", "Un.\n\n[translation]\nOpb:11[]ne."));
    assertEquals(
        List.of("index.adoc:16:2: error: a page of the original cannot begin in the translation"),
        errors());
  }
}
