package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Blocks with a range, and hidden blocks, on a page. */
class RangedBlocksTest extends SiteFixture {
  private void write(String blocks) {
    source.write("index.adoc", "= Page\n:site-interactive: false\n" + blocks);
  }

  @Test
  void aHiddenBlockGivesItsRangeAndStaysOutOfSight() {
    write(
        block("%hidden#names,for=\"m in 1..3\"", "f = x^m")
            + block("#user,uses=names", "check degree(f, x) == m"));
    buildWell();
    Document page = page("index.html");
    assertEquals(List.of("names"), page.select(".on-request > .example").eachAttr("id"));
    assertEquals(1, page.select("#user details.given:not([open])").size());
    assertTrue(page.select("#user").text().contains("all 3 cases of its range"));
    assertEquals(0, Run.of("verify", out).status());
  }

  @Test
  void aFaultStandsAtItsStatementOrAtTheRange() {
    write(
        block("%hidden,for=\"m in 1..3\"", "check m^2 == m")
            + block(",for=\"m in 3..1\"", "show m"));
    assertEquals(
        List.of(
            "index.adoc:6:7: error: this check is false for m = 2",
            "index.adoc:10:1: error: this block has no cases: its range is empty"),
        errors());
  }
}
