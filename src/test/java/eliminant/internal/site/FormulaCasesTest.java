package eliminant.internal.site;

import static eliminant.internal.page.read.Pages.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.cli.Run;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Whole builds of small pages that a mathematician might write. */
class FormulaCasesTest extends SiteFixture {
  private void write(String name) {
    source.write("index.adoc", Resources.text("formula-cases/" + name + ".adoc"));
  }

  private Document built(String name) {
    write(name);
    buildWell();
    return page("index.html");
  }

  private List<String> warnings(String name) {
    write(name);
    Run run = build();
    assertEquals(0, run.status(), run.err());
    return faults(run).lines().filter(line -> line.contains(": warning: ")).toList();
  }

  private static List<String> tex(Document page) {
    return page.select("main annotation").eachText();
  }

  @Test
  void everyNumberStandsWhereTheAuthorsOwnWould() {
    Document page = built("01-number-overprints");
    assertEquals(List.of("(1)", "(2)", "(3)", "(B)"), page.select(".equation-number").eachText());
    assertEquals(0, page.select(".katex-tag, .eqn-num").size());
  }

  @Test
  void halfOpenIntervalsAreTwoFormulas() {
    assertEquals(List.of("[0, 1)", "(2, 3]"), tex(built("02-half-open-intervals")));
  }

  @Test
  void asciiMathUnderABareStemGetsAWarning() {
    String warning = ": warning: this looks like AsciiMath, but is typeset as LaTeX";
    assertEquals(
        List.of("4:16", "4:42", "4:78", "8:1").stream()
            .map(place -> "index.adoc:" + place + warning)
            .toList(),
        warnings("05-bare-stem-asciimath"));
    assertEquals("sqrt(2)/2", tex(page("index.html")).get(0));
  }

  @Test
  void latexInProseGetsAWarning() {
    String warning =
        ": warning: this looks like a formula, but only stem:[] or [stem] typesets one";
    assertEquals(
        List.of("4:6", "4:22", "6:1", "8:1").stream()
            .map(place -> "index.adoc:" + place + warning)
            .toList(),
        warnings("06-pasted-latex"));
  }

  @Test
  void delimitersInsideAFormulaAreDropped() {
    assertEquals(
        List.of("x^2 + 1", "x^2 + 2", "x^2 + 3", "x^2 + 4"), tex(built("07-delimiters-in-stem")));
  }

  @Test
  void aBlockOfDefinitionsHoldsForThePageAndKeepsItsId() {
    Document page = built("08-shared-macros");
    assertEquals(List.of("\\operatorname{Res}(f,g)"), tex(page));
    assertEquals("", page.expectFirst("#formula-1").html());
  }

  @Test
  void aLabelIsLinkedFromProseAndFromAFormula() {
    Document page = built("09-label-eqref");
    assertEquals("(1)", page.getElementById("eq:div").expectFirst(".equation-number").text());
    assertEquals(List.of("(1)", "(1)"), page.select("p a[href='#eq:div']").eachText());
    assertEquals(1, page.select("#formula-1").size());
  }

  @Test
  void eqnumsNumbersEveryFormula() {
    assertEquals(List.of("(1)", "(2)"), built("10-eqnums").select(".equation-number").eachText());
  }

  @Test
  void theOlderEnvironmentsAreTypeset() {
    assertEquals(
        List.of("a", "{}=b", "{}=c", "a + b", "{}+ c", "x = 0 \\text{ if } y = 0"),
        tex(built("11-latex-environments")));
  }

  @Test
  void aFormulaMayWrapBeforeAnEqualsSign() {
    Document page = built("16-formula-wraps-at-equals");
    assertEquals(List.of("w = (w_1, w_2)", "w_1 > 0"), tex(page));
    assertEquals(1, page.select("main .paragraph").size());
  }

  @Test
  void pastedCharactersAreReadAsMaths() {
    assertEquals(
        List.of(
            "index.adoc:3:47: warning: % starts a comment, so the rest of this line is not shown"),
        warnings("18-pasted-characters-in-stem"));
    assertEquals(List.of("x^2 - 1", "f'(x)", "50"), tex(page("index.html")));
  }

  @Test
  void aFullStopInAnIdIsExplained() {
    write("19-dotted-id");
    String faults = faults(build());
    assertHolds("index.adoc:3:11: warning: .1 is read as a role, so the id is eq:1\n", faults);
    assertHolds("hint: .2 is read as a role, so the id is eq:1; write id=\"eq:1.2\"", faults);
    assertHolds("hint: in #eq:1.2, .2 is read as a role; write id=\"eq:1.2\" to keep it", faults);
  }
}
