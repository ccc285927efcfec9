package eliminant;

import java.net.URI;

/** What a reader can do with a tab of any browser. Clicks and keys are the browser's own events. */
public interface Tab {
  /** Loads a page. */
  Tab open(URI address);

  /** Gives the window this width, and about this height. */
  Tab size(int width, int height);

  /**
   * What the body of a function returns in the page, which must be a string; a promise is awaited.
   */
  String text(String body);

  /** Clicks at a point of the window. */
  void click(int x, int y);

  /** Presses keys one after another; {@code Keys.CONTROL} is held for the key that follows it. */
  void press(String keys);

  /** Goes back in the history. */
  void back();
}
