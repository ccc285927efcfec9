package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** What the pages of an example take from the site as it is today. */
class ExampleSettingTest extends SiteFixture {
  private static final String NOTICE =
      """
      [notice]
      See <<here>>, xref:../index.adoc[the front] and https://example.org/[this].footnote:[A <<here,note>>.]
      """;

  private void chapter(String body) {
    source.write("index.adoc", "= Front\n");
    source.write("part/a.adoc", "= A\n\nFirst.footnote:[Another.]\n\n[#here]\n== Here\n" + body);
  }

  private void release() {
    Run run = Run.of("release", source);
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void aNoticeKeepsItsLinksAndFootnotes() {
    chapter(block("#one", "show 1") + NOTICE);
    release();
    buildWell();
    for (String folder : List.of("examples/one/", "examples/one/v1/")) {
      Document page = page(folder + "index.html");
      page.setBaseUri("https://site/" + folder);
      assertEquals(
          List.of(
              "https://site/part/a.html#here",
              "https://site/index.html",
              "https://example.org/",
              "https://site/" + folder + "#_footnotedef_2"),
          page.select("#statement + .paragraph a").eachAttr("abs:href"));
      assertEquals(List.of("2. A note."), page.select("#footnotes .footnote").eachText());
      assertEquals(
          List.of("https://site/" + folder + "#_footnoteref_2", "https://site/part/a.html#here"),
          page.select("#_footnotedef_2 a").eachAttr("abs:href"));
      assertEquals(1, page.select("#_footnoteref_2").size());
      assertEquals("https://site/part/a.html#one", page.select(".block-link").attr("abs:href"));
    }
  }

  @Test
  void aCorrectedTitleOrNoticeIsANewVersionWithTheSameFingerprint() {
    for (String words : List.of("Wrong;Old.", "Right;Old.", "Right;New.", "Right;New.")) {
      String[] parts = words.split(";", -1);
      chapter("\n." + parts[0] + block("#one", "show 1") + "[notice]\n" + parts[1] + "\n");
      release();
    }
    buildWell();
    Document first = page("examples/one/v1/index.html");
    Document last = page("examples/one/v3/index.html");
    assertEquals("Wrong Old.", first.select("h1, #statement + .paragraph").text());
    assertEquals("Right New.", last.select("h1, #statement + .paragraph").text());
    assertEquals(first.select(".fingerprint").text(), last.select(".fingerprint").text());
    assertEquals(3, last.select(".versions tbody tr").size());
    assertTrue(first.select(".standing").text().endsWith("which has the same mathematics."));
    assertEquals("webpage", last.select("[name=z:itemType]").attr("content"));
  }

  @Test
  void anAuthorNamesTheSuccessorOfAnExample() {
    chapter(block("#one", "show 1") + block("#two", "show 2"));
    release();
    chapter(block("#both,replaces=\"one, two\"", "show [1, 2]"));
    buildWell();
    Document page = page("examples/two/v1/index.html");
    assertTrue(page.select(".standing").text().startsWith("Replaced. The example both has taken"));
    assertEquals("../../../examples/both/index.html", page.select(".standing a").attr("href"));
    assertEquals(List.of(), page.select(".standing.withdrawn"));
    assertTrue(out.read("examples/index.json").contains("\"successor\": \"both\""));

    chapter(
        block("#a,replaces=\"one, tow, a\"", "show 1")
            + block("#b,replaces=one", "show 1")
            + block(",replaces=two", "show 1"));
    assertEquals(
        List.of(
            "part/a.adoc:8:27: error: no withdrawn example has the id tow",
            "part/a.adoc:8:32: error: no withdrawn example has the id a",
            "part/a.adoc:14:21: error: a already replaces one",
            "part/a.adoc:20:19: error: only a block with an id can replace an example"),
        errors());
  }
}
