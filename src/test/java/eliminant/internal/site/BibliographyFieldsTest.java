package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reference keeps of its entry, and the markup of asciidoctor-bibtex. */
class BibliographyFieldsTest extends SiteFixture {
  private static final String WORKS =
      """
      @unpublished{a, author={Eli Wren}, title={Covers}, note={preprint}, year=2003, eprint={math/0301001}}
      @misc{b, author={Fay Yew}, title={Tables}, howpublished={Technical memo 12}, publisher={Acme}, year=2010}
      @inproceedings{c, author={Gus Ash}, title={Nets}, booktitle={The Net Workshop}, journal={Annals of Nets},
        editor={Hal Birch and Ida Cedar}, volume=104, pages={1--9}, year=2000}
      @techreport{d, author={Eli Wren}, title={Sums}, institution={Tables Inst.}, number={TR-77}, year=1977}
      @book{e, author={Dora Vane}, title={Algebra}, edition={Second}, publisher={Acme}, year=1931}
      @article{f, author={Dora Vane}, title={Rings}, journal={Notes}, year=2020, eprint={hal-012}, eprinttype={HAL}}
      @online{g, author={Dora Vane}, title={Data}, year=2021, url={https://example.org/data}}
      @phdthesis{h, author={Gus Ash}, title={Webs}, school={Sample College}, publisher={Acme}, year=1999}
      """;

  private Document built(String header, String text) {
    source.write("refs.bib", WORKS).write("index.adoc", "= T\n" + header + "\n" + text + "\n");
    buildWell();
    Document page = page("index.html");
    page.select(".katex-mathml").remove();
    return page;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ieee",
        "apa",
        "chicago-author-date",
        "american-mathematical-society-label",
        "nature"
      })
  void noStyleDropsWhatIdentifiesAWork(String style) {
    Document page = built(":bibtex-style: " + style + "\n", "bibliography::[]");
    Map.of(
            "a",
            "math/0301001",
            "b",
            "Technical memo 12",
            "c",
            "Net Workshop;Annals of Nets;104",
            "d",
            "TR-77;Tables Inst",
            "f",
            "HAL:hal-012",
            "g",
            "example.org/data",
            "h",
            "Sample College")
        .forEach(
            (key, fields) -> {
              String text = page.select("#" + key).text().toLowerCase(Locale.ROOT);
              for (String field : fields.toLowerCase(Locale.ROOT).split(";", -1)) {
                assertEquals(
                    2, text.split(Pattern.quote(field), -1).length, field + " once in " + text);
              }
            });
  }

  @Test
  void editionsAndEditorsAreAbbreviatedAsTheStyleAsks() {
    Document page = built(":bibtex-style: apa\n", "cite:[c,e]");
    assertEquals("Vane, D. (1931). Algebra (2nd ed.). Acme.", page.select("#e").text());
    assertTrue(page.select("#c").text().contains("H. Birch & I. Cedar (Eds.)"));
    assertTrue(built(":lang: de\n", "cite:[e]").select("#e").text().contains("2. Aufl."));
  }

  @Test
  void aCitationMayHaveAnyWordsBeforeItAndAFormulaInItsLocator() {
    Document page = built("", "cite:see chapter 2 of[e] cite:(cf.) §\n3 in [e(Lemma stem:[k[x]])]");
    assertEquals(
        List.of("see chapter 2 of [1]", "(cf.) § 3 in [1, Lemma k[x]]"),
        page.select(".citation").eachText());
    assertEquals(1, page.select(".citation .katex").size());
  }

  @Test
  void theHeaderOverridesTheMacro() {
    String text = "cite:[e]\n\nbibliography::refs.bib[apa,locale=fr-FR]";
    assertTrue(built("", text).select("#e").text().startsWith("Vane, D. (1931). Algebra (2ᵉ éd.)"));
    assertEquals("[1]", built(":bibtex-style: ieee\n", text).select(".citation").text());
  }

  @Test
  void ofTwoFilesNeitherIsGuessed() {
    source.write("a.bib", WORKS).write("b.bib", WORKS).write("index.adoc", "= T\n\ncite:[e]\n");
    assertTrue(faults(build()).startsWith("index.adoc:3:1: warning: no BibTeX file is named"));
  }

  @Test
  void noBreakSpacesSeparateNamesToo() {
    source.write(
        "Refs.BIB", "@book{a, title={T}, author={Vane,\u00A0Dora\u00A0and\u00A0Gus\u00A0Ash}}");
    source.write("index.adoc", "= T\n\ncite:[a]\n");
    buildWell();
    assertEquals("[1] D. Vane and G. Ash, T.", page("index.html").select("#a").text());
  }
}
