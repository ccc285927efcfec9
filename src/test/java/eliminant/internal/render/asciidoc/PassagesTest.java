package eliminant.internal.render.asciidoc;

import static eliminant.internal.render.asciidoc.Pages.assertHolds;
import static eliminant.internal.render.asciidoc.Pages.clean;
import static eliminant.internal.render.asciidoc.Pages.faults;
import static eliminant.internal.render.asciidoc.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.fault.Place;
import eliminant.internal.render.math.Typeset;
import java.util.List;
import java.util.Optional;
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
    Draft draft =
        clean(passage("[passage#p]", "[stem]\n++++\n\n a \\words{ou}{or else}\n  + \\foo\n++++"));
    for (Draft.PlacedFormula formula : draft.formulas()) {
      Typeset.BadTex bad = new Typeset.BadTex("no", formula.formula().tex().indexOf("\\foo"), 4);
      assertEquals(new Place("a.adoc", 10, 5, 4), formula.fault(bad).place());
    }
    assertEquals(2, draft.formulas().size());
  }

  @Test
  void aReferenceReadsAsTheNumberOrTheLabel() {
    String html = html(PASSAGE);
    assertHolds(
        "Deux&nbsp;<a href=\"#eq-1\" class=\"equation-ref\">(1)</a><a href=\"#fn\" class=\"footnote-ref\">(*)</a>",
        html);
    assertEquals(
        List.of("(*) Abel.", "(*) Abel."),
        Jsoup.parse(html).select(".passage.footnote p").eachText());
    assertEquals(Optional.of("(1)"), clean(PASSAGE).label("eq-1"));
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
          [passage#p] ¦ [translation]⏎A. ¦ 6:1 this translation follows no original text
          [passage#p] ¦ A.⏎⏎[translation]⏎B.⏎⏎C. ¦ 4:1 warning: some text of this passage has no translation
          [passage#p] ¦ A.⏎⏎[translaton]⏎B. ¦ 8:2 there is no block style [translaton]
          [passage#p] ¦ A.⏎⏎[note]⏎B. ¦ 8:1 [note] cannot stand in a passage
          [passage#p] ¦ [stem,numbr=1]⏎++++⏎x⏎++++ ¦ 6:7 [stem] has no attribute numbr
          [passage#p] ¦ [stem]⏎----⏎x⏎---- ¦ 6:1 [stem] must be followed by a block between ++++ lines
          [passage#p] ¦ A.⏎⏎[stem]⏎++++⏎x ¦ 9:1 this block is never closed
          [passage.footnote#p] ¦ A. ¦ 4:1 a footnote needs a label
          [passage#p,lang=de] ¦ A. ¦ 4:12 [passage] has no attribute lang
          [Passage#p] ¦ A. ¦ 4:2 there is no block style [Passage]
          [example] ¦ [translation]⏎A. ¦ 6:1 a translation must stand directly in a passage
          """)
  void aMalformedPassageIsReported(String line, String content, String fault) {
    assertEquals("a.adoc:" + fault, faults(passage(line, content.replace('⏎', '\n'))));
  }

  @Test
  void aTranslatedPageNamesItsOriginalLanguage() {
    assertHolds(
        "does not say from which language", faults(PASSAGE.replace(":original-lang: fr\n", "")));
  }

  @Test
  void aNoteIsAParagraphOrABlock() {
    assertEquals("<div class=\"note\" role=\"note\"><p>A.</p></div>", html("[note]\nA."));
    assertEquals(
        "<div class=\"note\" role=\"note\" id=\"n\"><p class=\"note-title\">On ‹x›</p><p>A.</p><p>B.</p></div>",
        html(".On stem:[x]\n[note#n]\n****\nA.\n\nB.\n****"));
  }
}
