package eliminant.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.SAXException;

/** What must hold of each page of the edition and of the specimen. */
class EveryPageTest {
  private static final String OVERFLOW =
      """
      document.querySelectorAll('main details').forEach(details => details.open = true);
      document.querySelectorAll('[hidden=until-found]').forEach(entry => entry.hidden = false);
      const page = document.documentElement;
      page.classList.remove('opening');
      page.getBoundingClientRect();
      return document.fonts.ready.then(() => page.scrollWidth - page.clientWidth);
      """;

  /**
   * KaTeX draws a formula with hundreds of spans, over which axe takes five times as long as over
   * all the rest. In the edition they give way to empty boxes of the same size; the specimen keeps
   * them.
   */
  private static final String EMPTY_FORMULAS =
      """
      document.documentElement.classList.remove('opening');
      document.documentElement.getBoundingClientRect();
      return document.fonts.ready.then(() => {
        const pieces = [...document.querySelectorAll('.katex-base')];
        const boxes = pieces.map(piece => piece.getBoundingClientRect());
        pieces.forEach((piece, i) => {
          const {width, height} = boxes[i];
          piece.replaceChildren();
          piece.style.cssText = `display: inline-block; width: ${width}px; height: ${height}px`;
        });
        document.querySelectorAll('math').forEach(math => math.replaceChildren('x'));
      });
      """;

  /** The pages of examples share one template, so the slow checks take one in this many. */
  private static final int SAMPLE = 16;

  private static List<String> sampled(Built site) {
    List<String> pages = site.pages();
    return pages.stream()
        .filter(page -> !page.matches("examples/.+/.+") || pages.indexOf(page) % SAMPLE == 1)
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void nothingScrollsSidewaysFailsOrComesFromAnotherHost(Built site) {
    Browser browser = Browser.fresh().size(360, 640);
    for (String page : site.pages()) {
      browser.open(site.file(page));
      assertEquals(0L, browser.script(OVERFLOW), page);
    }
    assertEquals(List.of(), browser.errors());
    assertAllFrom(site.file("").toString(), browser.requests());
  }

  private static void assertAllFrom(String root, List<String> requests) {
    assertFalse(requests.isEmpty());
    assertEquals(List.of(), requests.stream().filter(url -> !url.startsWith(root)).toList());
  }

  @Test
  void nothingScrollsSidewaysOrCollidesAtOtherWidthsOrWithoutScripts() {
    Browser browser = Browser.fresh().scripts(false).open(Built.SPECIMEN.file("text.html"));
    for (int width : new int[] {320, 360, 700, 960, 1100, 1280, 1366, 1500, 1920}) {
      browser.size(width, 900);
      String overflow = "const e = document.documentElement; return e.scrollWidth - e.clientWidth";
      assertEquals(0L, browser.script(overflow), "at " + width);
      var contents = browser.find(".contents").getRect();
      var passage = browser.find(".passage").getRect();
      boolean beside = contents.x >= 0 && contents.x + contents.width <= passage.x;
      assertTrue(width >= 1280 ? beside : contents.y + contents.height <= passage.y, "at " + width);
    }
  }

  @ParameterizedTest
  @EnumSource
  void axeFindsNoViolationInLightOrDark(Built site) {
    Browser browser = Browser.fresh();
    List<String> found = new ArrayList<>();
    for (String page : sampled(site)) {
      browser.size(1440, 900).media("screen", "light").open(site.file(page));
      if (site == Built.EDITION) {
        browser.script(EMPTY_FORMULAS);
      }
      browser.violations().forEach(line -> found.add(page + " light: " + line));
      browser.size(360, 640).media("screen", "dark").script(OVERFLOW);
      browser.script("return new Promise(r => requestAnimationFrame(() => setTimeout(r)))");
      browser.violations().forEach(line -> found.add(page + " dark: " + line));
    }
    assertEquals("", String.join("\n", found));
  }

  @Test
  void aSignOfTheApparatusStaysOnTheLineOfWhatItMarks() {
    String strays =
        """
        return document.fonts.ready.then(() =>
          [...document.querySelectorAll('.app + :is(.app-sign, .app-fold)')].filter(sign => {
            const end = [...sign.previousElementSibling.getClientRects()].findLast(r => r.width > 1);
            return end && sign.getBoundingClientRect().left < end.right - 2;
          }).map(sign => sign.outerHTML));
        """;
    Browser browser = Browser.fresh().open(Built.EDITION.file("laurent.html"));
    assertFalse(browser.all(".app + .app-sign").isEmpty());
    assertFalse(browser.all(".app + .app-fold").isEmpty());
    browser.script(OVERFLOW);
    for (int width : new int[] {360, 420, 1100, 1300}) {
      assertEquals(List.of(), browser.size(width, 900).script(strays), "at " + width);
    }
  }

  @Test
  void theListOfTheApparatusHasATableOfContents() {
    Browser browser = Browser.fresh().size(1440, 900).open(Built.EDITION.file("apparatus.html"));
    assertEquals(
        List.of("Liouville", "Hioux", "Laurent"),
        browser.script(
            "return [...document.querySelectorAll('.contents a')]"
                + ".map(link => document.querySelector(link.hash).firstChild.textContent)"));
  }

  @Test
  void axeCanFail() {
    Browser browser = Browser.fresh().open(Built.SPECIMEN.file("notes/far.html"));
    browser.script("document.querySelector('h1').style.color = '#eee'");
    assertEquals(List.of("color-contrast [h1]"), browser.violations());
  }

  @ParameterizedTest
  @EnumSource
  void theNuCheckerFindsNoError(Built site) throws ExecutionException, InterruptedException {
    FutureTask<List<String>> check = new FutureTask<>(() -> errors(site));
    // Loading its schema takes more stack than a thread has by default.
    new Thread(null, check, "validator", 16 << 20).start();
    assertEquals("", String.join("\n", check.get()));
  }

  private static List<String> errors(Built site) throws IOException, SAXException {
    EmbeddedValidator validator = new EmbeddedValidator();
    validator.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
    validator.setNoLangDetect(true);
    List<String> errors = new ArrayList<>();
    for (String page : site.pages()) {
      validator
          .validate(new ByteArrayInputStream(ownMarkup(site, page).getBytes(UTF_8)))
          .lines()
          .filter(line -> line.contains(" error"))
          .forEach(line -> errors.add(page + line));
    }
    return errors;
  }

  /** The page without what KaTeX wrote, cut out as text, since a parser would mend the rest. */
  private static String ownMarkup(Built site, String page) throws IOException {
    String html = Files.readString(site.folder().resolve(page));
    StringBuilder own = new StringBuilder();
    Matcher span = Pattern.compile("<span class=\"katex\">|</?span").matcher(html);
    int depth = 0;
    int kept = 0;
    while (span.find()) {
      if (depth == 0 && span.group().contains("katex")) {
        own.append(html, kept, span.end()).append('x');
        depth = 1;
      } else if (depth > 0) {
        depth += span.group().startsWith("</") ? -1 : 1;
        kept = span.start();
      }
    }
    return own.append(html, kept, html.length()).toString();
  }

  @Test
  void eachArticleWorksUnderASubPathAndTransfersLessThan500Kilobytes() throws IOException {
    Browser browser = Browser.fresh();
    int articles = 0;
    try (Host host = new Host(Built.EDITION.folder())) {
      for (String page : Built.EDITION.pages()) {
        if (Files.readString(Built.EDITION.folder().resolve(page)).contains("\"article-title\"")) {
          articles++;
          long before = host.sent();
          browser.open(host.address(page)).script(OVERFLOW);
          long bytes = host.sent() - before;
          System.out.println(page + " transfers " + bytes + " bytes");
          assertTrue(bytes < 500_000, page + ": " + bytes);
        }
      }
      assertEquals(3, articles);
      assertEquals(List.of(), browser.errors());
      assertAllFrom(host.address("").toString(), browser.requests());
    }
  }
}
