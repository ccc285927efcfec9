package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** The mark of a checked formula, and the panel that it opens. */
class FormulaMarkTest {
  private final Browser browser = Browser.fresh();

  @ParameterizedTest
  @CsvSource({"true, 1440", "false, 1440", "false, 360"})
  void theMarkOpensTheReadingWithinTheWindowAndMovesNothing(boolean scripts, int width) {
    browser.scripts(scripts).size(width, 900).open(Built.STARTER.file("index.html"));
    Rectangle formula = browser.find(".equation").getRect();
    browser.find(".formula-mark").sendKeys(Keys.ENTER);
    Rectangle panel = browser.find(":popover-open").getRect();
    assertTrue(panel.x >= 0 && panel.x + panel.width <= width && panel.height > 0);
    assertTrue(browser.find(":popover-open .cases").getText().endsWith("2, 3, 4, 5, 6, 7, 8"));
    assertEquals(formula, browser.find(".equation").getRect());
    browser.find(":popover-open .close").click();
    assertEquals(List.of(), browser.all(":popover-open"));
  }

  @Test
  void anOpenReadingIsAccessible() {
    browser.open(Built.STARTER.file("index.html")).find(".formula-mark").click();
    assertEquals(List.of(), browser.violations());
  }
}
