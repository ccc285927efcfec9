package eliminant.internal.page.html.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.Browser;
import eliminant.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of examples in Chromium, in every state that an example can be in. */
class ExamplePagesTest {
  private static final String BLOCK =
      """

      .Two conics and the root stem:[x_1]
      [compute#%s]
      ----
      f = x^2 + y^2 - %s
      check degree(resultant(f, x y - 2, x), y) == 4
      ----

      [notice]
      The final equation is _of degree_ stem:[2 \\cdot 2], as Bézout says.
      """;
  private static final List<String> PAGES =
      List.of("", "changed/", "changed/v1/", "changed/v2/", "kept/", "gone/v1/", "new/");

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws IOException {
    Path source = Files.createDirectory(folder.resolve("book"));
    for (int round = 1; round <= 3; round++) {
      Files.writeString(
          source.resolve("index.adoc"),
          "= A book\n:site-url: https://example.org/a-rather-long-path-to-the-book/\n"
              + BLOCK.formatted("changed", round)
              + BLOCK.formatted("kept", 5)
              + BLOCK.formatted(round < 3 ? "gone" : "new", 7));
      Run run =
          round < 3
              ? Run.of("release", source)
              : Run.of("build", source, "-o", folder.resolve("o"));
      assertEquals(0, run.status(), run.err());
    }
  }

  private static Browser open(Browser browser, String page) {
    return browser.open(folder.resolve("o/examples/" + page + "index.html").toUri());
  }

  @Test
  void eachStateIsAccessibleAndFitsANarrowScreen() {
    Browser browser = Browser.fresh().size(360, 800);
    for (String page : PAGES) {
      open(browser.media("screen", PAGES.indexOf(page) % 2 == 0 ? "dark" : "light"), page)
          .script("document.querySelectorAll('main details').forEach(d => d.open = true)");
      assertEquals(List.of(), browser.violations(), page);
      String overflow = "const e = document.documentElement; return e.scrollWidth - e.clientWidth";
      assertEquals(0L, browser.script(overflow), page);
    }
  }

  @Test
  void theButtonsCopyTheCitationsThatTheFilesHold() throws IOException {
    Browser browser = open(Browser.fresh(), "kept/");
    browser.script(
        "navigator.clipboard.writeText = async text => { window.copied = text; };"
            + "document.querySelectorAll('main details').forEach(d => d.open = true)");
    assertEquals(browser.find("#citation-text").getText(), copy(browser, "text"));
    Path version = folder.resolve("o/examples/kept/v1");
    assertEquals(Files.readString(version.resolve("citation.bib")), copy(browser, "bibtex"));
    assertEquals(Files.readString(version.resolve("citation.json")), copy(browser, "csl"));
    assertEquals(List.of(), browser.errors());
  }

  private static Object copy(Browser browser, String form) {
    browser.find("[data-copy-from=citation-" + form + "]").click();
    return browser.script("return window.copied");
  }
}
