package eliminant.browser;

import static eliminant.browser.Built.EDITION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links, Back, find and a change of width all leave the reader at the right line. */
class LandingTest {
  /** The height that the page keeps clear for its switches. */
  private static final int CLEAR = 72;

  /** How many pixels an id is from where a link must put it; a page ends where it ends. */
  private static final String MISS =
      """
      function miss(id) {
        const target = document.getElementById(id);
        const {top} = target.getClientRects()[0] ?? {top: 0};
        const room = document.documentElement.scrollHeight - innerHeight - scrollY;
        const off = Math.min(room, Math.max(-scrollY, top - %d));
        return target.checkVisibility() ? Math.round(Math.abs(off)) : 9999;
      }
      """
          .formatted(CLEAR);

  private static final int LOADED_ANEW = 3;

  private final Browser browser = Browser.fresh();

  private long top(String id) {
    String script =
        "return Math.round(document.getElementById(arguments[0]).getBoundingClientRect().top)";
    return (Long) browser.script(script, id);
  }

  private void awaitTop(String id, long wanted) {
    browser.await(
        id + " at " + wanted,
        () ->
            browser.script("return document.fonts.status").equals("loaded")
                && Math.abs(top(id) - wanted) <= 2);
  }

  private void load(String page, String id) {
    browser.open(URI.create("about:blank")).open(EDITION.file(page + "#" + id));
    String landed = MISS + "return document.fonts.status === 'loaded' && miss(arguments[0]) <= 2";
    browser.await(page + "#" + id, () -> browser.script(landed, id).equals(true));
  }

  /** A load takes a second, so it is for a sample; every id is reached within the loaded page. */
  @ParameterizedTest
  @CsvSource({
    "liouville.html, 390", "hioux.html, 390", "laurent.html, 390",
    "liouville.html, 1366", "hioux.html, 1366", "laurent.html, 1366"
  })
  void everyIdIsADeepLink(String page, int width) {
    browser.size(width, 657).open(EDITION.file(page)).script("return document.fonts.ready");
    String named =
        "return [...document.querySelectorAll('[id]:not([popover], [popover] *, .preview)')].map(e => e.id)";
    List<?> ids = new ArrayList<>((List<?>) browser.script(named));
    assertTrue(ids.size() > 80);
    Collections.shuffle(ids, new Random(width));
    String missed =
        """
        return arguments[0].filter(id => {
          location.replace('#' + id);
          return miss(id) > 2;
        });
        """;
    assertEquals(List.of(), browser.script(MISS + missed, ids));
    int loads = Integer.getInteger("landing.loads", LOADED_ANEW);
    for (int i = 0; i < Math.min(loads, ids.size()); i++) {
      browser.scripts(i % 3 > 0);
      load(page, ids.get(i).toString());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLinkLandsBesideMarginNotesAndWorksASecondTime(boolean scripts) {
    browser.scripts(scripts).size(1366, 657);
    load("laurent.html", "determinant-t");
    String id = browser.find(".contents li:nth-child(3) a").getDomAttribute("href").substring(1);
    for (int i = 0; i < 2; i++) {
      browser.find(".contents li:nth-child(3) a").click();
      awaitTop(id, CLEAR);
      browser.script("scrollBy(0, 3000)");
    }
  }

  @Test
  void aSearchOfThePageReachesWhatIsFarDown() {
    browser.size(390, 844).open(EDITION.file("hioux.html#:~:text=In%20today%E2%80%99s%20words"));
    browser.await(
        "the note",
        () -> browser.all(".opening").isEmpty() && Math.abs(top("subresultants") - 422) < 300);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void goingBackAndReloadingReturnToTheSameLine(boolean scripts) {
    browser.scripts(scripts).size(390, 844);
    load("hioux.html", "cofactors");
    browser.script("scrollBy(0, 150)");
    // Within a page, Chromium by itself goes back only to the target; see place.js.
    if (scripts) {
      // A page hears of a scroll only with its next frame, which no reader can outrun.
      browser.script("return new Promise(requestAnimationFrame)");
      browser.open(EDITION.file("hioux.html#opening")).back();
      awaitTop("cofactors", CLEAR - 150);
    }
    browser.open(EDITION.file("index.html")).back();
    awaitTop("cofactors", CLEAR - 150);
    browser.driver().navigate().refresh();
    awaitTop("cofactors", CLEAR - 150);
  }

  @Test
  void changingTheWidthKeepsTheLine() {
    load("hioux.html", "eq-4");
    for (int width : new int[] {1270, 1440, 900, 390, 1366}) {
      browser.script("return new Promise(requestAnimationFrame)");
      browser
          .size(width, 900)
          .await("the width", () -> browser.script("return innerWidth").equals((long) width));
      awaitTop("eq-4", CLEAR);
    }
  }
}
