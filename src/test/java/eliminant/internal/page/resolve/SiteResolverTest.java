package eliminant.internal.page.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.html.page.NodeWriter;
import eliminant.internal.page.read.Page;
import eliminant.internal.page.read.Pages;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class SiteResolverTest {
  /** Pages are given as a file's name and its text in turn. */
  private static Faulted<List<Document>> resolve(String... pages) {
    List<Document> read = new ArrayList<>();
    for (int i = 0; i < pages.length; i += 2) {
      var text = new SourceFiles.Text(pages[i + 1]);
      read.add(Pages.convert(pages[i], path -> text).document());
    }
    return SiteResolver.resolve(read, new Results(Map.of(), Map.of()));
  }

  private static Element first(String... pages) {
    Document page = resolve(pages).value().get(0);
    return Jsoup.parse(
        new NodeWriter(page.path(), Page.AS_TEX, false).write(page.root().children()));
  }

  @Test
  void aLinkToAnotherPageReadsAsItsTarget() {
    Element page =
        first(
            "a.adoc",
            "xref:b.adoc[] xref:b.adoc#s[] xref:b.adoc#e[] xref:b.adoc#n[] xref:b.adoc#s[own]",
            "b.adoc",
            """
            = The _other_

            [#s]
            == On stem:[x]footnote:[No.]

            [stem#e,number=2]
            ++++
            x
            ++++

            .A note
            [note#n]
            Text.
            """);
    assertEquals(
        List.of("The other", "On ‹x›", "(2)", "A note", "own"), page.select("a").eachText());
  }

  @Test
  void twoHeadingsMayBeNamedAfterEachOther() {
    Element page =
        first("a.adoc", "[#a]\n== A xref:b.adoc#b[]", "b.adoc", "[#b]\n== B xref:a.adoc#a[]");
    assertEquals("A B A [b]", page.select("h2").text());
  }

  @Test
  void aLinkToABlockWithNoNameIsAWarningAtTheLink() {
    Fault warning = resolve("a.adoc", "[#p]\nText.\n\nSee <<p>>.").faults().get(0);
    assertEquals(
        "a.adoc:4:5 warning: p has no number and no title, so this link shows only its id",
        Pages.line(warning));
  }

  @Test
  void theApparatusCopiesEntriesWithoutTheirIdsAndWithTheirLinksMoved() {
    Element list =
        first(
            "sub/list.adoc",
            "apparatus::[]",
            "a.adoc",
            "= A\n\n[#p]\napp:g[x]\n\n.T\n[reading#g]\nSee [[here]]<<p,it>> and image:i.png[i].");
    assertEquals(
        List.of("../a.html", "../a.html#g", "../a.html#p"),
        list.select("a[href]").eachAttr("href"));
    assertEquals("../i.png", list.select("img").attr("src"));
    assertEquals(List.of("apparatus-a"), list.select("[id]").eachAttr("id"));
  }
}
