package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class LinkNamesTest extends SiteFixture {
  private static final String TARGETS =
      """
      = References
      :sectnums:

      [#part]
      == A _part_

      .A circle
      [#fig]
      image::a.svg[A circle]

      .Sizes
      [#table,reftext=the *sizes*]
      |===
      |a
      |===

      Here [[spot,this spot]].

      .Gauss
      [lemma#gauss]
      Contents multiply.

      [bibliography]
      * [[[hioux,Hio79]]] V. Hioux, 1879.
      * [[[laurent]]] H. Laurent.
      """;

  private List<String> links(String header, String links) {
    source.write("a.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"/>");
    source.write(
        "index.adoc",
        "= Citing\n" + header + "\n" + links.replace("@", " xref:refs.adoc#").strip());
    buildWell();
    return page("index.html").select(".text a").eachText();
  }

  @Test
  void aLinkToAnotherPageReadsAsOneWithinThePageWould() {
    source.write("refs.adoc", TARGETS);
    assertEquals(
        List.of("[Hio79]", "[laurent]", "the sizes", "this spot", "Lemma 1"),
        links("", "@hioux[]@laurent[]@table[]@spot[]@gauss[]"));
    assertEquals(
        List.of("Figure 1", "Figure 1, “A circle”", "A circle", "Section 1, “A part”"),
        links(
            "",
            "@fig[xrefstyle=short]@fig[xrefstyle=full]@fig[xrefstyle=basic]@part[xrefstyle=full]"));
    assertEquals(
        List.of("Section 1", "Lemma 1, “Gauss”", "words"),
        links(":xrefstyle: short\n", "@part[]@gauss[xrefstyle=full]@fig[words]"));
  }

  @Test
  void aNewTheoremRenumbersTheLinksAndPreviewsOfOtherPages() {
    source.write("refs.adoc", TARGETS);
    assertEquals(List.of("Lemma 1"), links("", "@gauss[]"));
    source.write("refs.adoc", TARGETS.replace(".Gauss", "[definition]\nFirst.\n\n.Gauss"));
    assertEquals(List.of("Lemma 2"), links("", "@gauss[]"));
    assertTrue(out.read("assets/equations.js").contains("Lemma\u00A02"));
  }

  @Test
  void aTitleWithAFormulaFindsItsTarget() {
    source.write(
        "index.adoc",
        """
        = Rings

        == The ring stem:[\\mathbb{Z}[x]]

        .On stem:[a < b, c]
        [lemma#on]
        See <<The ring stem:[\\mathbb{Z}[x]],that ring>> and <<On stem:[a < b, c]>>.
        """);
    buildWell();
    Document page = page("index.html");
    assertEquals(List.of("that ring", "Lemma 1"), page.select(".text a").eachText());
    assertEquals(
        List.of("#" + page.select(".text h2").attr("id"), "#on"),
        page.select(".text a").eachAttr("href"));
  }
}
