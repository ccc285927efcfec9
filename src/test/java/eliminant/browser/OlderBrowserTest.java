package eliminant.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.internal.page.html.page.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Rectangle;

/** A browser that lacks a feature is played by Chromium, on files that misspell the feature. */
class OlderBrowserTest {
  private static final String CSS = new String(Theme.assets().get("assets/theme.css"), UTF_8);

  @TempDir Path folder;

  private Browser without(String features) throws IOException {
    String html = Files.readString(Built.SPECIMEN.folder().resolve("text.html"));
    Files.createDirectory(folder.resolve("assets"));
    Files.writeString(folder.resolve("assets/theme.css"), CSS.replaceAll(features, "no-$0"));
    Path page = Files.writeString(folder.resolve("text.html"), html.replaceAll(features, "no-$0"));
    return Browser.fresh().open(page.toUri());
  }

  @Test
  void theStylesNeedNothingThatSafari17Lacks() {
    assertFalse(CSS.contains("light-dark("), "write var(--light, A) var(--dark, B)");
    assertEquals(CSS.split(" user-select", -1).length, CSS.split("-webkit-user-select", -1).length);
  }

  @Test
  void withoutContentVisibilityAReadingIsStillFolded() throws IOException {
    Browser browser = without("content-visibility|until-found");
    assertFalse(browser.find("#slip").isDisplayed());
    browser.find("#slip-at-1").click();
    assertTrue(browser.find(":popover-open").getText().contains("The sense requires it."));
  }

  @Test
  void withoutPopoversAReadingStandsBelowItsPassage() throws IOException {
    Browser browser = without("content-visibility|until-found|popover");
    assertFalse(browser.find(".intervention[no-popover]").isDisplayed());
    Rectangle text = browser.find("#fn-one .translation").getRect();
    Rectangle reading = browser.find("#slip").getRect();
    assertTrue(reading.height > 30 && reading.y >= text.y + text.height);
    assertTrue(browser.find("#square").getRect().y >= reading.y + reading.height);
  }
}
