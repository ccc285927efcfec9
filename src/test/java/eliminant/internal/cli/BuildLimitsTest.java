package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.internal.site.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command does algebra outside the limits of a block. */
class BuildLimitsTest {
  private static final String LARGE_REFUTATION = "refute 1/(x^60000 + 1) == 1/(x^60000 + 2)";

  /** A site and its records, made by the first release. */
  private static final Folder RELEASED = new Folder(Path.of("src/test/resources/limits"));

  @TempDir Path temp;
  private Folder source;
  private Folder out;

  @BeforeEach
  void folders() {
    source = new Folder(temp.resolve("source"));
    out = new Folder(temp.resolve("out"));
  }

  private void page(String body) {
    source.write("index.adoc", "= Front\n:site-url: https://example.org/\n\n" + body);
  }

  private static String block(String attributes, String script) {
    return "[compute" + attributes + "]\n----\n" + script + "\n----\n\n";
  }

  private Run build(int status) {
    Run run = Run.of("build", source, "-o", out);
    assertEquals(status, run.status(), run.err());
    return run;
  }

  private Document read(String path) {
    return Jsoup.parse(out.read(path));
  }

  @Test
  void blocksThatExceedLimitsDisturbNothingElse() {
    page(
        block(",js,timeout=1", "for (;;) {}")
            + block(",js", "show(1)\nnew Float64Array(2.6e8)")
            + block("", "check 1 == 2")
            + "stem:[x^2]\n");
    assertEquals(
        List.of(
            "6 the time exceeds the limit of 1 second",
            "12 the memory used exceeds the limit of the Java heap",
            "17 this check is false"),
        Pattern.compile("index.adoc:(\\d+):\\d+: error: (.*)")
            .matcher(build(1).err())
            .results()
            .map(error -> error.group(1) + " " + error.group(2))
            .toList());
  }

  @Test
  void aRefutationThatEvalPassesCanBeBuiltAndReleased() {
    assertEquals(0, Run.withInput(LARGE_REFUTATION.getBytes(UTF_8), "eval", "-").status());
    page(block("#large", LARGE_REFUTATION));
    assertEquals(0, Run.of("release", source).status());
    build(0);
    for (String folder : List.of("", "examples/large/", "examples/large/v1/")) {
      assertEquals(1, read(folder + "index.html").select(".line.refute .formula").size());
    }
  }

  @Test
  void aStoredRecordKeepsItsFingerprintAndGetsTruthfulMarks() {
    RELEASED.contents().forEach(source::write);
    build(0);
    assertFalse(out.has("examples/marks/certificate.json"), "the block has become a draft");
    for (String folder : List.of("", "examples/marks/", "examples/marks/v1/")) {
      assertEquals(
          List.of(
              "line definition",
              "line result probable",
              "line result exact",
              "line check probable"),
          read(folder + "index.html")
              .select(".statement")
              .first()
              .select(".line")
              .eachAttr("class"));
    }
  }
}
