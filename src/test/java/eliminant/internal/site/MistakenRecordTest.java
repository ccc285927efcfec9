package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import eliminant.internal.compute.Scripts;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A record that an earlier release wrote with an extraneous root still opens, with no mark. */
class MistakenRecordTest extends SiteFixture {
  private static final String RECORD = "_released/extraneous/v1.json";
  private static final String MISTAKE =
      "entry 0 (solve) is wrong: it counts points at which the denominator x - 2 vanishes";

  @BeforeEach
  void copyTheRecord() {
    source.write(RECORD, Scripts.resource("mistaken/" + RECORD));
    source.write("_released/ledger.txt", Scripts.resource("mistaken/_released/ledger.txt"));
    source.write("index.adoc", "= Page\n:site-interactive: false\n");
  }

  private void assertSaysSo(String path) {
    Document page = page(path);
    assertTrue(page.select(".standing.wrong").text().contains(MISTAKE));
    assertTrue(page.select(".statement").text().contains("1 solution"));
    assertEquals(List.of(), page.select(".sign[role], .tick, .checks"));
  }

  @Test
  void itsPagesSaySoAndTheBuildWarns() {
    Run run = build();
    assertEquals(0, run.status(), run.err());
    assertTrue(
        faults(run).matches("(?s)" + RECORD + "[:0-9]* warning: \\Q" + MISTAKE + "\\E.*"),
        run.err());
    assertSaysSo("examples/extraneous/v1/index.html");
    assertSaysSo("examples/extraneous/index.html");
    assertEquals(source.read(RECORD), out.read("examples/extraneous/v1/certificate.json"));
  }

  @Test
  void aCorrectedVersionCanBeReleasedAfterIt() {
    String script = "check solve(x/(x - 2) - 2/(x - 2) = x - 1, x).count == 0";
    source.write("index.adoc", "= Page\n:site-interactive: false\n" + block("#extraneous", script));
    assertEquals(0, Run.of("release", source).status());
    assertEquals(0, build().status());
    assertSaysSo("examples/extraneous/v1/index.html");
    assertEquals(1, page("examples/extraneous/v2/index.html").select(".sign[role]").size());
  }

  @Test
  void verifyRejectsIt() {
    Run run = Run.of("verify", source + "/" + RECORD);
    assertEquals(1, run.status());
    assertTrue(run.err().contains(MISTAKE), run.err());
  }

  @Test
  void ifItIsAlteredItIsAnErrorLikeAnyOther() {
    source.write(RECORD, source.read(RECORD).replace("An extraneous root", "A root"));
    assertTrue(errors().get(0).contains("the seal does not match"));
  }
}
