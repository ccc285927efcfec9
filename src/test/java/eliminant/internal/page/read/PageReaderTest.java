package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.convert;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.support.data.PlainData;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class PageReaderTest {
  @Test
  void theTitleAndTheHeaderAreTakenApart() {
    Page read =
        clean(
            "= A <b> & stem:[x^2]\nAn Author\n:description: \"a\" < b & c\n:toc:\n:article-unconfirmed:\n\n:late: no\n\nText.");
    assertEquals(
        "A &lt;b&gt; &amp; ‹x^2›", Page.html(read.document().root().part(Block.Division.TITLE)));
    assertEquals("A <b> & x²", read.document().title());
    assertEquals(
        Map.of(
            "article-unconfirmed",
            "",
            "author",
            "An Author",
            "authors",
            "An Author",
            "description",
            "\"a\" < b & c",
            "lang",
            "en"),
        read.document().attributes());
    assertEquals("An Author Text.", Jsoup.parse(read.body()).text());
  }

  @Test
  void attributesStayText() {
    assertHolds("A &lt;b&gt; &amp; C", html("[quote,A <b> & C]\nText."));
    assertHolds("(&lt;i&gt;&quot;&amp;)", html("[stem,number=\"<i>\\\"&\"]\n++++\nx\n++++"));
    assertHolds("<p class=\"note-title\">T</p>", html(".T\n[note]\n====\nA.\n===="));
  }

  @Test
  void aPageMayBeEmptyOrUntitled() {
    assertEquals("", clean("").body());
    assertEquals("a", clean("== Section").document().title());
  }

  @Test
  void headingsKeepTheirUsualIdsAndLoseTheirLinks() {
    Page read =
        clean(
            "== The case stem:[m = n]\n\n[#b]\n=== See link:b.html[b]footnote:[c]\n\n[discrete]\n== Aside");
    assertEquals(
        List.of("1 _the_case_m_n The case ‹m = n›", "2 b See b"),
        read.document().headings().stream()
            .map(
                h ->
                    ((Block.Heading) h.kind()).level()
                        + " "
                        + h.id()
                        + " "
                        + Page.html(Phrases.bare(h.children())))
            .toList());
  }

  @Test
  void plainAsciiDocIsAsciidoctorsOwnHtml() {
    Element page =
        Jsoup.parse(
            html(
                """
                :who: me

                [loweralpha.mine,start=3]
                . {who}footnote:[Note.]

                [TIP]
                ====
                ifeval::[1 < 2]
                Yes.
                endif::[]
                ====

                .Caption
                [cols="1,>1"]
                |===
                |a |b
                |===

                [source,java]
                ----
                a < b // <1>
                ----
                <1> Less.
                """));
    assertEquals("me[1]", page.select(".olist.mine ol[start=3][type=a] li").text());
    assertEquals("1. Note.", page.select("#footnotes .footnote").text());
    assertEquals("Yes.", page.select(".admonitionblock.tip .content").text());
    assertEquals(
        "Table 1. Caption b", page.select("table.tableblock caption, td.halign-right").text());
    assertEquals("a < b // (1)", page.select("code.language-java").text());
  }

  @Test
  void linksAndImagesCarryTheirPlaces() {
    Page read =
        clean(
            "A <<b>>, https://example.org[c] xref:d.adoc#e[]\nand link:f.pdf[f] image:g.png[stem:[x]].\n\nimage::h.png[]\n\n|===\n|a\n|b xref:a.adoc#i[i]\n|===");
    assertEquals(
        List.of(
            "#b a.adoc:1:3",
            "d.html#e a.adoc:1:33",
            "f.pdf a.adoc:2:5",
            "g.png a.adoc:2:19",
            "h.png a.adoc:4:1",
            "#i a.adoc:8:4"),
        read.links().stream()
            .map(link -> NodeAddresses.of(link).get(0) + " " + Pages.at(link.place()))
            .toList());
    assertHolds("alt=\"x\"", read.body());
  }

  @Test
  void aLinkInRawHtmlCarriesItsPlace() {
    Page read = clean("link:b.html[b]\nand +++<a class=\"c\" href=\"d.html\">d</a>+++");
    assertEquals("a.adoc:2:8", Pages.at(read.links().get(1).place()));
  }

  @Test
  void anIdUsedTwiceIsReportedAtItsSecondUse() {
    Page read =
        convert(
            "[#a]\n== A\n\nB [[b]] and\n[[b]]b.\n\ninclude::_b.adoc[]",
            "_b.adoc",
            "\n[compute#a]\n----\n----");
    assertEquals(
        "a.adoc:5:3 the id b is used twice on this page\n_b.adoc:2:10 the id a is used twice on this page",
        faults(read));
    assertEquals(List.of("first used at a.adoc:1"), read.faults().get(1).details());
  }

  @Test
  void nothingLoadsFromAnotherHost() {
    String html =
        Pages.convert(
                "= T\n:icons: font\n:source-highlighter: highlight.js\n:data-uri:\n\nNOTE: A.\n\n[source,js]\n----\na\n----")
            .body();
    assertFalse(html.contains("//") || html.contains("fa-") || html.contains("hljs"), html);
    assertHolds(
        "a.adoc:3:1 warning: readers will load this from another host",
        faults("A.\n\nimage::https://example.org/a.png[]"));
    assertHolds("warning: readers will load", faults("video::abc[youtube]"));
    assertHolds(
        "a page cannot load a script",
        faults("++++\n<script src=\"//example.org/a.js\"></script>\n++++"));
  }

  @Test
  void neitherTheClockNorTheFolderReachesThePage() {
    assertEquals(
        "a.adoc:1:4 {localdate} would change from one build to the next",
        faults("On {localdate}."));
    assertHolds("<p>1847 a []</p>", html("= T\n:docyear: 1847\n\n{docyear} {docname} [{docdir}]"));
  }

  @Test
  void asciidoctorsOwnComplaintsHavePlaces() {
    assertEquals("a.adoc:2:3 warning: there is no attribute {n}", faults("stem:[a {n}]\nb {n}"));
    assertHolds("a.adoc:3:1 unmatched preprocessor directive", faults("A.\n\nendif::[]"));
    assertHolds("a.adoc:1:12 warning: invalid footnote reference", faults("A.footnote:zz[]"));
  }

  @Test
  void theCommandLineSetsAttributesAsForAsciidoctor() {
    Page page =
        Pages.convert(
            "a.adoc",
            path ->
                new SourceFiles.Text("= T\n:a: own\n:b: own\n:c: own\n\n{a} {b} {d}\n\nNOTE: N."),
            Map.of("a", "given", "b", "given@", "c!", "", "d", "<i> & é", "icons", "font"));
    assertEquals(
        Map.of("a", "given", "b", "own", "d", "<i> & é", "lang", "en"),
        page.document().attributes());
    assertEquals("given own <i> & é Note N.", Jsoup.parse(page.body()).text());
  }

  @Test
  void aBadLanguageIsReported() {
    assertEquals(
        "a.adoc:2:1 \"French (old)\" is not a language code", faults("= T\n:lang: French (old)\n"));
  }

  @Test
  void aPageThatCannotBeReadOrConvertedIsAFault() {
    assertEquals(
        "b.adoc:0:1 cannot read this page: there is no such file",
        faults(convert("b.adoc", path -> new SourceFiles.Missing())));
    assertEquals(
        "a.adoc:0:1 the markup of this page is nested too deeply", faults("> ".repeat(5000) + "a"));
    clean("Still *running*.");
  }

  @Test
  void aDocumentIsPlainDataAndRepeats() {
    String page =
        "= T\n\n.A\n[compute#a]\n----\nshow 1\n----\n\nstem:[x] compute:a[1] <<a>> app:g[é]\n\n.T\n[reading#g]\nWhy.";
    Page read = clean(page);
    assertEquals(read, PlainData.read(ByteBuffer.wrap(PlainData.write(read))));
    assertEquals(read, clean(page));
  }

  @Test
  void anyJumbleOfMarkupGivesADocumentWithNoStrayToken() {
    List<String> parts =
        List.of(
            "stem:[x]",
            "stem:[",
            "compute:a[b]",
            "app:g[",
            "]",
            "<<g>>",
            "<<p>>",
            "[[q]]",
            "footnote:[",
            "link:b[",
            "image:c[",
            "_",
            "+",
            "`",
            "pass:[",
            "((",
            "))",
            " a ",
            "|",
            "\n",
            "\n\n",
            "\n====\n",
            "\n----\n",
            "\n++++\n",
            "\n****\n",
            "\n--\n",
            "\n|===\n",
            "\n* ",
            "\n== ",
            "\n.T",
            "\n:n: ",
            "{n}",
            "a:: ",
            "\n[passage#p]\n",
            "\n[translation]\n",
            "\n[stem,app=g]\n",
            "\n[note]\n",
            "\n[reading#g,source=stem:[y]]\n",
            "\n[compute#a]\n",
            "\n[notice]\n",
            "\napparatus::[]\n",
            "\n[quote,stem:[z]]\n");
    Random random = new Random(Long.getLong("seed", 1));
    for (int i = 0; i < Integer.getInteger("tries", 400); i++) {
      String page =
          random.ints(14, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
      Page read = assertDoesNotThrow(() -> convert(page), page);
      String all = read + read.body();
      assertEquals(
          List.of(),
          Pattern.compile(".{0,60}([\uFDD0-\uFDEF]|latexmath:\\[|at-\\d+=).{0,30}")
              .matcher(all)
              .results()
              .map(MatchResult::group)
              .toList(),
          new Gson().toJson(page));
    }
  }

  @Test
  void aDateFromTheClockGetsOneMessage() {
    String header = "= T\n:revdate: {docdate}\n\n";
    assertEquals(1, faults(header + "Text.").lines().count());
    assertEquals(1, faults(header + "Of {revdate}.").lines().count());
  }
}
