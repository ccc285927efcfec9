package eliminant.browser;

import static eliminant.browser.Built.SPECIMEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

class SwitchesTest {
  private final Browser browser = Browser.fresh();

  private List<Boolean> shown(String... selectors) {
    return Stream.of(selectors).map(selector -> browser.find(selector).isDisplayed()).toList();
  }

  private List<Boolean> languages() {
    return shown(
        ".row .original", ".row .translation", "#eq-1", "#eq-2 .original", "#eq-2 .translation");
  }

  @Test
  void theLanguagesStandSideBySideOnAWideScreenAndOneAboveTheOtherOnANarrowOne() {
    browser.open(SPECIMEN.file("text.html"));
    Rectangle french = browser.find(".row .original").getRect();
    Rectangle english = browser.find(".row .translation").getRect();
    assertEquals(french.y, english.y);
    assertTrue(french.x + french.width < english.x);
    browser.size(360, 640);
    assertTrue(
        browser.find(".row .original").getRect().y < browser.find(".row .translation").getRect().y);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eitherLanguageCanBeReadAloneWithOrWithoutScripts(boolean scripts) {
    browser.scripts(scripts).open(SPECIMEN.file("text.html"));
    assertEquals(scripts, browser.find(".open-search").isDisplayed());
    assertEquals(List.of(true, true, true, true, true), languages());
    browser.find("[value=original]").click();
    assertEquals(List.of(true, false, true, true, false), languages());
    browser.find("[value=translation]").click();
    assertEquals(List.of(false, true, true, false, true), languages());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLinkRevealsWhatIsSwitchedOff(boolean scripts) {
    browser.scripts(scripts).open(SPECIMEN.file("text.html"));
    browser.find("[name=notes]").click();
    browser.find("[name=examples]").click();
    assertEquals(List.of(false, false, false), shown("#on-sums", "#slip", "#square"));
    browser.find("#back [href='#square']").click();
    assertEquals(List.of(false, false, true), shown("#on-sums", "#slip", "#square"));
    browser.find("#back [href='#on-sums']").click();
    assertEquals(List.of(true, false, false), shown("#on-sums", "#slip", "#square"));
  }

  @Test
  void choicesMadeByKeyboardAreRemembered() {
    browser.open(SPECIMEN.file("text.html"));
    browser.find("[value=both]").sendKeys(Keys.ARROW_RIGHT);
    browser.find("[name=examples]").sendKeys(Keys.SPACE);
    browser.open(SPECIMEN.file("index.html")).open(SPECIMEN.file("text.html"));
    assertEquals(List.of(false, true, true, false, true), languages());
    assertEquals(List.of(true, false), shown("#on-sums", "#square"));
  }

  @Test
  void backShowsTheLanguageThatWasChosenSince() {
    browser.open(Built.EDITION.file("liouville.html")).find("[value=original]").click();
    browser.open(Built.EDITION.file("laurent.html")).find("[value=translation]").click();
    browser.back();
    browser.await("the translation", () -> browser.find("[value=translation]").isSelected());
  }

  @Test
  void switchingKeepsThePlace() {
    browser.open(Built.EDITION.file("liouville.html"));
    String top =
        "return Math.round(document.querySelectorAll('.passage')[8].getBoundingClientRect().top)";
    browser.script("document.querySelectorAll('.passage')[8].scrollIntoView()");
    browser.await("the whole layout", () -> browser.all(".opening").isEmpty());
    browser.script("return document.fonts.ready.then(() => new Promise(requestAnimationFrame))");
    long before = (Long) browser.script(top);
    browser.script("document.querySelector('[value=translation]').click()");
    long moved = (Long) browser.script(top) - before;
    assertTrue(Math.abs(moved) <= 2, "moved by " + moved);
  }

  @Test
  void coloursFollowTheSystemUntilTheReaderChooses() {
    browser.open(SPECIMEN.file("text.html"));
    String light = browser.find("body").getCssValue("background-color");
    browser.media("screen", "dark");
    assertNotEquals(light, browser.find("body").getCssValue("background-color"));
    browser.find(".scheme").click();
    browser.open(SPECIMEN.file("index.html"));
    assertEquals(light, browser.find("body").getCssValue("background-color"));
  }

  @Test
  void printIsBlackOnWhiteAndHasNoControls() {
    browser.media("print", "dark").open(SPECIMEN.file("text.html"));
    assertEquals("rgba(0, 0, 0, 1)", browser.find("body").getCssValue("color"));
    assertEquals("rgba(255, 255, 255, 1)", browser.find("body").getCssValue("background-color"));
    assertFalse(shown(".masthead", ".switches", ".contents", ".page-foot").contains(true));
    assertEquals(List.of(true, true), shown("#opening", "#square"));
  }
}
