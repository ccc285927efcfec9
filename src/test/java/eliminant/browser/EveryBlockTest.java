package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.Fingerprint;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.compute.model.Transcript;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Each block of the edition and the manual gives in Chromium what it gave on the JVM. */
class EveryBlockTest {
  /** Does something to a block, and waits for the run that follows. */
  private static final String ACT =
      """
      async function act(block, action) {
        const pause = () => new Promise((resume) => setTimeout(resume, 5));
        action();
        do await pause();
        while (!block.querySelector(".reader") || block.querySelector(".busy"));
        return block.querySelector(".reader");
      }
      """;

  /** The fingerprint, then the text and the curves of the published and of the new result. */
  private static final String RUN =
      ACT
          + """
          document.body.dataset.fingerprint = "";
          const button = document.querySelectorAll("button.edit")[arguments[0]];
          const block = button.closest(".example");
          await act(block, () => button.click());
          const reader = await act(block, () => block.querySelector(".run").click());
          const look = (lines) =>
            lines.textContent + [...lines.querySelectorAll("path")].map((p) => p.getAttribute("d"));
          return [
            reader.dataset.fingerprint || reader.innerText,
            look(block.querySelector(":scope > .statement")),
            look(reader.querySelector(".statement") ?? reader),
          ];
          """;

  private static final String SLIDE =
      ACT
          + """
          const faults = [];
          for (const slider of document.querySelectorAll(".sliders input")) {
            const values = slider.dataset.values.split(" ");
            for (const position of [...values.keys(), slider.defaultValue]) {
              slider.value = position;
              const move = () => slider.dispatchEvent(new Event("input"));
              const reader = await act(slider.closest(".example"), move);
              const fault = reader.querySelector(".fault");
              if (fault) faults.push(`${slider.name} = ${values[position]}: ${fault.innerText}`);
            }
          }
          return faults;
          """;

  private final Browser browser = Browser.fresh();

  @Test
  void theEdition() throws IOException {
    int sliders = runEveryBlock(BuiltSite.INTERACTIVE_EDITION);
    assertTrue(sliders >= 3);
  }

  @Test
  void theManual() throws IOException {
    runEveryBlock(BuiltSite.INTERACTIVE_MANUAL);
  }

  /** Also takes each slider through all its values, and returns how many sliders there are. */
  private int runEveryBlock(BuiltSite site) throws IOException {
    int blocks = 0;
    int sliders = 0;
    for (String page : site.pages()) {
      List<Element> written =
          Jsoup.parse(site.folder().resolve(page))
              .select(".example:has(.source):not(:has(summary:contains(JavaScript)))");
      if (written.isEmpty()) {
        continue;
      }
      browser.open(site.file(page));
      assertEquals(written.size(), browser.all("button.edit").size(), page);
      assertEquals(List.of(), browser.script(SLIDE), page);
      sliders += browser.all(".sliders input").size();
      for (int i = 0; i < written.size(); i++, blocks++) {
        List<?> found = (List<?>) browser.script(RUN, i);
        String name = page + ", block " + (i + 1);
        assertEquals(Fingerprint.of(onTheJvm(written.get(i), site)), found.get(0), name);
        assertEquals(found.get(1), found.get(2), name);
      }
    }
    assertFalse(blocks == 0);
    return sliders;
  }

  private static Transcript onTheJvm(Element block, BuiltSite site) {
    if (!block.id().isEmpty()) {
      return published(block.id(), site);
    }
    Transcript[] uses =
        Stream.of(block.expectFirst("button.edit").attr("data-uses").split(" ", -1))
            .filter(id -> !id.isEmpty())
            .map(id -> published(id, site))
            .toArray(Transcript[]::new);
    return Samples.run(block.expectFirst(".source code").wholeText(), uses);
  }

  /** The transcript in the certificate that the page of an example offers. */
  private static Transcript published(String id, BuiltSite site) {
    try {
      Path page = site.folder().resolve("examples/" + id + "/index.html");
      String href = Jsoup.parse(page).expectFirst("a[href$=certificate.json]").attr("href");
      return Certificate.read(Files.readString(page.resolveSibling(href))).statement().transcript();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
