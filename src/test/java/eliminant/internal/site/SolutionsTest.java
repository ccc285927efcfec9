package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionsTest extends SiteFixture {
  /** Whatever belongs to an answer alone has the word "secret". */
  private static final String SHEET =
      """
      = Sheet
      :bibtex-file: refs.bib

      [exercise#square]
      Expand it.footnote:[Open to all.] See cite:[open], <<worked>> and
      link:examples/hidden-block/index.html[the computation].

      [hint]
      A secret nudge.

      .By hand
      [solution#worked]
      ====
      The secret way,footnote:[A secret aside, after cite:[closed].] in stem:[\\text{secret}].

      image::secret.svg[]

      .A secret example
      [compute#hidden-block]
      ----
      secret = (x + 1)^2
      check secret == x^2 + 2x + 1
      ----
      ====

      [exercise#next]
      ====
      Go on.

      [env.solution]
      A secret within.
      ====
      """;

  @BeforeEach
  void writeSheet() {
    source
        .write("index.adoc", SHEET)
        .write("other.adoc", "= Other\n\nxref:index.adoc#worked[], xref:index.adoc#next[]\n")
        .write("secret.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"/>")
        .write(
            "refs.bib",
            """
            @book{open, author={Dora Vane}, title={Algebra}, publisher={Acme}, year={1931}}
            @book{closed, author={Eli Wren}, title={The secret key}, publisher={Acme}, year={1932}}
            """);
  }

  private Run build(String attribute) {
    return Run.of("build", source, "-o", out, "-a", attribute);
  }

  private List<String> filesWithSecrets() {
    return out.contents().entrySet().stream()
        .filter(file -> (file.getKey() + file.getValue()).contains("secret"))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Test
  void answersAreFoldedAndTakeTheNumberOfTheirExercise() {
    buildWell();
    Document page = page("index.html");
    assertEquals(
        List.of("Hint", "Solution (By hand)", "Solution"),
        page.select("details.answer:not([open]) > summary").eachText());
    assertEquals("Solution 1, Exercise 2", page("other.html").select(".text p").text());
  }

  @Test
  void neitherTheSearchNorAPreviewGivesAnAnswerAway() {
    source.write("index.adoc", SHEET.replace(", after cite:[closed]", ""));
    buildWell();
    assertEquals(
        List.of(), filesWithSecrets().stream().filter(f -> f.startsWith("assets")).toList());
    assertTrue(filesWithSecrets().contains("index.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solutions!", "!solutions", "solutions=false"})
  void nothingOfAnAnswerIsPublishedWhenTheyAreLeftOut(String attribute) {
    assertEquals(0, Run.of("release", source).status());
    buildWell();
    Run run = build(attribute);
    assertEquals("", run.err());
    assertEquals(List.of(), filesWithSecrets());
    assertFalse(out.has("examples/hidden-block"));
    Document page = page("index.html");
    assertEquals(List.of("1. Open to all."), page.select("div.footnote").eachText());
    assertEquals(1, page.select("li.reference").size());
    assertEquals(List.of(), page.select("a[href*=worked], a[href*=examples/]").eachAttr("href"));
    assertEquals(List.of("Exercise 2"), page("other.html").select(".text a").eachText());
  }

  @Test
  void theFrontPageLeavesThemOutOfEveryPageThatDoesNotAskForThem() {
    String answer = "\n[exercise]\nWhy?\n\n[solution]\n";
    source
        .write("index.adoc", "= Course\nifndef::teacher[]\n:solutions!:\nendif::[]\n")
        .write("other.adoc", "= Week 2\n" + answer + "A secret.\n")
        .write("past.adoc", "= Week 1\n:solutions:\n" + answer + "Because.\n");
    buildWell();
    assertEquals(List.of(), filesWithSecrets());
    assertEquals(1, page("past.html").select(".answer").size());
    build("teacher");
    assertEquals(List.of("other.html"), filesWithSecrets());
  }

  @Test
  void aSolutionThatIsLeftOutIsStillChecked() {
    source.write("index.adoc", SHEET.replace("2x + 1", "2x + 2"));
    Run run = build("solutions!");
    assertEquals(1, run.status());
    assertTrue(faults(run).startsWith("index.adoc:22:7: error: this check is false"), run.err());
  }

  @Test
  void aPublishedBlockCannotInheritFromOneThatIsLeftOut() {
    source.write("other.adoc", "= Other\n" + block(",uses=hidden-block", "show secret"));
    Run run = build("solutions!");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("3:15: error: hidden-block is in a solution"), run.err());
  }

  @Test
  void aMisspeltSwitchPublishesNothing() {
    Run run = build("solution!");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("-a solution! does not leave the solutions out"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[soluton]\nA.",
        "[Solution]\nA.",
        "[hints]\nA.",
        "[solution]\n. A\n. B",
        "[solution]\n== A"
      })
  void aBlockThatWouldNotBeLeftOutIsAnError(String block) {
    source.write("other.adoc", "= Other\n\n[exercise]\nWhy?\n\n" + block + "\n");
    assertEquals(
        List.of("other.adoc:6:2: error: this block would stay when solutions are left out"),
        errors());
  }
}
