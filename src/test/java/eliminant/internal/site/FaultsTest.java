package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest extends SiteFixture {
  @Test
  void oneRunReportsEveryKindInItsPlaceAndLeavesThePreviousSite() {
    source.write("index.adoc", "= Front\n");
    buildWell();
    var before = out.contents();
    source.write("index.adoc", "= Front\n\ninclude::_in/part.adoc[]\n\ninclude::_gone.adoc[]\n");
    source.write(
        "_in/part.adoc",
        block("#twice", "check 1 == 2")
            + block("", "show (1 +")
            + "See stem:[x \\foo] <<nowhere>>.\n");
    source.write("other.adoc", "= Other\n" + block("#twice", "show 1"));
    List<String> errors = errors();
    assertEquals(
        List.of(
            "_in/part.adoc:4:7",
            "_in/part.adoc:10:6",
            "_in/part.adoc:13:13",
            "_in/part.adoc:13:19",
            "index.adoc:5:10",
            "other.adoc:3:1"),
        errors.stream().map(line -> line.substring(0, line.indexOf(": "))).toList(),
        errors::toString);
    assertEquals(errors, errors(), "a second run, from the cache");
    out.assertHolds(before, "after a failed build");
  }

  @Test
  void aFailedFirstBuildMakesNoOutput() {
    source.write("index.adoc", block("", "check 1 == 2"));
    assertTrue(build().err().endsWith("1 error; nothing was written to " + out + "\n"));
    assertFalse(Files.exists(out.path()));
  }

  @Test
  void aCycleIsNamedOnce() {
    source.write("a.adoc", block("#a,uses=b", "show 1"));
    source.write("b.adoc", block("#b,uses=a", "show 1") + block("#c,uses=c", "show 1"));
    assertEquals(
        List.of(
            "b.adoc:2:17: error: a block cannot use itself: a uses b uses a",
            "b.adoc:8:17: error: a block cannot use itself: c uses c"),
        errors());
  }

  @Test
  void anUnknownBlockGetsASuggestion() {
    source.write("index.adoc", block("#quadratics", "f = x") + "compute:quadratcs[f]\n");
    assertTrue(
        faults(build())
            .startsWith(
                """
                index.adoc:7:9: error: no compute block has the id quadratcs
                compute:quadratcs[f]
                        ^^^^^^^^^
                  hint: did you mean quadratics?
                """));
  }

  @Test
  void whatDependsOnAFailedBlockAddsNoFault() {
    source.write(
        "index.adoc",
        block("#a", "check 1 == 2")
            + block("#b,uses=a", "show 1")
            + "compute:b[1] <<a,it>> link:examples/a/index.html[a]\n");
    assertEquals(List.of("index.adoc:4:7: error: this check is false"), errors());
  }

  @Test
  void aProofMustExistAndHoldARefuteAndACheckOfItsOwn() {
    String entry = "app:%s[]\n\n.Title\n[error#%<s,proof=%s]\nWhy.\n\n";
    source.write(
        "index.adoc",
        entry.formatted("e1", "absent")
            + entry.formatted("e2", "checks")
            + entry.formatted("e3", "refutes")
            + block("#checks", "check 1 == 1")
            + block("#refutes,uses=checks", "refute 1 == 2"));
    assertEquals(
        List.of(
            "index.adoc:4:17: error: no compute block has the id absent",
            "index.adoc:10:17: error: the proof checks has no refute",
            "index.adoc:16:17: error: the proof refutes has no check"),
        errors());
  }

  @Test
  void linksAreCheckedAgainstTheFinishedSite() {
    source.write("b.adoc", "= B\n\n[#there]\nText.\n").write("raw.html", "<p id=here>");
    source.write("_private.png", "").write("a b.txt", "");
    source.write(
        "index.adoc",
        """
        link:raw.html#here[good] link:examples/[good] link:a%20b.txt[good] link:b.html?q#there[good]
        link:raw.html#gone[bad]
        xref:c.adoc[bad]
        <<there>>
        image:_private.png[bad]
        link:../up.html[bad]
        link:/b.html[bad]

        +++<a href="b.html#gone">bad</a>+++
        """);
    assertLinesMatch(
        List.of(
            "2: raw.html has no id gone",
            "3: the site has no c.html",
            "4: this page has no id there",
            "5: the site has no _private.png",
            "6: ../up.html leads outside the site",
            "7: /b.html leads outside the site",
            "9: b.html has no id gone"),
        errors().stream()
            .map(e -> e.replaceFirst("index.adoc:(\\d+):\\d+: error: broken link", "$1"))
            .toList());
    assertTrue(build().err().contains("hint: did you mean xref:b.adoc#there[]?"));
  }

  @Test
  void aCachedPageIsCheckedAgainWhenItsTargetGoes() {
    source.write("index.adoc", "xref:b.adoc#there[words]\n").write("b.adoc", "[#there]\nText.\n");
    buildWell();
    source.write("b.adoc", "Text.\n");
    assertEquals(List.of("index.adoc:1:1: error: broken link: b.html has no id there"), errors());
  }

  @Test
  void wrongSettingsAreReported() {
    source.write(
        "index.adoc", "= F\n:site-pages: b, glosary\n:site-url: example.org\n:site-titel: T\n");
    source.write("b.adoc", "= B\n:site-title: T\n");
    assertEquals(
        List.of(
            "b.adoc:2:2: warning: site-title has no effect on this page",
            "index.adoc:2:17: error: there is no page glosary",
            "index.adoc:3:12: error: site-url is not the address of a site",
            "index.adoc:4:2: warning: site-titel is not a setting of the site"),
        errors());
  }

  @Test
  void noFileOfTheUserIsSilentlyReplacedByOneOfTheSite() {
    source
        .write("index.adoc", "= F\n:site-files: assets\n")
        .write("index.html", "")
        .write("assets", "");
    source.write("examples/index.adoc", "= Mine\n");
    assertEquals(
        List.of("assets", "examples/index.adoc", "index.html"),
        errors().stream()
            .map(e -> e.replaceFirst(": error: this file's path is needed.*", ""))
            .toList());
  }

  @Test
  void linksAndIncludesStayInsideTheSources() throws IOException {
    Path outside =
        new Folder(temp).write("outside.txt", "not for readers").path().resolve("outside.txt");
    source.write(
        "index.adoc",
        "include::../outside.txt[]\n\ninclude::_link.adoc[]\n\ninclude::_up/outside.txt[]\n");
    Files.createSymbolicLink(source.path().resolve("_link.adoc"), outside);
    Files.createSymbolicLink(source.path().resolve("_up"), temp);
    Files.createSymbolicLink(source.path().resolve("page.adoc"), outside);
    Files.createSymbolicLink(source.path().resolve("static.txt"), outside);
    Files.createSymbolicLink(source.path().resolve("loop"), source.path());
    Files.createSymbolicLink(source.path().resolve("dangling"), temp.resolve("nothing"));
    assertEquals(
        List.of(
            "dangling",
            "index.adoc:1",
            "index.adoc:3",
            "index.adoc:5",
            "loop",
            "page.adoc",
            "static.txt"),
        errors().stream().map(e -> e.replaceFirst("(:\\d+)?: error.*", "")).toList());
    assertFalse(build().err().contains("not for readers"));
  }

  @Test
  void aSourceWithNoPagesIsAFault() {
    assertEquals(List.of(source + ": error: there is no such folder"), errors());
    source.write("_only.adoc", "");
    assertEquals(List.of(source + ": error: this folder has no pages"), errors());
  }
}
