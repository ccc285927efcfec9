package eliminant.internal.page.html.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.read.Page;
import eliminant.internal.page.read.Pages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class FrameTest {
  private static final SiteInfo SITE =
      new SiteInfo(
          "A <b> & \"C\"",
          "A <b> & \"C\"",
          "https://example.org/edition/",
          List.of(),
          List.of(
              new SiteInfo.Page("index.html", "Home"),
              new SiteInfo.Page("notes/é #1.html", "<First>"),
              new SiteInfo.Page("last.html", "Last")),
          false,
          List.of());
  private static final Map<String, String> ARTICLE =
      Map.of(
          "article-title", "Sur \"x\" < y",
          "article-author", "A. One; B. Two",
          "article-journal", "Annales",
          "article-volume", "7",
          "article-year", "1888",
          "article-pages", "60–65",
          "original-lang", "de");

  private static Document render(Map<String, String> attributes) {
    var page =
        new Frame.Content("notes/é #1.html", "<em>One</em>", "One", attributes, List.of(), "", "");
    return Jsoup.parse(Frame.render(page, SITE));
  }

  private static List<String> tags(Document page) {
    return page.select("meta[name^=citation_]").stream()
        .map(tag -> tag.attr("name").substring("citation_".length()) + "=" + tag.attr("content"))
        .toList();
  }

  @Test
  void linksAreRelativeAndNamesStayText() {
    Document page = render(Map.of());
    assertEquals("One · A <b> & \"C\"", page.title());
    assertEquals("<First>", page.select("[aria-current=page]").text());
    assertEquals("../notes/%C3%A9%20%231.html", page.select("[aria-current=page]").attr("href"));
    assertEquals(List.of("../index.html", "../last.html"), page.select("a[rel]").eachAttr("href"));
    assertEquals(
        "https://example.org/edition/notes/%C3%A9%20%231.html",
        page.select("[rel=canonical]").attr("href"));
  }

  @Test
  void anArticleHasItsReferenceAndTags() {
    Document page = render(ARTICLE);
    assertEquals("Annales, 7 (1888), 60–65.", page.select(".article-reference").text());
    assertEquals(
        List.of(
            "title=Sur \"x\" < y",
            "author=A. One",
            "author=B. Two",
            "language=de",
            "journal_title=Annales",
            "volume=7",
            "publication_date=1888",
            "firstpage=60",
            "lastpage=65"),
        tags(page));
  }

  @Test
  void theSeriesIsATag() {
    Map<String, String> attributes = new HashMap<>(ARTICLE);
    attributes.put("article-series", "3e série");
    assertEquals("series_title=3e série", tags(render(attributes)).get(5));
  }

  @Test
  void aGuessIsShownAsOneAndKeptOutOfTheTags() {
    Map<String, String> attributes = new HashMap<>(ARTICLE);
    attributes.put("article-unconfirmed", "");
    Document page = render(attributes);
    assertEquals(
        "Probably Annales, 7 (1888), 60–65 (unconfirmed).",
        page.select(".article-reference").text());
    assertEquals(4, tags(page).size());
  }

  @Test
  void onlyAWebAddressBecomesALink() {
    Document page = render(Map.of("article-title", "T", "article-source", "javascript:f()"));
    assertTrue(page.select(".article-reference a").isEmpty());
  }

  @Test
  void switchesAreOfferedOnlyForWhatThePageHolds() {
    String example = "[compute]\n----\nshow 1\n----\n\n";
    String passage = "[passage#p]\n====\nJa.\n\n[translation]\nYes.\n====\n\n";
    assertEquals("", switches(example));
    assertEquals("German Both English", switches(passage));
    assertEquals(
        "German Both English Notes Examples", switches(passage + example + "[note.mine]\nA."));
  }

  private static String switches(String text) {
    var page = Pages.clean("= T\n:original-lang: de\n\n" + text).document();
    byte[] html = PageWriter.write(page, SITE, Page.AS_TEX).value().files().get("a.html");
    return Jsoup.parse(new String(html, UTF_8)).select(".switches").text();
  }
}
