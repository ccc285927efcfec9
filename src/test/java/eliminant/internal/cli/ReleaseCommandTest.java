package eliminant.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import eliminant.internal.compute.citation.Samples;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseCommandTest {
  private static final String FRONT = "= A book\n:site-url: https://example.org/book\n";
  private static final String PAGE =
      """
      = Chapter

      [passage#claim]
      ====
      A claim.
      ====

      .Two lines
      [compute#lines]
      ----
      show resultant(x - 2, x + 9, x)
      ----
      """;

  @TempDir Path folder;
  private Path source;
  private Path out;

  @BeforeEach
  void start() throws IOException {
    source = Files.createDirectory(folder.resolve("book"));
    out = folder.resolve("out");
    write("index.adoc", FRONT);
    write("one two.adoc", PAGE);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(source.resolve(name).getParent());
    Files.writeString(source.resolve(name), text);
  }

  private void edit(String text) throws IOException {
    write("one two.adoc", text);
  }

  private String release() {
    Run run = Run.of("release", source);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  /** Builds, and follows every link of every page of an example. */
  private void build() throws IOException {
    Run run = Run.of("build", source, "-o", out);
    assertEquals(0, run.status(), run.err());
    for (String path : files(out.resolve("examples")).keySet()) {
      Path file = out.resolve("examples").resolve(path);
      if (path.endsWith(".html")) {
        for (Element link : Jsoup.parse(file).select("a[href], link[href]:not([rel=canonical])")) {
          URI address = file.toUri().resolve(link.attr("href"));
          Path target = Path.of(address.getPath());
          assertTrue(Files.isRegularFile(target), path + " links to " + link.attr("href"));
          String id = address.getFragment();
          assertTrue(id == null || Jsoup.parse(target).getElementById(id) != null, path + "#" + id);
        }
      }
    }
  }

  private static Map<String, String> files(Path root) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }

  private Document page(String path) throws IOException {
    return Jsoup.parse(out.resolve("examples/" + path + "/index.html"));
  }

  private String standing(String path) throws IOException {
    return String.join(" ", page(path).select(".standing strong").eachText());
  }

  /** All that a citation of the version leads to, without what its page says of later events. */
  private Map<String, String> cited(String path) throws IOException {
    Map<String, String> files = files(out.resolve("examples/" + path));
    files.put(
        "index.html", page(path).select("h1, .statement, .checks, pre, .citation").toString());
    return files;
  }

  private JsonObject listed(int position) throws IOException {
    return JsonParser.parseString(Files.readString(out.resolve("examples/index.json")))
        .getAsJsonObject()
        .getAsJsonArray("examples")
        .get(position)
        .getAsJsonObject();
  }

  @Test
  void everyAddressStaysRightThroughReleaseEditReleaseAndDelete() throws IOException {
    build();
    assertEquals("Draft.", standing("lines"));
    assertEquals(0, page("lines").select("#citation-text, meta[name^=citation]").size());
    assertEquals(0, Run.of("verify", out).status());

    assertTrue(release().startsWith("lines v1: "));
    build();
    Map<String, String> first = cited("lines/v1");
    assertEquals(
        List.of(
            "certificate.json",
            "check.py",
            "check.sing",
            "citation.bib",
            "citation.json",
            "index.html"),
        List.copyOf(first.keySet()));
    assertEquals(
        Files.readString(source.resolve("_released/lines/v1.json")), first.get("certificate.json"));
    assertTrue(page("lines/v1").select(".statement").text().contains("11"));
    assertTrue(first.get("citation.bib").contains("https://example.org/book/examples/lines/v1/"));
    assertEquals("", standing("lines") + standing("lines/v1"));
    assertEquals(
        "../../../one%20two.html#claim", page("lines/v1").select(".passage-link").attr("href"));

    edit(PAGE.replace("x + 9", "x + 75").replace("Two lines", "Other lines"));
    build();
    assertEquals("Draft.", standing("lines"));
    assertEquals("draft", listed(0).get("status").getAsString());
    assertEquals("There is a newer draft.", standing("lines/v1"));
    assertEquals(first, cited("lines/v1"));

    assertTrue(release().startsWith("lines v2: "));
    build();
    Map<String, String> second = cited("lines/v2");
    assertTrue(page("lines/v2").select(".statement").text().contains("77"));
    assertEquals("../v2/index.html", page("lines/v1").select(".superseded a").attr("href"));
    assertEquals(first, cited("lines/v1"));

    edit(PAGE.substring(0, PAGE.indexOf("[passage")));
    build();
    assertEquals("../../../one%20two.html", page("lines/v1").select(".passage-link").attr("href"));
    Files.delete(source.resolve("one two.adoc"));
    release();
    build();
    assertEquals("Withdrawn.", standing("lines"));
    assertEquals("Withdrawn.", standing("lines/v2"));
    assertEquals("Withdrawn. There is a newer version.", standing("lines/v1"));
    assertEquals("withdrawn", listed(0).get("status").getAsString());
    assertEquals(2, listed(0).getAsJsonArray("versions").size());
    assertEquals(List.of(first, second), List.of(cited("lines/v1"), cited("lines/v2")));
    assertTrue(Run.of("verify", out).out().endsWith("\n2 certificates verified\n"));
    assertEquals(0, Run.of("check", source).status());
  }

  @Test
  void aSecondReleaseSpacingCommentsAndPageMakeNoVersion() throws IOException {
    release();
    Map<String, String> records = files(source.resolve("_released"));
    assertEquals("Nothing to release: no example has changed.\n", release());
    Files.delete(source.resolve("one two.adoc"));
    write("b/moved.adoc", PAGE.replace("x - 2, x + 9, x)", "x−2,9+x,x) # note"));
    release();
    assertEquals(records, files(source.resolve("_released")));
    build();
    assertEquals(
        "../../../b/moved.html#claim", page("lines/v1").select(".passage-link").attr("href"));
  }

  @Test
  void aChangeInAUsedBlockAndAReturnToOldMathematicsEachMakeAVersion() throws IOException {
    String uses = "\n[compute#user,uses=lines]\n----\nshow 1\n----\n";
    edit(PAGE + uses);
    release();
    edit(PAGE.replace("9", "8") + uses);
    assertTrue(release().contains("user v2: "));
    edit(PAGE + uses);
    assertTrue(release().contains("lines v3: "));
    build();
    List<String> hashes = page("lines").select(".versions code").eachAttr("title");
    assertEquals(hashes.get(0), hashes.get(2));
    assertNotEquals(hashes.get(0), hashes.get(1));
  }

  @Test
  void aRenamedExampleLeadsToItsSuccessorAndCanBeRestored() throws IOException {
    release();
    edit(PAGE.replace("#lines", "#index"));
    build();
    assertEquals("index", page("lines/v1").select(".standing a").text());
    edit(PAGE);
    assertEquals("Nothing to release: no example has changed.\n", release());
    build();
    assertEquals("", standing("lines") + standing("lines/v1"));
  }

  @Test
  void aSiteWithAFaultReleasesNothing() throws IOException {
    for (String fault :
        List.of(
            "\n[compute]\n----\ncheck 1 == 2\n----\n",
            "\nstem:[\\nonsense]\n",
            "\nxref:absent.adoc[Away]\n",
            "\n[compute#nul]\n----\nshow 1\n----\n")) {
      edit(PAGE + fault);
      Run run = Run.of("release", source);
      assertEquals(1, run.status(), fault);
      assertTrue(run.err().endsWith("Nothing was released.\n"), run.err());
      assertFalse(Files.exists(source.resolve("_released")));
    }
  }

  @Test
  void anAlteredRecordFailsBuildCheckAndReleaseEvenWithAWarmCache() throws IOException {
    release();
    build();
    Map<String, String> published = files(out.resolve("examples"));
    String record = Files.readString(source.resolve("_released/lines/v1.json"));
    write("_released/lines/v1.json", Samples.forged(record, "\"11\"", "\"12\""));
    for (Run run :
        List.of(
            Run.of("build", source, "-o", out),
            Run.of("check", source),
            Run.of("release", source))) {
      assertEquals(1, run.status());
      assertTrue(run.err().matches("(?s).*v1.json:\\d+:5: error: entry 0 .*"), run.err());
    }
    assertEquals(published, files(out.resolve("examples")));
  }

  @Test
  void titlesSurviveInPagesAndCitations() throws IOException {
    write("index.adoc", "= Q&A <b>\n:site-author: Zoë O'Neil; R&D\n");
    edit(PAGE.replace("Two lines", "É & 5% <i> \"a_b\" \\{c} stem:[x_1 < \\frac{1}{2}]"));
    release();
    build();
    String title = "É & 5% <i> \"a_b\" {c} $x_1 < \\frac{1}{2}$";
    Document page = page("lines/v1");
    assertEquals(title, page.select("meta[name=citation_title]").attr("content"));
    assertEquals(2, page.select("meta[name=citation_author]").size());
    assertEquals(title, listed(0).get("title").getAsString());
    assertTrue(page.select("#citation-text").text().contains("“" + title + "”. Q&A <b>. "));
    assertEquals(1, page.select("h1 .katex").size());
    assertEquals(0, page.select("h1 i, .citation b").size());
    assertEquals(
        Files.readString(out.resolve("examples/lines/v1/citation.bib")),
        page.selectFirst("#citation-bibtex").wholeText());
    assertTrue(page.select(".no-address").text().startsWith("No base URL is set"));
    assertTrue(listed(0).get("url").isJsonNull());
  }
}
