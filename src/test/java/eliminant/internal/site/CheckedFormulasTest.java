package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Whole builds of pages whose formulas are checked as they are printed. */
class CheckedFormulasTest extends SiteFixture {
  private static String resource(String name) {
    return Resources.text("checked-formulas/" + name + ".adoc");
  }

  private static String formula(String attributes, String tex) {
    return "\n[stem" + attributes + "]\n++++\n" + tex + "\n++++\n\n";
  }

  private Document built(String text) {
    source.write("index.adoc", text);
    buildWell();
    return page("index.html");
  }

  private List<String> errors(String text) {
    source.write("index.adoc", text);
    return errors().stream()
        .map(line -> line.replaceFirst("index.adoc:", "").replace(" error:", ""))
        .toList();
  }

  private static List<String> tex(Element part) {
    return part.select("annotation").eachText();
  }

  @Test
  void everyTrueFormulaHasTheMarkThatOpensItsReading() {
    Document page = built(resource("true"));
    assertEquals(11, page.select(".equation > .formula-mark.check:not(.in-part)").size());
    assertEquals(1, page.select("p .formula-mark.check").size());
    Element panel = page.getElementById(page.select(".formula-mark").get(4).attr("popovertarget"));
    assertTrue(panel.text().startsWith("Read as"), panel.text());
    assertEquals("2, 3, 4, 5, 6, 7, 8", panel.expectFirst(".cases").ownText());
  }

  @Test
  void eachSlipIsAnErrorAtItsOwnSign() {
    assertEquals(
        List.of(
            "7:9: this formula is false",
            "17:3: this formula is false",
            "25:2: this formula is false",
            "31:18: this formula is false",
            "36:27: this formula is false for n = 2",
            "41:18: this formula is false for n = 1",
            "46:31: this formula is false for m = 1, k = 0",
            "55:15: this formula is false for n = 2",
            "60:41: this formula is false",
            "65:67: this formula is false at some solution",
            "70:23: this formula is false"),
        errors(resource("slips")));
  }

  @Test
  void eachSlipCanBeRefuted() {
    Document page = built(resource("slips").replace("[stem%check", "[stem%refute"));
    assertEquals(11, page.select(".equation > .formula-mark.refute:not(.in-part)").size());
  }

  @Test
  void eachTrapIsAnErrorThatSaysWhy() {
    assertEquals(
        List.of(
            "8:1: \"sin\" is not a defined name or function",
            "14:25: the terms around these dots fit no pattern",
            "18:18: this formula has no cases: its range is empty",
            "24:20: the given equations have no solution",
            "32:29: this formula is false",
            "38:12: this claim depends on the sign of a square root"),
        errors(resource("traps")));
  }

  @Test
  void whatIsCheckedIsTheTexAfterItsMacros() {
    String page = formula("", "\\newcommand{\\sq}[1]{(#1)^3}") + formula("%check", "\\sq{a} = a^2");
    assertEquals(List.of("10:8: this formula is false"), errors(page));
  }

  @Test
  void aMacroWithTheNameOfAFunctionIsItsNotation() {
    Document page =
        built(
            formula("", "\\newcommand{\\bracket}[2]{(a_{#1}, b_{#2})}")
                + block("#names", "bracket(p, q) = a_{p} b_{q} - a_{q} b_{p}")
                + "check:names[\\bracket{0}{1} = -(a_1, b_0)] and refute:names[\\bracket01 = 0].");
    assertEquals(List.of("✓", "≠"), page.select(".formula-mark").eachText());
  }

  @Test
  void theLinesOfAnEnvironmentAreCheckedTogether() {
    String tex = "\\begin{align}\n2x &= x + x \\label{a} \\\\\n&= 3x \\tag{B}\n\\end{align}";
    assertEquals(List.of("6:2: this formula is false"), errors(formula("%check", tex)));
  }

  @Test
  void aFormulaWithNoSignIsCheckedAgainstWhatItIsSaidToEqual() {
    String tex = "\\begin{vmatrix} 1 & x \\\\ 1 & y \\end{vmatrix},";
    assertEquals(
        List.of("2:21: this formula is false"), errors(formula("%check,equals=\"x - y\"", tex)));
    assertEquals(1, built(formula("%check,equals=\"y - x\"", tex)).select(".formula-mark").size());
  }

  @Test
  void settingsWithNoCheckAreErrors() {
    assertEquals(
        List.of(
            "2:7: for= is for a formula that is checked",
            "8:1: a formula cannot be both checked and refuted",
            "14:18: no compute block has the id none"),
        errors(
            formula(",for=\"n in 1..2\"", "n")
                + formula("%check%refute", "x = x")
                + formula("%check,uses=none", "x = x")));
  }

  @Test
  void aComputedValueIsPutIntoAFormulaWithTheBracketsThatItNeeds() {
    Document page =
        built(
            formula("", "\\renewcommand{\\alpha}{0}")
                + block("#c", "s = alpha + 1\nL = [2, -3]")
                + formula(
                    "#shown", "s = compute:c[s] = 2 compute:c[s]^compute:c[L[0]] - compute:c[L[1]]")
                + "[#inline]\ncheck:[x + compute:c[L[0]] = 2 + x] and stem:[compute:c[s] - compute:c[s]]");
    assertEquals(
        List.of("s = \\alpha + 1 = 2 (\\alpha + 1)^{2} - (-3)"), tex(page.expectFirst("#shown")));
    assertEquals(
        List.of("x + 2 = 2 + x", "\\alpha + 1 - (\\alpha + 1)"), tex(page.expectFirst("#inline")));
  }

  @Test
  void theDisplaysOfASiteAreCounted() {
    Document page =
        built(
            formula("%check", "x = x")
                + formula("", "y")
                + "[#n]\nformulas:checked[], formulas:refuted[] and formulas:displayed[]");
    assertEquals("1, 0 and 2", page.expectFirst("#n").text());
  }

  @Test
  void theAddressOfAFormulaHasItsPageAndItsId() {
    source.write(
        "a/b.adoc", formula("%check#eq-1", "x = x") + formula("%check", "y = y \\label{eq:1}"));
    source.write("a-b.adoc", formula("%check#eq-1", "x = x") + block("#a-b-eq-1", "show 1"));
    built(formula("%check", "z = z") + "link:examples/a--b--eq-1/index.html[Its page]");
    assertEquals(
        List.of(
            "a--b--eq-1---29b12f10/index.html",
            "a--b--eq-1/index.html",
            "a-b--eq-1/index.html",
            "a-b-eq-1/index.html"),
        page("examples/index.html").select("main a[href$=index.html]").eachAttr("href").stream()
            .filter(href -> !href.startsWith(".."))
            .sorted()
            .toList());
  }

  @Test
  void aFormulaIsReleasedWithItsTexAndHasANewVersionWhenThatChanges() {
    String dots = "1 + 2 + \\dots + n = \\frac{n(n+1)}{2}";
    built(formula("%check#sum,number=1,for=\"n in 1..4\"", dots));
    assertEquals(0, Run.of("release", source).status());
    built(formula("%check#sum,number=1,for=\"n in 1..4\"", dots.replace(" + ", "+")));
    assertFalse(Run.of("release", source).out().contains("v2"));
    built(formula("%check#sum,number=1,for=\"n in 1..4\"", dots.replace("2 +", "2 + 3 +")));
    assertTrue(Run.of("release", source).out().contains("index--sum v2"));
    buildWell();
    assertTrue(out.read("examples/index--sum/v1/citation.bib").contains("Example index-{}-sum"));
    Document first = page("examples/index--sum/v1/index.html");
    assertEquals(List.of(dots), tex(first.expectFirst(".equation")));
    assertEquals("Formula (1) of “index”", first.expectFirst("h1").text());
  }

  @Test
  void aCertificateIsCheckedAgainstItsTex() {
    built(formula("%check#square", "(x+1)^2 = x^2 + 2x + 1"));
    String text = out.read("examples/index--square/certificate.json");
    assertTrue(CertificateCheck.of("c", text, Scripts.AMPLE) instanceof CertificateCheck.Passed);
    assertEquals(
        "the formula does not pass its check: this formula is false",
        withTex(text, "(x+1)^2 = x^2 + 1"));
    assertEquals("the formula does not match the mathematics", withTex(text, "x = x"));
  }

  @Test
  void aCertificateCannotPassForAFormulaThatIsFalseInAMiddleCase() {
    built(formula("%check#cases,for=\"n in 1..3\"", "n^2 = n \\cdot n"));
    String text = out.read("examples/index--cases/certificate.json");
    assertTrue(CertificateCheck.of("c", text, Scripts.AMPLE) instanceof CertificateCheck.Passed);
    assertEquals("the formula does not match the mathematics", withTex(text, "n^2 = 4n - 3"));
  }

  /** Why a certificate fails if it is sealed again with another formula. */
  private static String withTex(String certificate, String tex) {
    ExampleContent old = Certificate.read(certificate).statement();
    PrintedClaim formula = old.source().formula();
    var source =
        new ExampleContent.Source(
            old.source().language(), List.of(), "", formula.with(tex, formula.notations()));
    var forged =
        new ExampleContent(
            old.id(), old.title(), old.notice(), old.place(), source, old.transcript());
    var check = CertificateCheck.of("c", Certificate.of(forged, null).text(), Scripts.AMPLE);
    return ((CertificateCheck.Failed) check).fault().message();
  }
}
