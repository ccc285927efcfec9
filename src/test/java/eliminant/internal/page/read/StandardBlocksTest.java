package eliminant.internal.page.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.convert.RubyAsciidoctor;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.jruby.AsciidoctorJRuby;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary AsciiDoc becomes typed nodes, from which the writer makes Asciidoctor's own HTML. */
class StandardBlocksTest {
  private static final Asciidoctor BARE =
      AsciidoctorJRuby.Factory.create(RubyAsciidoctor.LOAD_PATH);

  @AfterAll
  static void close() {
    BARE.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "= T\n\nFirst.\n\n[#a.r]\n== A\n\n=== B\n\nText.\n\n[discrete.x]\n=== C",
        "= T\n:doctype: book\n:sectnums:\n:sectanchors:\n\n= Part\n\nIntro.\n\n== Chapter",
        ".Title\n[#p.lead]\n*a* _b_ `c` #d# [.x]#e# ^f^ ~g~ +\n[[h]]https://example.org[i^]",
        "= T\n:experimental:\n\nkbd:[Ctrl+K] btn:[OK] menu:File[Save > All]",
        "* a\n** b\n+\nc\n* [x] d",
        ".T\n[lowerroman%reversed,start=4]\n. a\n. b",
        "a::\nb:: c\n+\nd\n\n//\n\n[qanda]\nWhy?:: So.",
        "[horizontal,labelwidth=20]\na:: b",
        "[bibliography]\n* [[[a,A]]] b",
        ".T\n[source%nowrap,singular]\n----\na < b // <1>\n\n  c\n----\n<1> Less.",
        "[subs=+quotes]\n----\n`a` *b*\n----\n\n literal\n\n[source]\nc",
        ".T\nTIP: a\n\n[WARNING.x]\n====\nb\n====",
        ".T\n[quote,A,B]\n____\na\n____\n\n[verse,C]\nd\n  e\n\n[abstract]\n--\nf\n--",
        ".T\n====\na\n====\n\n.U\n****\nb\n****\n\n.V\n[.x]\n--\nc\n--\n\n[example]\nd",
        "[%collapsible%open]\n====\na\n====\n\n'''\n\n<<<",
        ".T\n[link=b.html]\nimage::a.png[A,20,30,align=center]\n\nimage:b.png[\"\",role=x]",
        ".T\n[%header%footer,cols=\"1,^2a,~\",width=50%]\n|===\n|a|b|c\n2+|d .2+h|e\n|f|* g\n|h|i|j\n|===",
        "a.footnote:[b *c*] d.footnote:[e]"
      })
  void noBlockOfAsciiDocIsLeftAsRawHtml(String text) {
    Page page = Pages.clean(text);
    assertEquals(List.of(), page.document().root().all(Inline.RawHtml.class));
    assertSameAsAsciidoctor(text, page);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "++++\n<details><summary>a</summary>\n++++\n\nb\n\n++++\n</details>\n++++",
        "++++\n<ul><li>a</li></ul> <table><tr><td>b</td></tr></table><h2>c</h2>\n++++",
        "++++\n<script>a < b && c</script><!-- d --><style>e > f {}</style>\n++++",
        "a +++<svg viewBox=\"0 0 1 1\"><circle r=\"1\"/></svg> <u>b</u> <input checked>+++",
        ".T\nvideo::a.mp4[opts=loop]\n\naudio::b.mp3[]"
      })
  void rawHtmlStaysAsItIs(String text) {
    Page page = Pages.clean(text);
    assertFalse(page.document().root().all(Inline.RawHtml.class).isEmpty());
    assertSameAsAsciidoctor(text, page);
  }

  @Test
  void everyBlockKnowsItsLine() {
    Node root =
        Pages.clean("A.\n\n* b\n\ninclude::_c.adoc[]", "_c.adoc", "\n====\nC.\n====")
            .document()
            .root();
    assertEquals(
        List.of("a.adoc:1:1", "a.adoc:3:1", "_c.adoc:2:1"),
        root.children().stream().map(block -> Pages.at(block.place())).toList());
  }

  private static void assertSameAsAsciidoctor(String text, Page page) {
    assertEquals(outline(BARE.convert(text, Options.builder().build())), outline(page.body()));
  }

  /** The elements with their sorted attributes, and the text that is not white space. */
  private static List<String> outline(String html) {
    List<String> outline = new ArrayList<>();
    Jsoup.parseBodyFragment(html)
        .body()
        .traverse(
            (node, depth) -> {
              String text =
                  node instanceof TextNode words
                      ? words.getWholeText().replaceAll("^\n+", "")
                      : node.nodeName();
              if (node instanceof Element element) {
                text +=
                    new TreeSet<>(
                            element.attributes().asList().stream()
                                .map(a -> a.getKey() + "=" + a.getValue())
                                .toList())
                        + element.data();
              }
              if (!text.isBlank()) {
                outline.add(depth + " " + text);
              }
            });
    return outline;
  }
}
