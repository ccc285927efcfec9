package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.support.platform.Resources;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class BibliographyTest extends SiteFixture {
  private static final String EXPORTS = Resources.text("bibliography/exports.bib");
  private static final String TWO =
      """
      @book{b, author = {Zed, Zoe}, title = {Last}, year = 2002}
      @book{a, author = {Ames, Al}, title = {First}, year = 2001}
      """;

  private Document cite(String bib, String header, String text) {
    source.write("refs.bib", bib);
    source.write("index.adoc", "= T\n:bibtex-file: refs.bib\n" + header + "\n" + text + "\n");
    buildWell();
    return read("index.html");
  }

  private Document read(String path) {
    Document page = page(path);
    page.select(".katex-mathml").remove();
    return page;
  }

  @Test
  void citationsLeadToTheListOfReferences() {
    Document page =
        cite(
            """
            @article{liouville1847,
              author  = {Liouville, Joseph},
              title   = {Sur les {\\'e}quations alg{\\'e}briques {\\`a} plusieurs inconnues},
              journal = {Journal de math{\\'e}matiques pures et appliqu{\\'e}es},
              volume  = 12, pages = {68--72}, year = 1847
            }
            """,
            "",
            "As shown in cite:[liouville1847] and citenp:[liouville1847(70)].\n\nbibliography::[]");
    assertEquals("As shown in [1] and Liouville [1, p. 70].", page.select(".paragraph").text());
    assertEquals(2, page.select(".citation a[href=#liouville1847]").size());
    assertEquals(
        "[1] J. Liouville, “Sur les équations algébriques à plusieurs inconnues,” Journal de"
            + " mathématiques pures et appliquées, vol. 12, pp. 68–72, 1847.",
        page.select("#liouville1847").text());
  }

  @Test
  void exportedFilesKeepTheirNamesFormulasAndAddresses() {
    Document page = cite(EXPORTS, ":bibtex-style: apa\n", "bibliography::[]");
    assertEquals(
        """
        Doe, J., de la Tour, J., & Wei, L. (2021). A preprint on Pn (0000.00000). arXiv. https://arxiv.org/abs/0000.00000
        Erdősi, P., Łukasiński, F., & Marín, J. J. (1950). The ring Z[x] and p-adic zeros. J. Ex., 12, 68–72.
        Müller, A., & van der Berg, J.-W. (2001). On Gröbner bases & their use: 100% of a Survey. Journal of Examples, 3(2), 10–25. https://doi.org/10.0000/a_b
        Poe, P. (Ed.). (1999). A collection. Sample Press.
        Roe, R. (2005a). First [PhD thesis]. Sample University.
        Roe, R. (2005b). Second [Unpublished manuscript]. Lecture notes.
        Roe, R. et al. (1999). A chapter. In P. Poe (Ed.), A collection (pp. 1–2). Sample Press.
        Société des Exemples and Sons. (n.d.). Une page “sans” date. Retrieved https://example.org/p%C3%A9
        Tretʹyak, I. R., & Smith Jr., J. (1977). A book of examples (2nd ed.). Sample Press, Paris. Sample Texts. Vol. 52.\
        """,
        String.join("\n", page.select(".reference").eachText()));
    assertEquals(3, page.select(".reference .katex").size());
  }

  @Test
  void namesAreSplitAsBibtexSplitsThem() {
    String bib =
        """
        @book{a, title = {T}, year = 2000, author = {O'Shea, Donal and Saunders {Mac Lane}
          AND Charles de La Vall{\\'e}e Poussin and Jean {d'Alembert} and A.~\\v Solc
          and Le Roy, {\\'E}douard and Шафаревич, Игорь and 华罗庚}}
        """;
    assertEquals(
        "O’Shea, D., Mac Lane, S., de La Vallée Poussin, C., d’Alembert, J., Šolc, A., Le Roy, É.,"
            + " Шафаревич, Игорь, & 华罗庚. (2000). T.",
        cite(bib, ":bibtex-style: apa\n", "cite:[a]").select(".reference").text());
  }

  @Test
  void anAuthorDateStyleNamesAuthorsInsideOrOutsideTheBrackets() {
    Document page =
        cite(
            EXPORTS,
            ":bibtex-style: chicago-author-date\n",
            "cite:see[roe-b,MR0000001(Theorem 2, p. 3)] citenp:[ROE-A(3--4)]"
                + " citenp:[Société:2020/a+b] `cite:[shown]` \\cite:[shown]");
    assertEquals(
        "(see Roe 2005b; Tretʹyak and Smith 1977, Theorem 2, p. 3) Roe (2005a, 3–4)"
            + " Société des Exemples and Sons (n.d.) cite:[shown] cite:[shown]",
        page.select(".paragraph").text());
  }

  @Test
  void aCitationMayStandWhereverTextDoes() {
    Document page =
        cite(
            TWO,
            ":work: cite:[a]\n",
            """
            == On cite:[a]

            .After cite:[a(3)]
            [lemma]
            {work}.footnote:[See cite:[a].]

            [verse]
            cite:[a]

            |===
            |cite:[a]
            |===
            """);
    assertEquals(6, page.select(".text .citation a[href=#a]").size());
    assertEquals("_on_citea", page.select(".text h2").attr("id"));
  }

  @Test
  void aPageWithNoListGetsOneInItsLanguageAndOrder() {
    Document page =
        cite(
            TWO,
            ":lang: fr\n:bibtex-order: alphabetical\n",
            "[#a]\ncite:[b] cite:[a].footnote:[N.]");
    assertEquals(List.of("[2]", "[1]"), page.select(".citation").eachText());
    assertEquals(List.of("#b", "#ref-a"), page.select(".citation a").eachAttr("href"));
    assertEquals("Références", page.select(".references:has(+ #footnotes) > .title").text());
  }

  @Test
  void oneFileAndOneListServeTheSite() {
    source.write("notes/one.adoc", "= One\n\ncite:[a] cite:[b] bibitem:[a]\n");
    source.write("works.adoc", "= Works\n\nbibliography::[]\n");
    cite(TWO, "", "cite:[b]");
    assertEquals(
        List.of("[2]", "[1]", "A. Ames, First. 2001."),
        page("notes/one.html").select(".citation").eachText());
    assertEquals("../works.html#a", page("notes/one.html").select(".citation a").attr("href"));
    assertEquals(List.of("b", "a"), page("works.html").select(".reference").eachAttr("id"));
  }

  @Test
  void anEditOfTheFileOrOfTheStyleReachesThePage() {
    String style =
        """
        <style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
        <citation><layout prefix="&lt;" suffix="!"><text variable="title"/></layout></citation>
        <bibliography><layout><text variable="title"/></layout></bibliography></style>
        """;
    source.write("own.csl", style);
    assertEquals(
        "<First!", cite(TWO, ":bibtex-style: own.csl\n", "cite:[a]").select(".citation").text());
    source.write("refs.bib", TWO.replace("First", "<b>Other"));
    buildWell();
    assertEquals("<<b>Other!", page("index.html").select(".citation").text());
    source.write("own.csl", style.replace("!", "?"));
    buildWell();
    assertEquals("<<b>Other?", page("index.html").select(".citation").text());
  }

  @Test
  void faultsOfTheFileAndOfKeysHaveTheirPlaces() {
    source.write(
        "refs.bib",
        """
        @book{comma, title = {A}
          year = 2001}
        @book{brace, title = {A {B},
          year = 2001}
        @book{good, title = {\\frob C}, publisher = nobody}
        @book{good, title = {D}}
        @include{/etc/other.bib}
        """);
    source.write("index.adoc", "= T\n:bibtex-file: refs.bib\n\ncite:[good] cite:[comma,\ngoood]\n");
    assertEquals(
        List.of(
            "index.adoc:4:19: error: the entry comma cannot be read",
            "index.adoc:5:1: error: refs.bib has no entry goood",
            "refs.bib:2:3: warning: this entry cannot be read from here on, so it is left out",
            "refs.bib:3:7: warning: this entry is never closed, as a brace or a quotation mark is"
                + " missing",
            "refs.bib:5:7: warning: this entry uses nobody, which no @string defines",
            "refs.bib:5:7: warning: this entry uses \\frob, which is unknown",
            "refs.bib:6:7: warning: good is already the key of the entry at line 5",
            "refs.bib:7:10: warning: @include is not followed"),
        errors());
  }

  @Test
  void aFileOrAStyleThatIsNotThereIsReportedWhereItIsNamed() {
    source.write("refs.bib", TWO);
    source.write("a.adoc", "= A\n:bibtex-file: ../refs.bib\n\ncite:[a] cite:[b]\n");
    source.write("b.adoc", "= B\n:bibtex-file: refs.bib\n:bibtex-style: plain\n\ncite:[a]\n");
    assertEquals(
        List.of(
            "a.adoc:2:15: warning: cannot read ../refs.bib: there is no such file in the source folder",
            "b.adoc:3:16: warning: there is no citation style plain, so ieee is used"),
        faults(build()).lines().filter(line -> line.contains(": warning: ")).toList());
    assertEquals("[1]", page("b.html").select(".citation").text());
  }

  @Test
  void withNoFileAPageStillBuilds() {
    source.write("index.adoc", "= T\n\nSee cite:[a].\n\nbibliography::[]\n");
    assertTrue(faults(build()).startsWith("index.adoc:3:5: warning: no BibTeX file is named"));
    assertEquals("See cite:[a]. bibliography::[]", page("index.html").select(".text").text());
  }

  @Test
  void theMacrosOfAPreambleAndOfMathSciNetAreExpanded() {
    String bib =
        """
        @preamble{"\\def\\polhk#1{\\setbox0=\\hbox{#1}} \\ifx\\undefined\\RR "
          # "\\newcommand{\\RR}{\\mathbb{R}}\\fi \\newcommand{\\swap}[2]{#2#1}"}
        @book{a, author = {Wa{\\l}{\\polhk{e}}sa, J. and Gel\\cprime fand, I.}, year = 2000,
          title = {\\swap{$\\RR\\sp 2$}{On }, and $\\germ g$}}
        """;
    Document page = cite(bib, "", "cite:[a]");
    assertEquals(
        "[1] J. Wałęsa and I. Gelʹfand, On R2, and g. 2000.", page.select(".reference").text());
    assertEquals(
        List.of("\\mathbb{R}^2", "\\mathfrak g"),
        page("index.html").select(".reference annotation").eachText());
  }

  @Test
  void aFormulaOfAnEntryThatCannotBeTypesetIsPrintedAsWritten() {
    source.write("refs.bib", "@book{a, title = {On $\\frob x$ and $y$}, year = 2000}");
    source.write("index.adoc", "= T\n:bibtex-file: refs.bib\n\ncite:[a]\n");
    assertTrue(
        faults(build())
            .startsWith(
                "refs.bib:1:7: warning: $\\frob x$ cannot be typeset, so it is printed as written"));
    assertEquals("[1] On $\\frob x$ and y. 2000.", read("index.html").select(".reference").text());
  }

  @Test
  void twoWorksOfOneYearAreToldApartInAStyleThatLeavesTheSuffixImplicit() {
    Document page =
        cite(EXPORTS, ":bibtex-style: elsevier-harvard\n", "cite:[roe-a] citenp:[roe-b]");
    assertEquals("(Roe, 2005a) Roe (2005b)", page.select(".paragraph").text());
    assertTrue(page.select("#roe-b").text().startsWith("Roe, R., 2005b. Second"));
  }

  @Test
  void aStyleThatTheProcessorRefusesGivesWayToTheDefault() {
    source.write("refs.bib", TWO);
    source.write(
        "own.csl", "<style><citation><layout><text macro=\"no\"/></layout></citation></style>");
    source.write("index.adoc", "= T\n:bibtex-file: refs.bib\n:bibtex-style: own.csl\n\ncite:[a]\n");
    assertTrue(
        faults(build()).startsWith("index.adoc:3:16: warning: the references cannot be formatted"));
    assertEquals("[1]", page("index.html").select(".citation").text());
  }

  @Test
  void theHabitsOfZbmathAndZoteroLeaveNothingDoubled() {
    String bib =
        """
        @book{z, author = {Ames, Al}, title = {Some surfaces.}, edition = {2nd ed.},
          series = {Stud. Texts}, volume = {34}, year = {1996}, publisher = {Paris: Sample}}
        @incollection{c, author = {Ames, Al}, title = {Curves}, booktitle = {Papers},
          series = {Stud. Texts}, volume = {35}, year = {1997}, publisher = {Sample}}
        @misc{p, author = {Ames, Al}, title = {Lines}, year = {2012},
          url = {http://arxiv.org/abs/0000.0000}, note = {arXiv:0000.0000 [math]}}
        """;
    assertEquals(
        """
        [1] A. Ames, Some surfaces, 2nd ed. in Stud. Texts, no. 34. Paris: Sample, 1996.
        [2] A. Ames, “Curves,” in Papers, in Stud. Texts, no. 35, Sample, 1997.
        [3] A. Ames, “Lines,” 2012. [Online]. Available: http://arxiv.org/abs/0000.0000\
        """,
        String.join("\n", cite(bib, "", "cite:[z,c,p]").select(".reference").eachText()));
  }
}
