package eliminant.internal.site;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Whole builds of markup that is common in pages written for other tools. */
class OrdinaryPagesTest extends SiteFixture {
  private Document built(String text) {
    source.write("index.adoc", "= T\n" + text + "\n");
    buildWell();
    return page("index.html");
  }

  private List<String> warnings(String text) {
    source.write("index.adoc", "= T\n" + text + "\n");
    Run run = build();
    assertEquals(0, run.status(), run.err());
    return faults(run).lines().filter(line -> line.contains(": warning: ")).toList();
  }

  private static String display(String tex) {
    return "\n[stem]\n++++\n" + tex + "\n++++\n";
  }

  @Test
  void doubleParenthesesOfMathematicsArePrinted() {
    String prose =
        "k((t)), f((x+1)), sin((theta)), ((ab+c)(de+f)), R ((t)), (((x))), ((1,2),(3,4))";
    assertEquals(
        prose + " term",
        built("\n" + prose + " ((term))(((hidden, too)))").select(".paragraph").text());
  }

  @Test
  void theIndexHasTheTermsOfEveryPageButNotOfSolutions() {
    source.write(
        "n/a.adoc",
        "= A\n\n== Forms\n\n((Resultant))(((resultant, of two))) indexterm2:[C++]\n\n[exercise]\nE.\n\n[solution]\n((secret))\n");
    Document page = built("\n== On(((Écart))) roots\n\n((stem:[z]-function))\n\n[index]\n== Index");
    page.select(".katex-mathml").remove();
    assertEquals(
        List.of(
            "C++, Forms",
            "Écart, On roots",
            "Resultant, Forms",
            "of two, Forms",
            "z-function, On roots"),
        page.select(".index li > p").eachText());
    assertEquals("n/a.html#index:3", page.select(".index li a").attr("href"));
    assertNotNull(page("n/a.html").getElementById("index:3"));
    assertNotNull(page.getElementById("_on_roots"));
  }

  @Test
  void aTermMayReferToAnother() {
    Document page =
        built(
            "\nindexterm2:[eliminant,see=resultant] indexterm:[form,see-also=\"cubic, conic\"]\n\n[index]\n== Index");
    assertEquals(
        List.of("eliminant", "see resultant", "form", "see also cubic, conic"),
        page.select(".index li > p").stream()
            .map(line -> line.ownText().replaceAll(",$", ""))
            .toList());
  }

  @Test
  void aPartIsInTheContents() {
    Document page = built(":doctype: book\n\n= Forms\n\n== Two\n\nA.\n\n== Three\n\nB.");
    assertEquals(List.of("Forms", "Two", "Three"), page.select(".contents li").eachText());
  }

  @Test
  void aFormulaInAPassthroughGetsOneWarningAndHtmlNone() {
    String blocks =
        Stream.of("\\frac{b}{c}", "a = b", "x^2", "\\[x^2\\]", "<p title=x>\\alpha</p>", "&nbsp;")
            .map(text -> "\n++++\n" + text + "\n++++\n")
            .collect(joining());
    assertEquals(
        List.of("3:1", "7:1", "11:1", "16:1"),
        warnings(blocks).stream()
            .map(line -> line.replaceAll("index.adoc:|: warning.*", ""))
            .toList());
  }

  @Test
  void theLinesOfADisplayAreAlignedInRunningText() {
    Document page =
        built(
            "\nlatexmath:[\\begin{align*}a &= 1 \\\\\nb &= 2\\end{align*}] stem:[c &= 3] stem:[\\begin{split}d\\end{split}]");
    assertEquals(
        List.of(
            "\\begin{aligned}a &= 1 \\\\ b &= 2\\end{aligned}",
            "\\begin{aligned}c &= 3\\end{aligned}",
            "\\begin{aligned}d\\end{aligned}"),
        page.select("main annotation").eachText());
  }

  @Test
  void aCellMaySpanColumns() {
    Document page =
        built(
            display("\\begin{vmatrix} a & b & c \\\\ \\hdotsfor{3} \\end{vmatrix}")
                + display(
                    "\\begin{array}{ccc} \\hline \\multicolumn{2}{c}{A} & b \\\\[2pt] \\multicolumn{3}{l}{B} \\end{array}"));
    page.select("mphantom").remove();
    assertEquals(
        List.of("a|b|c", "⋯|⋯|⋯", "A||b", "B||"),
        page.select("mtr").stream()
            .map(
                row ->
                    row.children().stream()
                        .map(cell -> cell.text().replaceAll("[\\s\\h]", ""))
                        .collect(joining("|")))
            .toList());
    assertEquals(
        List.of("index.adoc:5:21: warning: \\multicolumn cannot add or remove a vertical rule"),
        warnings(display("\\begin{array}{c|c}  \\multicolumn{2}{c}{A} \\end{array}")));
  }

  @Test
  void aLinkToAnItemShowsItsLabel() {
    String lists =
        "\n[lowergreek]\n. A\n. [[b]]B\n.. [[c]]C\n\n[bibliography]\n== Works\n\n* [[[w]]] W\n\n";
    assertEquals(
        List.of("β", "a", "[w]"),
        built(lists + "<<b>> <<c>> <<w>>").select(".paragraph a").eachText());
    assertEquals(1, warnings("\nA [[spot]]spot, and <<spot>>.").size());
  }

  @Test
  void aRemoteImageIsPublishedWithAWarning() {
    assertEquals(1, warnings("\nimage::https://example.org/a.png[]").size());
    assertEquals("https://example.org/a.png", page("index.html").select("main img").attr("src"));
  }

  @Test
  void anArticleWithNoVolumeHasItsYearInPlace() {
    assertEquals(
        "Journal, 1857.",
        built(":article-title: A\n:article-journal: Journal\n:article-year: 1857")
            .select(".article-reference")
            .text());
  }

  @Test
  void everyPageLoadsTheStyleSheetsOfTheSiteAfterTheTheme() {
    source
        .write("_z é.css", "p { background: url(tile.png) }")
        .write("a.css", "")
        .write("tile.png", "");
    source.write("n/b.adoc", "= B\n");
    built(":site-stylesheet: _z é.css, a.css");
    List<String> sheets = page("n/b.html").select("link[rel=stylesheet]").eachAttr("href");
    assertEquals(
        List.of("../_z%20%C3%A9.css", "../a.css"),
        sheets.subList(sheets.size() - 2, sheets.size()));
    assertTrue(out.has("_z é.css") && out.has("tile.png"));
  }

  @Test
  void aCommentThatHidesNothingGetsNoWarning() {
    assertEquals(
        List.of("a + b"), built("\nstem:[%\na + %\nb]").select("main annotation").eachText());
  }

  @Test
  void theOldNameOfTheContentsAddsNoSecondTable() {
    assertEquals(2, built(":toc2:\n\n== A\n\n== B").select("main li").size());
  }

  @Test
  void theQuotationMarksOfLatexAreReportedButCodeIsNot() {
    List<String> found =
        warnings("\n``One'' and ``two''.\n\nThe ``f''(x)`` and ``g''``.\n\nA ``third''.");
    assertEquals(
        List.of("3:1", "7:3"),
        found.stream().map(line -> line.replaceAll("index.adoc:|: warning.*", "")).toList());
  }
}
