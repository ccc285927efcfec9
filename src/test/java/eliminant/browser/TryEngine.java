package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.Browser;
import eliminant.internal.compute.citation.Fingerprint;
import eliminant.internal.compute.citation.Samples;
import java.nio.file.Path;

/** For {@code .ci/installs}: edits the first block of each page that the arguments name. */
public final class TryEngine {
  private static final String SCRIPT =
      "show factor(x^4 - y^4)\nshow plot([x^2 - y, y - 1], [x, y])";

  private TryEngine() {}

  public static void main(String[] args) {
    try (Browser browser = Browser.with()) {
      for (String page : args) {
        browser.open(Path.of(page).toUri());
        browser.script("document.body.dataset.fingerprint = ''");
        EditedBlock block = new EditedBlock(browser, ".example").edit();
        assertEquals("Done.", block.run(SCRIPT), page + ": " + block.faults());
        assertEquals(Fingerprint.of(Samples.run(SCRIPT)), block.fingerprint(), page);
      }
    }
    System.out.println("The engine runs in " + args.length + " sites.");
  }
}
