package eliminant.internal.page.html.block;

import static eliminant.internal.compute.model.Script.Language.JAVASCRIPT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.render.Scripts;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class BlockHtmlTest {
  @Test
  void aShownDefinitionIsOneLineWithNothingRepeated() {
    RenderedBlock block =
        RenderedBlock.of("f = 1 + x^2\nshow f\nR = resultant(f, x - 2, x)\nshow R\nshow f");
    assertEquals(
        List.of("f = 1 + x^{2}", "R = {Res}_{x}(f, x - 2) = 5", "f = x^{2} + 1"),
        block.texts(".formula"));
  }

  @Test
  void aValueWithTheDigitsOfItsExpressionIsStillShown() {
    assertEquals("21 \\cdot 60 = 1260", RenderedBlock.of("show 21 * 60").text(".formula"));
  }

  @Test
  void aDefinitionNeverReadsAsAFalseEquation() {
    RenderedBlock block = RenderedBlock.of("f = x\nf = f + 1\ny = y + 1");
    assertEquals(List.of("f = x", "f = x + 1", "y := y + 1"), block.texts(".formula"));
    assertEquals(List.of("let", "now", "let"), block.texts(".sign"));
  }

  @Test
  void aClaimHasItsMarkAndARefutationItsDifference() {
    RenderedBlock block =
        RenderedBlock.of("f = x^2\ncheck resultant(f, x - 2, x) == 3 + 1\nrefute f == x");
    assertEquals("{Res}_{x}(f, x - 2) = 3 + 1 = 4", block.text(".check .formula"));
    assertEquals(List.of("f \\ne x", "x^{2} - x"), block.texts(".refute var"));
    assertEquals(List.of("✓", "≠"), block.texts("[role=img]"));
    assertEquals("✓ 2 claims checked; 1 result verified exactly", block.text(".verified summary"));
  }

  @Test
  void aClaimThatRestsOnAnUncheckedStepHasNoTick() {
    RenderedBlock block = RenderedBlock.of("check factors(x^301 + 2)[0, 1] == 1");
    assertTrue(block.text(".checks").contains("could not be shown. In part"));
    assertEquals("=", block.text(".check.in-part .sign"));
    assertFalse(block.markup().contains("✓"));
  }

  @Test
  void aDifferenceThatIsTooLargeIsLeftOut() {
    RenderedBlock block =
        RenderedBlock.of(
            """
            refute 1/(x^60000 + 1) == 1/(x^60000 + 2)
            refute [1/(x^60000 + 1)] == [1/(x^60000 + 2)]
            refute 1/3^30000 == 1/5^20000
            refute (10^9000 x + y)^3/(10^9000 x + 1)^4 == 1/(7^9000 x + y)^4
            refute 3^99999 (x + 1)^30 == 1
            refute 1/x == 1/(x + 1)
            """);
    assertEquals(6, block.texts(".line.refute").size());
    assertEquals(List.of("Left minus right:"), block.texts(".refute .aside"));
  }

  @Test
  void aWrongSignIsCalledOne() {
    assertTrue(RenderedBlock.of("refute x - 1 == 1 - x").text(".refute").contains("Only the sign"));
    assertFalse(RenderedBlock.of("refute [x] == [1]").text(".refute").contains("Only the sign"));
  }

  @Test
  void whatWasNotCheckedBearsNoMark() {
    RenderedBlock block = RenderedBlock.of("show (x + 1)^3\nshow plot([y - x], [x, y])");
    assertFalse(block.markup().contains("✓"));
    assertFalse(block.markup().contains("verified"));
    assertEquals("Computed, with nothing checked", block.text(".unchecked summary"));
  }

  @Test
  void aResultIsMarkedOnlyIfItIsWhatTheCheckerSaw() {
    RenderedBlock block =
        RenderedBlock.of("R = resultant(x^2 + 1, x - 2, x)\nshow R\nshow R + 1\nshow [R]");
    assertEquals(List.of("R = {Res}_{x}(x^{2} + 1, x - 2) = 5"), block.texts(".line.exact var"));
    assertEquals(1, block.texts(".sign").size());
  }

  @Test
  void exactAndProbabilisticChecksAreToldApart() {
    RenderedBlock block =
        RenderedBlock.of(
            "a = resultant(x^2 + 1, x - 2, x)\nb = resultant((x + 2)^60 + 1, (x - 3)^59 + x, x)");
    assertEquals(
        "✓ 2 results verified, 1 of them probabilistically", block.text(".verified summary"));
    assertEquals(List.of("Exact", "Probabilistic"), block.texts(".kind"));
  }

  @Test
  void generalLettersAreNamedAndProveTheirDegreesOnly() {
    assertEquals(
        "The letters a_{0},\\dots,a_{3},b are taken as general. Only the degrees used here are covered.",
        RenderedBlock.of("show norm(x - b, [general(a, 3, x)], [x])").text(".scope"));
    assertEquals(
        "Leading coefficients that involve y are taken to be non-zero.",
        RenderedBlock.of("show resultant(x y - 2, x - b, x)").text(".scope"));
    assertEquals(
        "The common root holds only for values of a at which there is exactly one.",
        RenderedBlock.of("show common_root(x^2 - a, x^2 - x - 5, x)").text(".scope"));
    assertEquals("", RenderedBlock.of("show resultant(x^2, x - 1, x)").text(".scope"));
  }

  @Test
  void onlyTheInheritedDefinitionsAndChecksThatAreNeededAppear() {
    Transcript earlier =
        Scripts.run(
            "f = x^2 - 3\nD = discriminant(f, x)\nR = resultant(f, x, x)\ncheck R == -3\nshow R");
    RenderedBlock block = RenderedBlock.of("show D", earlier);
    assertEquals(List.of("f = x^{2} - 3", "D = {Disc}_{x}(f)"), block.texts(".given .formula"));
    assertEquals("✓ 1 result verified exactly", block.text(".verified summary"));
    assertEquals("../examples/earlier/index.html", block.html().select(".source a").attr("href"));
  }

  @Test
  void aLoopShowsItsFirstClaimsAndOffersThemAll() {
    RenderedBlock block =
        RenderedBlock.of(
            JAVASCRIPT,
            "for (let k = 1; k <= 300; k++) check(resultant(`x - ${k}`, 'x', 'x'), k);\n"
                + "refute('x', 1);");
    assertEquals(3, block.texts(".line.check").size());
    assertEquals(1, block.texts(".line.refute").size());
    assertTrue(block.text(".omitted").startsWith("Not shown here: 297 more claims."));
    assertEquals(List.of("resultant"), block.texts(".checks code"));
    Transcript listed = Scripts.run(block.download(".omitted a"));
    assertEquals(301, listed.own().stream().filter(Entry.Claim.class::isInstance).count());
  }

  @Test
  void theSourceStaysText() {
    String source = "show 1 # <script>alert(\"&amp;\")</script>";
    RenderedBlock block = RenderedBlock.of(source);
    assertEquals(source, block.html().expectFirst("pre").wholeText());
    assertTrue(block.html().select("script").isEmpty());
  }

  @Test
  void theBlockLinksToItsOwnPage() {
    RenderedBlock block = RenderedBlock.of("show 1");
    assertEquals(
        "../examples/id/index.html", block.html().select("#id .example-link").attr("href"));
    assertEquals("Notice.", block.text(".notice"));
  }

  @Test
  void theKeyExplainsOnlyTheSignsThatAreUsed() {
    assertEquals(
        List.of("{Disc}_x(f)"),
        RenderedBlock.of("show discriminant(x^2 + 1, x)").texts(".notation dt"));
  }

  @Test
  void anInlineValueIsCutShortWithItsSize() {
    var writer = new BlockHtml("", RenderedBlock.AS_TEX);
    String small = writer.inline(Displays.inline(Scripts.run("show -3")), "id");
    assertEquals("−3", Jsoup.parse(small).text());
    String large = writer.inline(Displays.inline(Scripts.run("show (x + 1)^30")), "id");
    assertTrue(Jsoup.parse(large).text().endsWith("\\cdots (31 terms)"));
    assertEquals(1, writer.downloads().size());
  }

  @Test
  void badTexInAHeadingIsReported() {
    Transcript transcript = Scripts.run(JAVASCRIPT, "table(['plain', 'the $x^$'], [[1, 2]]);");
    assertEquals(
        List.of("bad TeX in the heading \"the $x^$\": no exponent"),
        new BlockHtml("", formula -> new Typeset.BadTex("no exponent", 1, 1))
            .badTex(Displays.onOwnPage(transcript, Script.Language.COMPUTE)));
  }

  @Test
  void aRefutationThatRestsOnAConstantFactorSaysSo() {
    String page = RenderedBlock.of("refute [3x - 3y] == [y - x]").text(".refute");
    assertTrue(
        page.contains("Only a constant factor differs: the left side is the right times −3."),
        page);
  }

  @Test
  void aFigureHasItsLabelsItsFamilyAndItsCaption() {
    var block =
        RenderedBlock.of(
            "show plot([[x = 1, x = 2], x, y], [x, y], {points: {A_1: [0, 1]}, segments: [[A_1, [1, 0]]]})");
    assertEquals(List.of("A_{1}", "x", "y"), block.texts(".plot-label"));
    assertEquals(
        List.of("A_{1} = (0, 1).", "x = 0 and y = 0 meet at (0, 0)."), block.texts("figcaption p"));
    for (String part : List.of(".curve.light", ".segments", ".named", ".crossing")) {
      assertEquals(1, block.html().select(".plot-frame " + part).size(), part);
    }
  }
}
