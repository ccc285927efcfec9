package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** What the reader types is not lost, and nothing beside it says more than is true of it. */
class TypingTest {
  private static final BuiltSite SITE = BuiltSite.INTERACTIVE;

  private final Browser browser = Browser.fresh().open(SITE.file("index.html"));
  private final EditedBlock touch = new EditedBlock(browser, "#touch");

  private String label() {
    return touch.find(".slider-value").getText();
  }

  @Test
  void marksGoWhileTheScriptIsNotTheOneThatTheyWereComputedFor() {
    touch.edit();
    for (int i = 0; i < 2; i++) {
      assertTrue(touch.hasMarks());
      touch.type("\ncheck 1 == 2");
      assertFalse(touch.hasMarks());
      assertTrue(touch.status().startsWith("Not run since the script changed"));
      touch.type(Keys.BACK_SPACE.toString().repeat(13));
      assertTrue(touch.hasMarks());
      assertEquals("Done.", touch.run("check 1 == 1"));
    }
  }

  @Test
  void backAndReloadingKeepWhatWasTypedAfterTheLastRun() {
    touch.edit().run("show 1");
    touch.type("23");
    browser.open(SITE.file("index.html#heir")).back();
    browser.script("return new Promise(requestAnimationFrame)");
    assertEquals("show 123", touch.script());
    browser.driver().navigate().refresh();
    browser.await("the editor", () -> touch.shows("textarea"));
    assertEquals("show 123", touch.script());
  }

  @Test
  void resetAndALinkCanBeUndone() {
    String original = touch.edit().script();
    touch.type(" # mine");
    browser.size(360, 700);
    Rectangle link = touch.find(".link").getRect();
    assertTrue(touch.find(".reset").getRect().x - link.x - link.width >= 24);
    touch.press(".reset");
    assertTrue(touch.hasMarks());
    touch.press(".undo");
    assertEquals(original + " # mine", touch.script());
    browser.open(SITE.file("index.html#edit=touch&script=show+1"));
    browser.await("the link's script", () -> touch.script().equals("show 1"));
    touch.press(".undo");
    assertEquals(original + " # mine", touch.script());
  }

  @Test
  void aSliderWhoseRunWasStoppedDoesNotOverwriteATypedNumber() {
    touch.edit().find("textarea").clear();
    touch.type("c = 1\nshow resultant(general(a, 14, x), general(b, 14, x), x)");
    touch.find("input[name=c]").sendKeys(Keys.END);
    touch.press(".stop");
    assertEquals("Not finished.", touch.settled());
    assertEquals("1", label());
    touch.run("c = 2\nshow c");
    assertEquals(List.of("c = 2\nshow c", "2"), List.of(touch.script(), label()));
  }

  @Test
  void aSliderGoesIntoTheAddressWhichSetsItAgain() {
    touch.press(".plot summary");
    touch.find("input[name=c]").sendKeys(Keys.ARROW_RIGHT);
    touch.settled();
    assertTrue(touch.shows(".reader .plot details[open]"));
    browser.await("the address", () -> browser.driver().getCurrentUrl().contains("11%2F4"));
    URI address = URI.create(browser.driver().getCurrentUrl());
    browser.open(URI.create("about:blank")).open(address);
    browser.await("the slider", () -> label().equals("11/4"));
    assertEquals("11", touch.find("input[name=c]").getDomProperty("value"));
    assertFalse(touch.hasMarks());
  }

  @Test
  void theLinesAreNumbered() {
    touch.edit().find("textarea").clear();
    touch.type("a\n\nb");
    assertEquals("1\n2\n3", touch.find(".line-numbers").getText());
  }
}
