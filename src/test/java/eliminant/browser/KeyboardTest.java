package eliminant.browser;

import static eliminant.browser.Built.SPECIMEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import eliminant.Browser;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class KeyboardTest {
  private final Browser browser = Browser.fresh();

  private void press(CharSequence key) {
    new Actions(browser.driver()).sendKeys(key).perform();
  }

  @Test
  void theFirstStopSkipsTheMasthead() {
    browser.open(SPECIMEN.file("text.html"));
    press(Keys.TAB);
    press(Keys.ENTER);
    press(Keys.TAB);
    assertEquals(true, browser.script("return document.activeElement.closest('main') !== null"));
  }

  @Test
  void aWideFormulaScrollsByKeyboardClearOfItsNumber() {
    browser.size(360, 640).open(SPECIMEN.file("text.html"));
    WebElement formula = browser.find("#eq-2 .equation-body");
    browser.await("a tab stop", () -> "0".equals(formula.getDomAttribute("tabindex")));
    assertNull(browser.find("#eq-1 .equation-body").getDomAttribute("tabindex"));
    String clear =
        "const [a, b] = [...arguments].map(e => e.getBoundingClientRect()); return a.bottom <= b.top";
    assertEquals(true, browser.script(clear, browser.find("#eq-2 .equation-number"), formula));
    formula.sendKeys(Keys.ARROW_RIGHT);
    browser.await("scrolling", () -> !"0".equals(formula.getDomProperty("scrollLeft")));
  }

  @Test
  void aResultIsCopiedAsLatex() {
    browser.open(SPECIMEN.file("text.html"));
    browser.script("arguments[0].focus()", browser.find("#square .copy"));
    press(Keys.ENTER);
    browser.await("the notice", () -> browser.find(".toast").getText().equals("Copied"));
    browser.find(".open-search").sendKeys(Keys.ENTER);
    WebElement field = browser.find(".search input");
    field.sendKeys(Keys.chord(Keys.CONTROL, "v"));
    assertEquals("x^{2} + 2 x + 1", field.getDomProperty("value"));
  }

  @Test
  void theContentsLeadToASection() {
    browser.size(1440, 400).open(SPECIMEN.file("text.html"));
    browser.find(".contents [href='#second']").sendKeys(Keys.ENTER);
    assertEquals("The way back", browser.find(":target").getText().replace("§", "").strip());
  }
}
