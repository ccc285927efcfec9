package eliminant.browser;

import eliminant.Browser;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** One block of the open page, worked as a reader would. */
record EditedBlock(Browser browser, String selector) {
  WebElement find(String part) {
    return browser.find(selector + " " + part);
  }

  boolean shows(String part) {
    return browser.all(selector + " " + part).stream().anyMatch(WebElement::isDisplayed);
  }

  /** Clicks a button, once it is clear of the bars that stay at the top of the window. */
  void press(String button) {
    browser.script("arguments[0].scrollIntoView({block: 'center'})", find(button));
    find(button).click();
  }

  EditedBlock edit() {
    press("button.edit");
    browser.await("the editor", () -> shows("textarea"));
    return this;
  }

  String script() {
    return find("textarea").getDomProperty("value");
  }

  /** Starts a script, and does not wait for it. */
  EditedBlock start(String script) {
    browser.script("arguments[0].value = arguments[1]", find("textarea"), script);
    find("textarea").sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
    return this;
  }

  /** The status once nothing is running. */
  String settled() {
    browser.await(
        "the end of the run",
        () -> shows(".reader") && browser.all(selector + " .reader.busy").isEmpty());
    return status();
  }

  String status() {
    return find(".reader-status").getText();
  }

  void type(String text) {
    find("textarea").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), text);
  }

  boolean hasMarks() {
    return shows(".sign[role=img]") || shows(".tick");
  }

  String run(String script) {
    return start(script).settled();
  }

  String faults() {
    return find(".faults").getText();
  }

  /** The TeX of the formulas in the reader's result. */
  String tex() {
    return (String)
        browser.script(
            "return [...arguments[0].querySelectorAll('annotation')].map(a => a.textContent).join()",
            find(".reader-result"));
  }

  String fingerprint() {
    return find(".reader").getDomAttribute("data-fingerprint");
  }
}
