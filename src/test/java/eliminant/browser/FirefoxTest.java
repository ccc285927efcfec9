package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Firefox;
import eliminant.internal.compute.citation.Fingerprint;
import eliminant.internal.compute.citation.Samples;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editing, a slider, the time limit and a certificate, from a disk and from a server. */
class FirefoxTest {
  private static final String HELPERS =
      """
      const find = (selector) => document.querySelector(selector);
      async function after(action, block) {
        action();
        do await new Promise((resume) => setTimeout(resume, 20));
        while (!find(`${block} .reader`) || find(`${block} .busy`));
        return find(`${block} .reader`);
      }
      async function run(block, script) {
        await after(() => find(`${block} .edit`).click(), block);
        find(`${block} textarea`).value = script;
        return after(() => find(`${block} .run`).click(), block);
      }
      """;

  private static final String SCRIPT =
      "show factor(x^4 - y^4)\nshow solve([x^2 + y^2 - 5, x y - 2], [x, y])";

  @Test
  void theEngineRuns(@TempDir Path profile) throws IOException, InterruptedException {
    BuiltSite site = BuiltSite.INTERACTIVE;
    try (var firefox = new Firefox(profile);
        var host = new Host(site.folder())) {
      for (URI root : List.of(site.file(""), host.address(""))) {
        firefox.open(URI.create(root + "index.html"));
        String slid =
            firefox.text(
                HELPERS
                    + """
                    const slider = Object.assign(find("#touch input"), { value: 20 });
                    const move = () => slider.dispatchEvent(new Event("input"));
                    return (await after(move, "#touch")).textContent;
                    """);
        assertTrue(slid.contains("The curves meet in 1 real point"), slid);

        String late =
            firefox.text(
                HELPERS
                    + """
                    const endless = "show resultant(general(b, 14, x), general(c, 14, x), x)";
                    return (await run(".example:not([id])", endless)).textContent;
                    """);
        assertTrue(late.contains("the time exceeds the limit of 2 s"), late);

        assertEquals(
            Fingerprint.of(Samples.run(SCRIPT)),
            firefox.text(
                HELPERS
                    + "document.body.dataset.fingerprint = '';"
                    + "return (await run('#touch', `%s`)).dataset.fingerprint".formatted(SCRIPT)));

        firefox.open(URI.create(root + "examples/heir/index.html"));
        String checked =
            firefox.text(
                HELPERS
                    + "return (await after(() => find('.check-here button').click(), '')).textContent");
        assertTrue(checked.contains("Verified in this browser."), checked);
      }
    }
  }
}
