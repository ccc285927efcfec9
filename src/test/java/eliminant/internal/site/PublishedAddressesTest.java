package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.browser.Built;
import eliminant.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links to the edition and the manual keep working, whatever changes in them or in the tool. */
class PublishedAddressesTest {
  @Test
  void everyPublishedPageAndIdIsStillThere() throws IOException {
    assertAllPresent("published-addresses.txt", Built.EDITION.folder());
    assertTrue(Files.exists(Built.EDITION.folder().resolve("references.bib")));
  }

  @Test
  void theManualKeepsItsPublishedPagesAndIds(@TempDir Path temp) throws IOException {
    Path manual = temp.resolve("manual");
    Run run = Run.of("build", "docs", "-o", manual, "--no-cache", "-a", "site-interactive=false");
    assertEquals(0, run.status(), run.err());
    assertAllPresent("published-manual-addresses.txt", manual);
    assertTrue(Files.exists(manual.resolve("images/article.png")));
  }

  private static void assertAllPresent(String list, Path site) throws IOException {
    List<String> missing = new ArrayList<>();
    String page = "";
    Set<String> ids = Set.of();
    for (String line : Files.readAllLines(Path.of("src/test/resources", list))) {
      if (line.startsWith(" ")) {
        for (String id : line.strip().split(" ", -1)) {
          if (!ids.contains(id)) {
            missing.add(page + "#" + id);
          }
        }
      } else if (!line.startsWith("#")) {
        page = line;
        ids = Set.copyOf(Jsoup.parse(site.resolve(page)).select("[id]").eachAttr("id"));
      }
    }
    assertEquals(List.of(), missing);
  }
}
