package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.document.Inline;
import eliminant.internal.support.fault.Place;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassagesTest {
  private static final String PASSAGE =
      Pages.ARTICLE
          + """
          [passage#p]
          ====
          Un.

          Deux <<eq-1>><<fn>>.

          [translation]
          One, two.

          [stem#eq-1,number=1]
          ++++
          f = 0
          ++++

          [stem]
          ++++
          a \\words{d’où}{whence} b
          ++++

          Trois.

          [translation]
          Three.
          ====

          [passage.footnote#fn,label="(*)"]
          ====
          Abel.

          [translation]
          Abel.
          ====
          """;

  private static String passage(String line, String content) {
    return Pages.ARTICLE + line + "\n====\n" + content + "\n====";
  }

  @Test
  void aRunOfOriginalsAndItsTranslationMakeARow() {
    Element page = Jsoup.parse(html(PASSAGE));
    assertEquals(
        List.of("permalink", "row", "equation", "equation", "row"),
        page.select("#p > *").eachAttr("class"));
    assertEquals(
        List.of("Un.", "Deux (1)(*).", "Trois."),
        page.select("#p .row > .original[lang=fr] > p").eachText());
    assertEquals(
        List.of("One, two.", "Three."),
        page.select("#p .row > .translation[lang=en] > p").eachText());
  }

  @Test
  void everyDisplayedFormulaHasALink() {
    Element page = Jsoup.parse(html(PASSAGE + "\n[stem]\n++++\n\\[z\\]\n++++"));
    assertEquals(
        List.of("#eq-1", "#p-2", "#formula-1"), page.select(".equation > a").eachAttr("href"));
    assertEquals("(1)", page.select("#eq-1 > .equation-number").text());
    assertEquals("‹z›", page.select("#formula-1 > .equation-body").text());
  }

  @Test
  void wordsInAFormulaAreSetInBothLanguages() {
    Element page = Jsoup.parse(html(PASSAGE));
    assertEquals("‹a \\text{d’où} b›", page.select("#p-2 > .original[lang=fr]").text());
    assertEquals("‹a \\text{whence} b›", page.select("#p-2 > .translation[lang=en]").text());
    assertEquals(1, page.select("#eq-1 > .equation-body").size());
  }

  @Test
  void badTexAfterWordsKeepsItsColumn() {
    Page read =
        clean(passage("[passage#p]", "[stem]\n++++\n\n a \\words{ou}{or else}\n  + \\foo\n++++"));
    for (Inline.Maths formula : read.formulas()) {
      int offset = formula.formula().tex().indexOf("\\foo");
      assertEquals(new Place("a.adoc", 10, 5, 4), formula.origin().place(offset, 4));
    }
    assertEquals(2, read.formulas().size());
  }

  @Test
  void aReferenceReadsAsTheNumberOrTheLabel() {
    String html = html(PASSAGE);
    assertHolds(
        "Deux\u00A0<a href=\"#eq-1\" class=\"equation-ref\">(1)</a><a href=\"#fn\" class=\"footnote-ref\">(*)</a>",
        html);
    assertEquals(
        List.of("(*) Abel.", "(*) Abel."),
        Jsoup.parse(html).select(".passage.footnote p").eachText());
  }

  @Test
  void anEditionNeedNotTranslate() {
    assertHolds(
        "<div class=\"row untranslated\"><div class=\"original\" lang=\"en\">",
        html("[passage#p]\n====\nA.\n===="));
  }

  @Test
  void aTranslationMayBeAnyBlock() {
    Element page =
        Jsoup.parse(html(passage("[passage#p]", "* un\n\n[translation]\n--\n* one\n--")));
    assertEquals(
        List.of("un", "one"), page.select(".original li, .row > .translation li").eachText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          [passage] ¦ A. ¦ 4:1 a passage needs an id, which is its permanent link
          [passage#p] ¦ // nothing ¦ 4:1 this passage is empty
          [passage#p] ¦ [translation]⏎A. ¦ 6:1 this translation has no original text before it
          [passage#p] ¦ A.⏎⏎[translation]⏎B.⏎⏎C. ¦ 4:1 warning: some text of this passage has no translation
          [passage#p] ¦ A.⏎⏎[translaton]⏎B. ¦ 8:2 there is no block style [translaton]
          [passage#p] ¦ A.⏎⏎[note]⏎B. ¦ 8:1 [note] is not allowed inside a passage
          [passage#p] ¦ [stem,numbr=1]⏎++++⏎x⏎++++ ¦ 6:7 [stem] has no attribute numbr
          [passage#p] ¦ [stem]⏎----⏎x⏎---- ¦ 6:1 [stem] must be followed by a block between ++++ lines
          [passage#p] ¦ A.⏎⏎[stem]⏎++++⏎x ¦ 9:1 this block is never closed
          [passage.footnote#p] ¦ A. ¦ 4:1 a footnote needs a label
          [passage#p,lang=de] ¦ A. ¦ 4:12 [passage] has no attribute lang
          [Passage#p] ¦ A. ¦ 4:2 there is no block style [Passage]
          [example] ¦ [translation]⏎A. ¦ 6:1 a translation must be directly inside a passage
          """)
  void aMalformedPassageIsReported(String line, String content, String fault) {
    assertEquals("a.adoc:" + fault, faults(passage(line, content.replace('⏎', '\n'))));
  }

  @Test
  void aTranslatedPageNamesItsOriginalLanguage() {
    assertHolds(
        "does not name the original language", faults(PASSAGE.replace(":original-lang: fr\n", "")));
  }

  @Test
  void aNoteIsAParagraphOrABlock() {
    assertEquals("<div class=\"note\" role=\"note\"><p>A.</p>\n</div>", html("[note]\nA."));
    assertEquals(
        "<div class=\"note\" id=\"n\" role=\"note\"><p class=\"note-title\">On ‹x›</p><p>A.</p>\n<p>B.</p>\n</div>",
        html(".On stem:[x]\n[note#n]\n****\nA.\n\nB.\n****"));
  }
}
