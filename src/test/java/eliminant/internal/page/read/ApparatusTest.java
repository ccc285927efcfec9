package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Place;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ApparatusTest {
  private static final String ENTRY = "\n\n.A letter\n[reading#g]\nWhy.";

  @Test
  void anEntryKnowsItsOccurrences() {
    Page read =
        clean(
            Pages.ARTICLE
                + """
                [passage#p,app=g]
                ====
                L'app:g[_un_ stem:[y\\]] link:b.html[b] \\]] et app:g[].

                [stem#e,app="g,wrong"]
                ++++
                y
                ++++
                ====

                .The "letter" stem:[y]
                [reading#g,source="stem:[\\gamma, \\delta] <b>",adopted="_y_"]
                See <<p,it>>.

                .A sign
                [error#wrong,proof=signs]
                ****
                One.

                Two.
                ****
                """);
    Node reading = read.target("g");
    assertEquals(
        "‹\\gamma, \\delta› &lt;b&gt;", Page.html(reading.part(Block.Division.SOURCE_READING)));
    assertEquals("<em>y</em>", Page.html(reading.part(Block.Division.ADOPTED_READING)));
    Node error = read.target("wrong");
    assertEquals(
        new Reference("signs", new Place("a.adoc", 19, 20, 5)),
        ((Block.Entry) error.kind()).proof());
    assertEquals("<p>One.</p>\n<p>Two.</p>\n", Page.html(error.without(Block.Division.TITLE)));
    Element page = Jsoup.parse(read.body());
    assertEquals(
        List.of("g-at-1", "g-at-2", "g-at-3", "g-at-4"),
        page.select("button[popovertarget=page:popover:g]").eachAttr("id"));
    assertEquals("un ‹y]› b ]", page.select("span.app.reading").text());
    assertEquals("Corrected reading: The \"letter\" y", page.select("#g-at-2").attr("aria-label"));
    assertEquals(1, page.select("#p.intervened.reading > .passage-marks #g-at-1").size());
    assertEquals(
        List.of("g-at-4", "wrong-at-1"),
        page.select("#e > .equation-marks .app-sign").eachAttr("id"));
    assertEquals("#signs", page.select("#wrong.error > :last-child > a").attr("href"));
  }

  @Test
  void aSignNeverStandsInsideALink() {
    assertHolds("</span></a><span class=\"app-fold", html("link:b.html[app:g[x]]" + ENTRY));
  }

  @Test
  void marksAndEntriesMustMatch() {
    assertEquals(
        "a.adoc:1:7 this page has no entry h in its apparatus\na.adoc:4:10 no place in the text has the sign of g",
        faults("A app:h[x]" + ENTRY));
    assertEquals(
        "a.adoc:1:11 this page has no entry h in its apparatus",
        faults("[stem,app=h]\n++++\nx\n++++"));
  }

  @Test
  void markedWordsMayNotOverlapOtherMarkup() {
    assertEquals(
        "a.adoc:1:8 the words of this app: macro overlap other markup",
        faults("_a app:g[b_ c]" + ENTRY));
  }

  @Test
  void anEntryNeedsAnIdATitleAndForAnErrorAProof() {
    assertEquals(
        """
        a.adoc:1:1 [error] needs an id, by which its occurrences name it
        a.adoc:1:1 [error] needs a title
        a.adoc:1:1 [error] needs one proof""",
        faults("[error]\nWhy."));
  }

  @Test
  void theListStandsAlone() {
    assertTrue(html("A.\n\napparatus::[]").contains("apparatus-list"));
    assertFalse(html("`+apparatus::[]+`").contains("apparatus-list"));
    assertEquals(
        "a.adoc:2:1 apparatus::[] must be on its own line, between blank lines",
        faults("A.\napparatus::[]"));
  }
}
