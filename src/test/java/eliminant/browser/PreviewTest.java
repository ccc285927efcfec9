package eliminant.browser;

import static eliminant.browser.Built.SPECIMEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

class PreviewTest {
  private final Browser browser = Browser.fresh();

  private void awaitPreview(boolean shown) {
    browser.await("the preview", () -> browser.find(".preview").isDisplayed() == shown);
  }

  private void focus(String selector) {
    browser.script("arguments[0].focus()", browser.find(selector));
  }

  private void hover(String selector) {
    browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.find(selector));
    new Actions(browser.driver()).moveToElement(browser.find(selector)).perform();
  }

  private String previewed() {
    return browser.find(".preview annotation").getDomProperty("textContent");
  }

  @Test
  void hoveringShowsTheEquationUntilThePointerLeavesIt() {
    browser.open(SPECIMEN.file("text.html"));
    hover("#back .equation-ref");
    awaitPreview(true);
    assertEquals("x + y = 1,", previewed());
    assertEquals(1, browser.all("#eq-1").size());
    hover("h1");
    awaitPreview(false);
  }

  @Test
  void focusShowsItAndEscapeDismissesIt() {
    browser.open(SPECIMEN.file("text.html"));
    focus("#back .equation-ref");
    awaitPreview(true);
    browser.find("#back .equation-ref").sendKeys(Keys.ESCAPE);
    assertFalse(browser.find(".preview").isDisplayed());
  }

  @Test
  void anEquationOfAnotherPageIsShownAndFitsANarrowScreen() {
    browser.size(360, 640).open(SPECIMEN.file("notes/far.html"));
    focus("#far a");
    awaitPreview(true);
    assertTrue(previewed().startsWith("{a_0 + a_1 x"));
    Rectangle box = browser.find(".preview").getRect();
    assertTrue(box.x >= 0 && box.x + box.width <= 360);
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 300})
  void oneThatTheKeyboardOpensFromAfarStaysInALowWindow(int height) {
    browser.size(360, height).open(SPECIMEN.file("text.html"));
    focus("#slip-at-1");
    awaitPreview(true);
    String inside =
        "const {top, bottom} = arguments[0].getBoundingClientRect();"
            + " return top >= 0 && bottom <= innerHeight";
    assertEquals(true, browser.script(inside, browser.find(".preview")));
  }

  @Test
  void aFootnoteAndACorrectionAreShownToo() {
    browser.open(SPECIMEN.file("text.html")).find("[name=notes]").click();
    focus(".footnote-ref");
    awaitPreview(true);
    assertTrue(browser.find(".preview").getText().contains("Une remarque."));
    focus(".app-sign");
    browser.await("the entry", () -> browser.find(".preview").getText().contains("The sense"));
  }
}
