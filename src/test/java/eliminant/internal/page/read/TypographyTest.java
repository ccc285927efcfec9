package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographyTest {
  /** The text of a paragraph, with ~ for a no-break space and ^ for a thin one. */
  private static String set(String lang, String text) {
    String html = html("= T\n:lang: " + lang + "\n\n" + text);
    return Jsoup.parse(html)
        .select("p")
        .get(0)
        .wholeText()
        .replace('\u00A0', '~')
        .replace('\u202F', '^');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          fr ¦ Un ; deux : trois ! quatre ? ¦ Un^; deux~: trois^! quatre^?
          fr ¦ Un; deux: quoi?! ¦ Un^; deux~: quoi^?!
          fr-CA ¦ « mot » et «_mot_» ¦ «~mot~» et «~mot~»
          fr ¦ _mot_ ; stem:[x] : stem:[a : b]; ¦ mot^; ‹x›~: ‹a : b›^;
          fr ¦ stem:[a]:stem:[b] ¦ ‹a›:‹b›
          fr ¦ à 12:30, https://example.org/?a ¦ à 12:30, https://example.org/?a
          fr ¦ `a ; b` ; l'stem:[f'] qu'_il_ ¦ a ; b^; l’‹f'› qu’il
          fr ¦ [.lang-en]#one: two# ¦ one: two
          en ¦ One : the authors' 'word', stem:[x]'s ¦ One : the authors’ ‘word’, ‹x›’s
          en ¦ [.lang-fr]_un : deux_ ¦ un~: deux
          """)
  void followsTheLanguageOfEachPart(String lang, String typed, String expected) {
    assertEquals(expected, set(lang, typed));
  }

  @Test
  void punctuationStaysWithItsFormula() {
    assertHolds(
        "<span class=\"nowrap\">(‹x›),</span> ‹y› <span class=\"nowrap\">‹n›-th</span> <span class=\"nowrap\">⟦a:b⟧.</span>",
        html("(stem:[x]), stem:[y] stem:[n]-th compute:a[b]."));
    assertHolds("r</button></span>,</span> b", html("app:g[stem:[y]], b\n\n.T\n[reading#g]\nWhy."));
  }

  @Test
  void attributesThatReadersSeeAreSetToo() {
    Map<String, String> attributes =
        clean(
                "= T\n:original-lang: fr\n:article-title: L'idée : stem:[f']\n:site-url: https://example.org/a'b\n")
            .document()
            .attributes();
    assertEquals("L’idée\u00A0: $f'$", attributes.get("article-title"));
    assertEquals("https://example.org/a'b", attributes.get("site-url"));
  }
}
