package eliminant.internal.page.html.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Formula;
import java.time.Duration;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KatexEngineTest {
  private static Typeset inline(String tex) {
    return Engines.KATEX.whole(Formula.inline(tex));
  }

  @Test
  void givesHtmlWithMathMl() {
    Element html = Jsoup.parse(Engines.KATEX.html(new Formula("\\frac{a}{b} < c", true)));
    assertEquals(1, html.select(".katex-display .katex-html[aria-hidden=true]").size());
    assertEquals("a b", String.join(" ", html.select("math[display=block] mfrac mi").eachText()));
    assertEquals("\\frac{a}{b} < c", html.select("annotation").text());
  }

  @Test
  void givesTheFormulaAsText() {
    Typeset set = inline("\\alpha_{12} x^2 + y^n - \\frac{a}{b} \\sin z");
    assertEquals("α₁₂x²+yⁿ−a/bsinz", ((Typeset.Html) set).text());
    set = inline("a_{k+1}^2 - c_{\\varpi-1} x^q + \\frac{a+b}{2}");
    assertEquals("aₖ₊₁²−c_(ϖ−1)x^q+(a+b)/2", ((Typeset.Html) set).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          x + \\foo y ¦ unknown command \\foo ¦ 4 ¦ 4
          \\def\\a{\\foo} \\a ¦ unknown command \\foo ¦ 7 ¦ 4
          \\frac{a}{b ¦ this { is never closed ¦ 8 ¦ 1
          x^1^2 ¦ double superscript ¦ 3 ¦ 1
          \\left(x ¦ expected '\\right', got the end of the formula ¦ 7 ¦ 1
          a \\href{b.html}{b} ¦ \\href is not allowed in a formula ¦ 2 ¦ 5
          \\includegraphics{a.png} ¦ \\includegraphics is not allowed in a formula ¦ 0 ¦ 16
          \\htmlId{a}{b} ¦ \\htmlId is not allowed in a formula ¦ 0 ¦ 7
          \\def\\a{\\a}\\a ¦ a macro expands endlessly ¦ 0 ¦ 12
          \\def\\a#1{\\a{#1#1}}\\a x ¦ a macro expands endlessly ¦ 0 ¦ 22
          """)
  void saysWhatIsWrongAndWhere(String tex, String message, int offset, int length) {
    assertEquals(new Typeset.BadTex(message, offset, length), inline(tex));
  }

  @Test
  void aMacroDoesNotOutliveItsFormula() {
    assertInstanceOf(Typeset.Html.class, inline("\\gdef\\mine{x}\\global\\let\\alpha\\beta\\mine"));
    assertInstanceOf(Typeset.BadTex.class, inline("\\mine"));
    assertTrue(Engines.KATEX.html(Formula.inline("\\alpha")).contains("α"));
  }

  @Test
  void aLongFormulaMayUseManyMacros() {
    assertInstanceOf(Typeset.Html.class, inline("\\,".repeat(400)));
  }

  @Test
  void survivesDeepNesting() {
    assertInstanceOf(Typeset.BadTex.class, inline("{".repeat(50_000) + "}".repeat(50_000)));
    assertInstanceOf(Typeset.Html.class, inline("x"));
  }

  @Test
  void stopsAFormulaThatTakesTooLongAndGoesOn() {
    try (KatexEngine hasty = new KatexEngine(Duration.ZERO)) {
      String tex = "\\begin{alignat}{999999999}\\end{alignat}";
      assertEquals(
          new Typeset.BadTex("this formula is too large to typeset", 0, tex.length()),
          new Katex(hasty::answer).whole(new Formula(tex, true)));
      assertInstanceOf(
          Typeset.Html.class,
          new Katex(hasty::answer).whole(Formula.inline("x" + " ".repeat(2000))));
    }
  }

  @Test
  void ourOwnBadTexIsABug() {
    assertThrows(IllegalArgumentException.class, () -> Engines.KATEX.html(Formula.inline("\\foo")));
  }
}
