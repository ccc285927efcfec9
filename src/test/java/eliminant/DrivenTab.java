package eliminant;

import org.openqa.selenium.remote.RemoteWebDriver;

/** A tab that is driven through WebDriver. */
public interface DrivenTab extends Tab {
  RemoteWebDriver driver();

  @Override
  default String text(String body) {
    return (String) driver().executeScript(body);
  }

  @Override
  default void click(int x, int y) {
    driver().perform(Gestures.click(x, y));
  }

  @Override
  default void press(String keys) {
    driver().perform(Gestures.press(keys));
  }

  @Override
  default void back() {
    driver().navigate().back();
  }
}
