package eliminant.internal.render.asciidoc;

import static eliminant.internal.render.asciidoc.Pages.assertHolds;
import static eliminant.internal.render.asciidoc.Pages.clean;
import static eliminant.internal.render.asciidoc.Pages.faults;
import static eliminant.internal.render.asciidoc.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.fault.Place;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ApparatusTest {
  private static final String ENTRY = "\n\n.A letter\n[reading#g]\nWhy.";

  @Test
  void anEntryKnowsItsOccurrences() {
    Draft draft =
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
    Draft.Intervention reading = draft.apparatus().get(0);
    assertEquals(List.of("g-at-1", "g-at-2", "g-at-3", "g-at-4"), reading.occurrences());
    assertEquals(
        "‹\\gamma, \\delta› &lt;b&gt; / <em>y</em>",
        Pages.filled(draft, reading.source() + " / " + reading.adopted()));
    assertEquals(
        "<p>See <a href=\"../a.html#p\">it</a>.</p>",
        draft.excerpt(reading.reason(), "sub/list.adoc"));
    Draft.Intervention error = draft.apparatus().get(1);
    assertEquals(new Draft.Reference("signs", new Place("a.adoc", 19, 20, 5)), error.proof());
    assertEquals("<p>One.</p><p>Two.</p>", error.reason());

    Element page = Jsoup.parse(Pages.filled(draft, draft.body()));
    assertEquals("un ‹y]› b ]", page.select("span.app.reading").text());
    assertEquals(
        "Corrected reading: The \"letter\" y", page.select("#g-at-2[href=#g]").attr("aria-label"));
    assertEquals(1, page.select("#p.intervened.reading > .passage-marks > #g-at-1").size());
    assertEquals(List.of("#g", "#wrong"), page.select("#e > .equation-marks > a").eachAttr("href"));
    assertEquals("b.html#signs", page.select("#wrong.error > :last-child > a").attr("href"));
  }

  @Test
  void aSignNeverStandsInsideALink() {
    assertHolds("</span></a><a class=\"app-sign", html("link:b.html[app:g[x]]" + ENTRY));
  }

  @Test
  void marksAndEntriesMustMatch() {
    assertEquals(
        "a.adoc:1:7 this page has no entry h in its apparatus\na.adoc:4:10 no place in the text is marked g",
        faults("A app:h[x]" + ENTRY));
    assertEquals(
        "a.adoc:1:11 this page has no entry h in its apparatus",
        faults("[stem,app=h]\n++++\nx\n++++"));
  }

  @Test
  void markedWordsMayNotOverlapOtherMarkup() {
    assertEquals(
        "a.adoc:1:8 these marked words overlap other markup", faults("_a app:g[b_ c]" + ENTRY));
  }

  @Test
  void anEntryNeedsAnIdATitleAndForAnErrorAProof() {
    assertEquals(
        """
        a.adoc:1:1 [error] needs an id, by which its occurrences are marked
        a.adoc:1:1 [error] needs a title
        a.adoc:1:1 [error] needs one proof""",
        faults("[error]\nWhy."));
  }

  @Test
  void theListStandsAlone() {
    assertTrue(clean("A.\n\napparatus::[]").listsApparatus());
    assertFalse(clean("`+apparatus::[]+`").listsApparatus());
    assertEquals(
        "a.adoc:2:1 apparatus::[] must stand alone, between blank lines",
        faults("A.\napparatus::[]"));
  }
}
