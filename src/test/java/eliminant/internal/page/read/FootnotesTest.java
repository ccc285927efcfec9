package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootnotesTest {
  @Test
  void aFootnoteWithinALinkKeepsItsText() {
    String page = html("<<u,A footnote:[B.] c>> [[u]]");
    assertEquals("1. B.", Jsoup.parse(page).select("#footnotes").text());
  }

  @Test
  void aPageMayStartAfterAGivenNumber() {
    String page = html("= T\n:footnote-number: 10\n\nA.footnote:[B.]");
    assertEquals("A.[11] 11. B.", Jsoup.parse(page).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[cols=\"a\"]\n|===\n|Units.footnote:[Two.]\n|===",
        "[cols=a]\n|===\n|\n[cols=a]\n!===\n!Units.footnote:[Two.]\n!===\n|===",
        "[cols=a]\n|===\n|\n== Units.footnote:[Two.]\n|===",
        "== Units.footnote:[Two.]",
        "[#u]\n== Units.footnote:[Two.]\n\nSee <<u>>.",
        "[discrete]\n== Units.footnote:[Two.]",
        ".Units.footnote:[Two.]\n[#t]\nText.",
        ".Units.footnote:[Two.]\n[lemma#t]\n====\nText.\n====",
        "Units.footnote:[Two.]:: Text."
      })
  void footnotesAreNumberedInReadingOrderWhereverTheyStand(String middle) {
    Document page =
        Jsoup.parse(
            html(
                "= T\n\nA.footnote:a[One.]\n\n" + middle + "\n\nB.footnote:[Three.] footnote:a[]"));
    assertEquals(List.of("[1]", "[2]", "[3]", "[1]"), page.select("sup").eachText());
    assertEquals(List.of("1. One. 2. Two. 3. Three."), page.select("#footnotes").eachText());
    for (String link : page.select("a[href]").eachAttr("href")) {
      assertEquals(1, page.select("[id=" + link.substring(1) + "]").size(), link);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bound [Ames] again", "Bound.footnote:[N.]"})
  void aLinkToATitleWithBracketsDoesNotEndAFootnote(String title) {
    Document page =
        Jsoup.parse(html("A.footnote:[See <<t>> here.]\n\n." + title + "\n[lemma#t]\nB."));
    assertEquals("A.[1]", page.expectFirst("p").text());
    assertTrue(page.expectFirst("#_footnotedef_1").text().endsWith(" here."));
  }
}
