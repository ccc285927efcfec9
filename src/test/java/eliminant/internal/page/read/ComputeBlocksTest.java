package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.convert;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static eliminant.internal.page.read.Pages.only;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComputeBlocksTest {
  private static final String BODY = "\n----\nshow 1\n----\n";

  @Test
  void aBlockCarriesEverythingWrittenAboutIt() {
    Page read =
        clean(
            """
            [passage#p]
            ====
            Text.
            ====

            .R&D <b> costs $5 & stem:[a' < b] _or_ compute:two[n]
            [compute#two,uses="a, b",timeout=120]
            ----

            f = a' * x^2 -- {lang}
            [a, b]
            ----

            [notice]
            It's stem:[x].
            """);
    ComputeBlock block = only(read.blocks());
    assertEquals(
        new Script(
            Script.Language.COMPUTE,
            "\nf = a' * x^2 -- {lang}\n[a, b]",
            new Place("a.adoc", 9, 1, 1),
            120),
        block.script());
    assertEquals(
        "two p a.adoc:7:1", block.id() + " " + block.passage() + " " + Pages.at(block.place()));
    assertEquals(new Reference("b", new Place("a.adoc", 7, 23, 1)), block.uses().get(1));
    assertEquals(
        "R&amp;D &lt;b&gt; costs $5 &amp; ‹a' &lt; b› <em>or</em> ⟦two:n⟧",
        Page.html(read.target("two").part(Block.Division.TITLE)));
    assertEquals(
        "It’s ‹x›.", Jsoup.parse(Page.html(read.target("two").part(Block.Division.NOTICE))).text());
    assertTrue(read.body().endsWith("⟦block two⟧"));
    assertEquals(List.of("p", "two"), List.copyOf(read.document().targets().keySet()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[compute,js]",
        "[compute#a,js]",
        "[compute#a,uses=b,js]",
        "[compute, javascript]"
      })
  void aBlockMayHoldJavaScript(String line) {
    assertEquals(Script.Language.JAVASCRIPT, only(clean(line + BODY).blocks()).script().language());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          [compute]⏎⏎----⏎show 1⏎---- ¦ 4
          [compute]  ⏎------  ⏎show 1⏎------ ¦ 3
          Text.⏎[compute]⏎----⏎show 1⏎---- ¦ 4
          [compute]⏎.Title⏎[#a]⏎// why⏎----⏎show 1⏎---- ¦ 6
          [[a]]⏎[compute]⏎----⏎show 1⏎---- ¦ 4
          * item⏎+⏎[compute]⏎----⏎show 1⏎---- ¦ 5
          * item⏎⏎[compute]⏎----⏎show 1⏎---- ¦ 5
          term::⏎+⏎[compute]⏎----⏎show 1⏎---- ¦ 5
          [note]⏎****⏎ifdef::no[]⏎A⏎B⏎endif::[]⏎[compute]⏎----⏎show 1⏎----⏎**** ¦ 9
          |===⏎a|⏎[compute]⏎----⏎show 1⏎----⏎|=== ¦ 5
          |===⏎a|[compute]⏎----⏎show 1⏎----⏎|=== ¦ 4
          A stem:[x⏎+ y].⏎⏎[NOTE]⏎====⏎[compute]⏎----⏎show 1⏎----⏎==== ¦ 8
          """)
  void aBlockRunsWhereverItStands(String page, int line) {
    Script script = only(clean(page.replace('⏎', '\n')).blocks()).script();
    assertEquals("show 1 at " + line, script.text() + " at " + script.start().line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Compute]",
        "[COMPUTE#a]",
        "[ compute ]",
        " [compute]",
        "[compute",
        "[compute] // why",
        "[comptue]",
        "[computer]",
        "[compute js]",
        "[compute #a]",
        "[compute:a]",
        "[compute,python]",
        "[js,compute]",
        "[.compute]",
        "[%compute]",
        "[compute]\u00A0",
        "* item\n[compute]",
        "[compute]\n[source]"
      })
  void aNearMissIsAnError(String line) {
    Page read = convert(line + BODY);
    assertTrue(read.faults().stream().anyMatch(Fault::isError), read.body());
    assertEquals(line.startsWith("*") ? 2 : 1, read.faults().get(0).place().line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "show 1",
        "....\nshow 1\n....",
        "====\nshow 1\n====",
        "--\nshow 1\n--",
        "++++\nshow 1\n++++",
        "```\nshow 1\n```",
        "---\nshow 1\n---",
        "== Section",
        "* show 1"
      })
  void aBlockNeedsItsOwnDelimiters(String rest) {
    assertHolds(
        "a.adoc:3:1 [compute] must be followed by a block between ---- lines, or it would be published unchecked",
        faults("Text.\n\n[compute]\n" + rest));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[source,compute]" + BODY,
        "[,compute]" + BODY,
        "[#a,compute]" + BODY,
        "```compute\nshow 1\n```",
        "```{compute}\nshow 1\n```"
      })
  void aListingInTheLanguageIsAWarning(String page) {
    assertHolds("warning: this listing is shown, but neither run nor checked", faults(page));
  }

  @Test
  void aBlockWhereAsciiDocReadsNoneIsAnError() {
    String fault = " a block is not allowed here, so this one would be published unchecked";
    assertEquals("a.adoc:3:1" + fault, faults("|===\n|\n[compute]" + BODY + "|==="));
    assertEquals("a.adoc:2:1" + fault, faults("|===\n|a |[compute#a]" + BODY + "|==="));
    assertHolds(
        "a.adoc:2:1 [compute] is read as part of the list", faults("= T\n[compute]\n" + BODY));
  }

  @Test
  void aListingMayBeDeliberate() {
    assertHolds("show 1", html("[source%unchecked,compute]" + BODY));
    Page read =
        clean(
            "[source,asciidoc]\n....\n[compute#a]"
                + BODY
                + "....\n\n////\n[Compute]"
                + BODY
                + "////");
    assertHolds("[compute#a]\n----\nshow 1", read.body());
    assertEquals(List.of(), read.blocks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          [compute#a,use=b] ¦ a.adoc:1:12 [compute] has no attribute use
          [compute#a,uses=b,c] ¦ a.adoc:1:19 [compute] has no option c
          [compute%folded] ¦ a.adoc:1:10 [compute] has no attribute folded
          [compute,python] ¦ a.adoc:1:10 a compute block cannot run python
          [compute#Two_Words] ¦ a.adoc:1:10 Two_Words cannot be the address of an example
          [compute,id=../up] ¦ a.adoc:1:13 ../up cannot be the address of an example
          [compute,timeout=1m] ¦ a.adoc:1:18 timeout must be a whole number of seconds, from 1 to 86400
          """)
  void aBadAttributeIsReportedAtItsColumn(String line, String fault) {
    assertEquals(fault, faults(line + BODY));
  }

  @Test
  void anUnclosedBlockIsReportedAtItsOpening() {
    assertEquals(
        "_b.adoc:4:1 this block is never closed",
        faults("include::_b.adoc[]", "_b.adoc", "A.\n\n[compute]\n----\nshow 1"));
  }

  @Test
  void aNoticeNeedsItsBlock() {
    assertEquals(
        "a.adoc:3:1 a notice must come right after a compute block", faults("A.\n\n[notice]\nB."));
  }

  @Test
  void aFaultInAScriptThatIncludesAFileIsBlamedOnThatFile() {
    String page =
        "[compute]\n----\na = 1\ninclude::_s.calc[]\nifdef::no[]\nb = 2\nendif::[]\nshow zz\n----";
    ComputeBlock block = only(clean(page, "_s.calc", "b = 2\nc = yy").blocks());
    assertEquals("a = 1\nb = 2\nc = yy\nshow zz", block.script().text());
    assertEquals(
        new Place("_s.calc", 2, 5, 2),
        block
            .origin()
            .relocate(Fault.error(new Place("", 3, 5, 2), "no"), block.script().text())
            .place());
    assertEquals(
        new Place("a.adoc", 8, 6, 2),
        block
            .origin()
            .relocate(Fault.error(new Place("", 4, 6, 2), "no"), block.script().text())
            .place());
  }

  @Test
  void aScriptMayAskForAttributes() {
    Page read = clean(":n: 3\n\n[compute,subs=+attributes]\n----\nshow x^{n} < 1\n----");
    assertEquals("show x^3 < 1", only(read.blocks()).script().text());
  }

  @Test
  void aBlockAndADisplayTakeTheAttributesThatProseHasThere() {
    String blocks =
        "\n{k}\n\n[compute,subs=attributes]\n----\nshow {k} <x\n----\n\n[stem,subs=attributes]\n++++\n{k}<{counter:n}\n++++\n\n";
    Node root =
        Pages.clean("= T\n:k: 2\n" + blocks + ":k: 3\n" + blocks + "{set:k:4}\n" + blocks)
            .document()
            .root();
    assertEquals(
        List.of("show 2 <x", "show 3 <x", "show 4 <x"),
        root.all(Block.Computation.class).stream()
            .map(block -> block.block().script().text().strip())
            .toList());
    assertEquals(
        List.of("2<1", "3<2", "4<3"),
        root.all(Inline.Maths.class).stream().map(maths -> maths.formula().tex()).toList());
  }
}
