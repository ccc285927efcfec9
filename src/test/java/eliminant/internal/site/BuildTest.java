package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuildTest extends SiteFixture {
  private static final String TEX = "annotation[encoding=application/x-tex]";

  @Test
  void changingACoefficientChangesTheResultOnEveryPageThatShowsIt() {
    source.write("index.adoc", "= Front\n\nIt is compute:second[S].\n");
    source.write("a.adoc", "= A\n" + block("#second,uses=first", "S = 2R"));
    source.write("b.adoc", "= B\n" + block("#first", "R = resultant(x^2 - 2, x - 31, x)\nshow R"));
    buildWell();
    assertTrue(page("b.html").select(TEX).text().contains("959"));
    assertEquals("1918", page("index.html").select(".computed").text());

    source.write("b.adoc", source.read("b.adoc").replace("31", "32"));
    buildWell();
    assertTrue(page("b.html").select(TEX).text().contains("1022"));
    assertEquals("2044", page("index.html").select(".computed").text());
  }

  @Test
  void theSummaryCountsWhatWasCheckedAndWhatWasCached() {
    source.write("index.adoc", "= Front\n" + block("#one", "check 1 == 1\nrefute 1 == 2"));
    source.write("b.adoc", "= B\n" + block(",uses=one", "check x == x"));
    String counts = "Built " + out + ": 2 pages, 1 example, 3 claims checked; cached ";
    assertEquals(counts + "0 of 2 pages, 0 of 2 blocks", summary(buildWell()));
    assertEquals(counts + "2 of 2 pages, 2 of 2 blocks", summary(buildWell()));
    source.write("b.adoc", "= B\n\nMoved down.\n" + block(",uses=one", "check x == x"));
    assertEquals(counts + "1 of 2 pages, 2 of 2 blocks", summary(buildWell()));
    Run uncached = Run.of("build", source, "-o", out, "--no-cache");
    assertEquals(counts + "0 of 2 pages, 0 of 2 blocks", summary(uncached));
  }

  private static String summary(Run run) {
    List<String> lines = run.out().lines().toList();
    return lines.get(lines.size() - 1).replaceFirst("; \\d+\\.\\d\\d s$", "");
  }

  @Test
  void anyFolderOfPagesIsASiteWithRelativeLinks() {
    source.write("notes/deep/b.adoc", "No title. xref:../../a.adoc#part[] image:pic.svg[dot]\n");
    source.write("notes/deep/pic.svg", "<svg/>");
    source.write("a.adoc", "= A <b> & \"c\"\n\n[#part]\n== The part\n");
    source.write("_draft.adoc", "[compute]\n").write("_parts/x.txt", "").write(".env", "");
    source.write("a.adoc~", "").write("#a.adoc#", "");
    buildWell();
    assertEquals(List.of("A <b> & \"c\"", "b"), page("index.html").select("main li a").eachText());
    assertEquals("The part", page("notes/deep/b.html").select("a[href=../../a.html#part]").text());
    assertEquals("<svg/>", out.read("notes/deep/pic.svg"));
    assertEquals(
        List.of(".eliminant", "a.html", "index.html", "notes/deep/b.html", "notes/deep/pic.svg"),
        out.contents().keySet().stream().filter(f -> !f.matches("(assets|examples)/.*")).toList());
  }

  @Test
  void theFrontPageSetsTheTitleAndTheOrder() {
    source.write("index.adoc", "= Front\n:site-title: The <Site>\n:site-pages: c, a.adoc\n");
    source.write("a.adoc", "= A\n").write("b.adoc", "= B\n");
    source.write("c.adoc", "= Long title\n:nav-title: C\n");
    buildWell();
    assertTrue(page("a.html").title().contains("The <Site>"));
    List<String> names = page("a.html").select("header nav a").eachText();
    assertEquals(List.of("C", "A", "B"), names.subList(names.size() - 3, names.size()));
  }

  @Test
  void theCommandLineSetsAttributesForEveryPageThroughTheCache() {
    source.write("a.adoc", "= A\n\nFor {reader}.\n" + block("#one", "check 1 == 1"));
    assertEquals(0, Run.of("release", source, "-a", "reader=me").status());
    for (String name : List.of("one", "two")) {
      String url = "https://example.org/" + name;
      Run run = Run.of("build", source, "-o", out, "-a", "site-url=" + url, "-areader=" + name);
      assertEquals("", run.err());
      assertEquals("For " + name + ".", page("a.html").select(".paragraph").text());
      assertTrue(out.read("examples/one/v1/citation.bib").contains(url + "/examples/one/v1/"));
    }
    assertEquals(1, Run.of("check", source, "-a", "reader", "-a", "site-url=nowhere").status());
  }

  @Test
  void theLastAttributeOfANameCounts() {
    source.write("a.adoc", "= A\n\nifdef::x[Set to {x}.]\nifndef::x[Unset.]\n");
    Run.of("build", source, "-o", out, "-a", "x=1", "-a", "x!", "-a", "x=a=b");
    assertEquals("Set to a=b.", page("a.html").select(".paragraph").text());
    Run.of("build", source, "-o", out, "-a", "x!", "-a", "x=1", "-a", "x!");
    assertEquals("Unset.", page("a.html").select(".paragraph").text());
  }

  @Test
  void theApparatusListsEntriesOfOtherPagesAndLinksToTheirProofs() {
    source.write(
        "index.adoc", "= Front\n\napparatus::[]\n" + block("#p", "refute 1 == 2\ncheck 1 == 1"));
    source.write("t/a.adoc", "= A\n\napp:e[word]\n\n.Wrong\n[error#e,proof=p]\nBecause of this.\n");
    buildWell();
    assertTrue(page("index.html").text().contains("Because of this."));
    assertFalse(page("t/a.html").select("a[href=../index.html#p]").isEmpty());
  }

  @Test
  void aWarningIsRepeatedFromTheCacheAtItsPresentPlace() {
    String warned = block("", "f = x^2\nshow f'");
    source.write("index.adoc", "= Front\n" + warned);
    source.write("b.adoc", "= B\n\nA {b}.\n");
    Run first = build();
    assertEquals(0, first.status());
    assertTrue(faults(first).startsWith("b.adoc:3:3: warning: there is no attribute"), first.err());
    assertTrue(faults(first).contains("index.adoc:6:6: warning: "), first.err());
    Run second = build();
    assertEquals(first.err(), second.err());
    assertTrue(
        second.out().contains("2 warnings; cached 2 of 2 pages, 1 of 1 block"), second.out());
    source.write("index.adoc", "= Front\n\n\n" + warned);
    assertTrue(faults(build()).contains("index.adoc:8:6: warning: "));
  }

  @Test
  void namesWithDecomposedAccentsGiveTheSameSite() {
    String page = "= T\n\ninclude::_thé/é.adoc[]\n\nxref:été.adoc[]\n";
    source.write("index.adoc", page).write("_thé/é.adoc", "Inclus.\n").write("été.adoc", "= É\n");
    buildWell();
    var composed = out.contents();
    source = new Folder(temp.resolve("other")).write("index.adoc", page);
    source.write("_the\u0301/e\u0301.adoc", "Inclus.\n").write("e\u0301te\u0301.adoc", "= É\n");
    out = new Folder(temp.resolve("other-out"));
    buildWell();
    out.assertHolds(composed, "decomposed");
    assertTrue(out.has("été.html"));
  }

  @Test
  void anOutputUnderBuildIsNoPartOfTheSources() {
    source.write("index.adoc", "= Front\n");
    out = new Folder(source.path().resolve("build/site"));
    buildWell();
    var first = out.contents();
    buildWell();
    out.assertHolds(first, "built twice");
  }

  @Test
  void checkWritesNothingAndFindsWhatBuildFinds() {
    source.write("index.adoc", "= Front\n" + block("#one", "check 1 == 1"));
    var before = new Folder(temp).contents();
    assertEquals(0, Run.of("check", source).status());
    new Folder(temp).assertHolds(before, "after check");
    source.write("index.adoc", "= Front\n" + block("#one", "check 1 == 2"));
    assertEquals(1, Run.of("check", source).status());
  }

  @Test
  void initStartsASiteThatBuildsAndOverwritesNothing() {
    assertEquals(0, Run.of("init", source).status());
    assertTrue(buildWell().out().contains("4 pages, 2 examples, 5 claims checked"));
    for (String feature :
        List.of(".menu details", ".byline", ".claim .equation-number", ".code-keyword")) {
      assertFalse(page("notes/1-division.html").select(feature).isEmpty(), feature);
    }
    assertEquals(2, page("notes/2-resultants.html").select(".reference").size());
    assertEquals(1, page("notes/2-resultants.html").select(".is-proof .example").size());
    source.write("index.adoc", "mine");
    assertEquals(2, Run.of("init", source).status());
    assertEquals("mine", source.read("index.adoc"));
  }

  @Test
  void aReleaseMayBeLinkedToBeforeItIsMade() throws IOException {
    String example = "= Front\n" + block("#one", "check 1 == 1");
    source.write("index.adoc", example + "link:examples/one/v1/index.html[v1]\n");
    assertEquals(List.of(), new Site(source.path(), Map.of()).buildForRelease().faults());
    assertEquals(1, errors().size());
    source.write("index.adoc", example + "link:examples/one/v2/index.html[v2]\n");
    assertEquals(1, new Site(source.path(), Map.of()).buildForRelease().faults().size());
  }
}
