package eliminant.browser;

import static eliminant.browser.Built.EDITION;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.Browser;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The edition at the widths of phones. */
class PhoneTest {
  private final Browser browser = Browser.fresh();

  @ParameterizedTest
  @ValueSource(
      strings = {"liouville.html", "hioux.html", "laurent.html", "methods.html", "history.html"})
  void thePageDoesNotPanAndEveryDisplayedFormulaIsWhole(String page) {
    browser.size(360, 700).open(EDITION.file(page + "#page:text"));
    browser.await("the headings' links", () -> !browser.all("h2 .permalink").isEmpty());
    String wide =
        """
        return document.fonts.ready.then(() =>
          [...document.querySelectorAll('html, .equation-body')]
            .filter(box => box.scrollWidth > box.clientWidth + (box.matches('html') ? 0 : 1))
            .map(box => box.closest('[id]')?.id ?? 'the page'));
        """;
    for (int width : new int[] {360, 375, 384, 390, 412}) {
      assertEquals(List.of(), browser.size(width, 700).script(wide), "at " + width);
    }
  }
}
