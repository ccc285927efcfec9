package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.browser.Built;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** No example of the edition rests on an unchecked step, on its page or in any released version. */
class EditionMarksTest {
  private static final String UNCHECKED =
      ".in-part, summary:contains(unchecked steps), .checks .kind:contains(In part)";

  @Test
  void everyStepIsChecked() throws IOException {
    Path site = Built.EDITION.folder();
    List<String> unchecked = new ArrayList<>();
    int verified = 0;
    try (Stream<Path> files = Files.walk(site)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".html")).toList()) {
        Document page = Jsoup.parse(file);
        String name = site.relativize(file).toString();
        if (!page.select(UNCHECKED).isEmpty()) {
          unchecked.add(name);
        }
        verified += name.startsWith("examples") && !page.select(".checks .exact").isEmpty() ? 1 : 0;
      }
    }
    assertEquals(List.of(), unchecked);
    assertTrue(verified > 100, "only " + verified + " pages of verified examples were found");
  }
}
