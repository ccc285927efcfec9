package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.convert;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static eliminant.internal.page.read.Pages.only;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.read.source.SourceFiles;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludesTest {
  private static final String TAGGED =
      "o\n// tag::a[]\na\n// tag::b[]\nb\n// end::b[]\n// end::a[]\n// tag::c[]\nc\n// end::c[]\nz\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          tag=a ¦ a b
          tags=b;c ¦ b c
          tags="a,!b" ¦ a
          tag=!a ¦ o c z
          tags=* ¦ a b c
          tags=** ¦ o a b c z
          tags=!* ¦ o z
          tags=a;!* ¦ a
          tags=**;!b ¦ o a c z
          lines=1 ¦ o
          lines="3,9..9" ¦ a c
          lines=5;11..-1 ¦ b z
          lines=11.. ¦ z
          """)
  void selectsLinesAsAsciiDocDoes(String attributes, String expected) {
    assertEquals(
        expected,
        Jsoup.parse(html("----\ninclude::_t.txt[" + attributes + "]\n----", "_t.txt", TAGGED))
            .text()
            .replace('\n', ' '));
  }

  @Test
  void aPathIsReadFromTheIncludingFile() {
    assertHolds(
        "deep",
        html(
            ":d: _x\n\ninclude::{d}/b.adoc[]",
            "_x/b.adoc",
            "include::../_y/c.adoc[]",
            "_y/c.adoc",
            "deep"));
  }

  @Test
  void shiftsHeadingsAndIndents() {
    Page read =
        clean(
            "= T\n\ninclude::_b.adoc[leveloffset=+1]\n\n== After",
            "_b.adoc",
            "= Inner\n\nstem:[x]");
    assertEquals(
        List.of("1 Inner", "1 After"),
        read.document().headings().stream()
            .map(h -> ((Block.Heading) h.kind()).level() + " " + Phrases.text(h.children()))
            .toList());
    assertHolds(
        "<pre>a\n b</pre>", html("----\ninclude::_b.js[indent=0]\n----", "_b.js", "  a\n   b"));
  }

  @Test
  void obeysConditionsAndEscapes() {
    assertHolds(
        "in",
        html(
            "ifndef::no[include::_b.adoc[]]\nifdef::no[]\ninclude::_none.adoc[]\nendif::[]",
            "_b.adoc",
            "in"));
    assertHolds(
        "<pre>include::_b.adoc[tag=a]</pre>", html("----\n\\include::_b.adoc[tag=a]\n----"));
    assertEquals("", html("include::_none.adoc[opts=optional]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          _none.adoc[] ¦ _none.adoc: there is no such file
          ../out.adoc[] ¦ ../out.adoc: it is outside the source folder
          /out.adoc[] ¦ /out.adoc: it is outside the source folder
          https://example.org/a.adoc[] ¦ https://example.org/a.adoc: it is outside the source folder
          _t.txt[tag=d] ¦ _t.txt: it has no tag::d[]
          _t.txt[lines=99] ¦ _t.txt: it has no line 99
          _t.txt[lines=x] ¦ _t.txt: "x" is not a line or a range of lines such as 3..7
          """)
  void aBadIncludeIsReportedInTheFileThatHoldsIt(String directive, String message) {
    assertEquals(
        "_b.adoc:4:10 cannot include " + message,
        faults(
            "include::_b.adoc[]",
            "_b.adoc",
            "====\nA.\n\ninclude::" + directive + "\n====",
            "_t.txt",
            TAGGED));
  }

  @Test
  void aRefusalIsPassedOn() {
    Page read =
        convert(
            "a.adoc",
            path ->
                path.equals("a.adoc")
                    ? new SourceFiles.Text("include::_b[]")
                    : new SourceFiles.Refused("it is a folder", "name a file"));
    assertEquals("a.adoc:1:10 cannot include _b: it is a folder", faults(read));
    assertEquals("name a file", only(read.faults()).hint());
  }

  @Test
  void aCycleIsReported() {
    assertEquals(
        "_b.adoc:1:10 cannot include _c.adoc: it would include itself endlessly",
        faults(
            "include::_b.adoc[]",
            "_b.adoc",
            "include::_c.adoc[]",
            "_c.adoc",
            "include::_b.adoc[]"));
  }

  @Test
  void aFileMayIncludeAnotherPartOfItself() {
    assertHolds("again\nagain", html("// tag::a[]\nagain\n// end::a[]\ninclude::a.adoc[tag=a]"));
  }

  @Test
  void placesCountTheLinesThatASelectionLeftOut() {
    String included =
        "skipped\n// tag::a[]\nA\n// end::a[]\nskipped\n// tag::a[]\n\nB <<nowhere>>\n\n==== Deep\n\nC\n// end::a[]";
    Page read = convert("= T\n\ninclude::_b.adoc[tag=a]", "_b.adoc", included);
    assertEquals("_b.adoc:8:3", Pages.at(only(read.links()).place()));
    assertHolds("_b.adoc:10:1 warning: section title out of sequence", faults(read));
  }
}
