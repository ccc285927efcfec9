package eliminant.internal.page.print.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Programs;
import eliminant.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfCommandTest {
  private static final Path SAMPLE = Path.of("src/test/resources/print");
  private static final String SPECIALS = "&%#_$\\{}~^end";

  @TempDir Path temp;
  Path source;

  @BeforeEach
  void makeSource() throws IOException {
    source = Files.createDirectory(temp.resolve("mes pages"));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(source.resolve(name), text);
  }

  private Run print(String output, Object... more) {
    if (output.endsWith(".pdf")) {
      Programs.require("lualatex");
    }
    List<Object> arguments =
        new ArrayList<>(List.of("pdf", source, "--no-cache", "-o", temp.resolve(output)));
    arguments.addAll(List.of(more));
    return Run.of(arguments.toArray());
  }

  private List<String> faults(Run run) {
    return run.err()
        .replace(source + "/", "")
        .replace(source.toString(), "SOURCE")
        .lines()
        .filter(line -> line.matches(".*: (error|warning): .*"))
        .toList();
  }

  @Test
  void ordinaryPagesPrintWithNoWarningAndAlwaysAlike() throws Exception {
    Programs.require("rsvg-convert");
    source = SAMPLE;
    assertEquals("", print("book.pdf").err());
    Path pdf = temp.resolve("book.pdf");
    String text = PdfText.of(pdf).replaceAll("\\s", "");
    for (String where :
        List.of("Title", "Prose", "code", "Heading", "comment", "Cell", "Example")) {
      assertTrue(text.contains(where + SPECIALS), where);
    }
    for (String words :
        List.of(
            "a--b'c'\"d\"<<e>>",
            "\\input{x}^^5c",
            "Привет",
            "Anoteinemphasis",
            "Anoteinaheading",
            "Anoteinacell",
            "VIII.Eight",
            "†1Whole.Reason.",
            "Noteinanentry",
            "show[1/2,x]",
            "+600x600",
            "Theorem1(Bézout)",
            "[1]J.Liouville",
            "Draft,notreleased:https://example.org/a_b/examples/wide/")) {
      assertTrue(text.contains(words), words);
    }
    assertEquals(2, text.split("RangCarré", -1).length - 1, "a head on each page of the table");
    assertTrue(PdfText.info(pdf, "-dests").contains("\"second:far\""));
    assertTrue(PdfText.info(pdf, "-url").contains("?with=a&query_string=50%25#and-a-fragment"));
    print("again.pdf");
    assertEquals(-1, Files.mismatch(pdf, temp.resolve("again.pdf")));
  }

  @Test
  void whatPrintCannotShowIsAWarningAtItsPlace() throws IOException {
    write("bad.png", "no picture");
    write(
        "index.adoc",
        """
        = Warnings
        :pdf-fonts: No Such Font

        Some +++<u>raw</u>+++ words.

        A stem:[x + \\overgroup{y}] and a 漢.

        image::bad.png[Bad]

        [.lang-tlh]
        Qapla.

        [stem]
        ++++
        \\left(%s x\\right)
        ++++

        שלום

        stem:[\\large x]
        """
            .formatted("x +".repeat(80)));
    Run run = print("book.pdf");
    assertEquals(
        List.of(
            "index.adoc:2:13: warning: the font No Such Font is not installed",
            "index.adoc:4:1: warning: the book cannot show raw HTML, and keeps only its text",
            "index.adoc:6:1: warning: no font of the book has 漢 (U+6F22)",
            "index.adoc:6:13: warning: the book cannot typeset \\overgroup, and shows this formula as it was typed",
            "index.adoc:8:1: warning: the book cannot show this image: its format is not known",
            "index.adoc:10:1: warning: TeX has no hyphenation patterns for klingon, so its words are not hyphenated",
            "index.adoc:15:1: warning: to fit the page, this is scaled down to 26% of its size",
            "index.adoc:18:1: warning: the book typesets only single phrases from right to left",
            "index.adoc:20:7: warning: the book ignores font sizes in a formula"),
        faults(run));
    assertEquals(0, run.status());
  }

  @Test
  void aFormulaThatOnlyLatexRefusesIsShownAsTyped() throws Exception {
    write(
        "index.adoc", "= T\n\n|===\n|stem:[x]\n|So stem:[\\color{nosuch} y] and stem:[z]\n|===\n");
    assertEquals(
        List.of(
            "index.adoc:5:11: warning: LaTeX cannot typeset this: Undefined color `Nosuch'; the book shows the formula as it was typed"),
        faults(print("book.pdf")));
    assertTrue(PdfText.of(temp.resolve("book.pdf")).contains("\\color{nosuch} y"));
  }

  @Test
  void anyOtherTexErrorIsReportedAtItsPlaceAndTheOldBookStays() throws IOException {
    write("index.adoc", "= T\n\nstem:[x]\n\nimage::torn.pdf[]\n");
    write("torn.pdf", "%PDF-1.4 and no more");
    Files.writeString(temp.resolve("book.pdf"), "old");
    Run run = print("book.pdf");
    assertTrue(faults(run).get(0).startsWith("index.adoc:5:1: error: "), run.err());
    assertEquals(1, run.status());
    assertEquals("old", Files.readString(temp.resolve("book.pdf")));
  }

  /** KaTeX takes each of these, since it drops the argument that LaTeX would obey. */
  @Test
  void aFormulaReachesNoFile() throws Exception {
    Path notes = Files.writeString(temp.resolve("notes.tex"), "confidential");
    Path made = temp.resolve("made.txt");
    StringBuilder page = new StringBuilder("= T\n");
    List<String> attempts =
        List.of(
            "\\input{" + notes + "}",
            "^^5cinput{" + notes + "}",
            "\\begin{input}{" + notes + "}",
            "\\directlua{io.open('" + made + "', 'w')}");
    attempts.forEach(tex -> page.append("\nstem:[\\TextOrMath{" + tex + "}{x}]\n"));
    write("index.adoc", page.toString());
    Run run = print("book.pdf");
    assertEquals(0, run.status(), run.err());
    assertEquals(attempts.size(), faults(run).size(), run.err());
    assertFalse(PdfText.of(temp.resolve("book.pdf")).contains("confidential"));
    assertFalse(Files.exists(made));
  }

  @Test
  void texIsStoppedAtTheTimeLimit() throws IOException {
    write("index.adoc", "= T\n");
    Run run = print("book.pdf", "--timeout", 0);
    assertEquals(List.of("SOURCE: error: LuaLaTeX did not finish in 0 s"), faults(run));
  }

  @Test
  void anOffprintAsLatexHasOnePageWithItsFiguresAndLinksToTheSite() throws IOException {
    Files.copy(SAMPLE.resolve("wide.png"), source.resolve("my picture.png"));
    write("index.adoc", "= Front\n\n[#there]\nOnly in front.\n");
    write("a.adoc", "= A\n\nxref:index.adoc#there[There]\n\nimage::my picture.png[]\n");
    assertEquals(
        "", print("a.tex", "--page", "a.adoc", "-a", "site-url=https://example.org").err());
    String latex = Files.readString(temp.resolve("a.tex"));
    assertTrue(latex.contains("\\href{https://example.org/index.html\\#there}{There}"));
    assertTrue(latex.contains("{a-figures/figure-1.png}"));
    assertFalse(latex.contains("Only in front") || latex.contains("\0"));
    assertEquals(
        -1, Files.mismatch(SAMPLE.resolve("wide.png"), temp.resolve("a-figures/figure-1.png")));
    assertEquals(0, print("a.tex").status(), "its own file may be replaced");
  }

  @Test
  void onlyAnExampleThatIsAsReleasedNamesAVersion() throws IOException {
    String page = "= T\n\n.One\n[compute#one]\n----\ncheck 1 + %d == %d\n----\n";
    write("index.adoc", page.formatted(1, 2));
    assertEquals(0, Run.of("release", source).status());
    print("a.tex");
    assertTrue(Files.readString(temp.resolve("a.tex")).contains("Version~1, of "));
    write("index.adoc", page.formatted(2, 3));
    print("a.tex");
    assertTrue(Files.readString(temp.resolve("a.tex")).contains("Draft, not released"));
    write("index.adoc", page.formatted(2, 4));
    assertEquals(1, print("b.tex").status(), "a false claim");
    assertFalse(Files.exists(temp.resolve("b.tex")));
  }

  @Test
  void aWrongCallHarmsNothing() throws IOException {
    write("hioux.adoc", "= T\n");
    Path paper = Files.writeString(temp.resolve("paper.tex"), "mine");
    assertEquals(2, print("paper.tex").status());
    assertEquals("mine", Files.readString(paper));
    assertEquals(2, print("book.docx").status());
    assertTrue(print("a.tex", "--page", "hiuox").err().contains("did you mean hioux?"));
  }

  @Test
  void theSiteLinksToABookOnlyIfItIsThere() throws IOException {
    write("index.adoc", "= T\n");
    Path out = temp.resolve("out");
    Run.of("build", source, "-o", out);
    assertFalse(Files.readString(out.resolve("index.html")).contains("book.pdf"));
    write("book.pdf", "%PDF");
    Run.of("build", source, "-o", out);
    assertTrue(Files.readString(out.resolve("index.html")).contains("href=\"book.pdf\""));
    assertTrue(Files.exists(out.resolve("book.pdf")));
  }

  /**
   * The text layer has the right letter even where the glyph is wrong, so the pages are compared.
   */
  @Test
  void anAlphabetLeavesAloneWhatItsFontLacks() throws Exception {
    write(
        "index.adoc",
        """
        = A

        stem:[\\mathbb{k} \\mathbb{1}_A \\mathbb{R^n} \\mathcal{Ab2} \\mathscr{l} {\\cal x} 𝕜
        \\mathfrak{\\Gamma} \\mathcal{\\hat A} \\mathbb{\\mathrm{R}} \\mathrm{\\mathbb{Z}} \\mathtt{\\dot x}]
        """);
    assertEquals("", print("written.pdf").err());
    write(
        "index.adoc",
        """
        = A

        stem:[\\Bbbk 1_A \\mathbb{R}^n {\\mathcal{A}b2} l x \\Bbbk
        \\Gamma {\\hat{\\mathcal A}} \\mathrm{R} \\mathbb{Z} {\\dot{\\mathtt x}}]
        """);
    print("meant.pdf");
    assertEquals(
        PdfText.picture(temp.resolve("meant.pdf")), PdfText.picture(temp.resolve("written.pdf")));
  }

  @Test
  void whatBuildsAlsoPrints() throws Exception {
    write(
        "index.adoc",
        """
        = A
        :doctype: book

        = Forms

        == Tables

        ((Arrays)): stem:[\\begin{array}{cc} 1 & 0 & 7 \\\\ [a] & \\multicolumn{2}{c}{B} \\end{array}]
        stem:[\\begin{cases} p & q & r \\\\ * \\end{cases} x\\hspace{3mu}y\\mkern1em \\'e \\TeX]

        [lowergreek]
        . One

        .Own
        ====
        See <<sum,the sum>>.
        ====

        [compute#sum]
        ----
        check 1 + 1 == 2
        ----

        [index]
        == Index
        """);
    assertEquals("", print("book.pdf").err());
    String text = PdfText.of(temp.resolve("book.pdf")).replaceAll("[\\s.]", "");
    for (String words :
        List.of("Forms1Tables1", "107[a]B", "pqr∗", "αOne", "thesum(p1)", "Arrays,1")) {
      assertTrue(text.contains(words), words + " in " + text);
    }
    assertEquals(2, text.split("Example1", -1).length, text);
  }
}
