package eliminant.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The Edit button and the sliders, in Chromium. */
class EditorTest {
  private static final BuiltSite SITE = BuiltSite.INTERACTIVE;

  private final Browser browser = Browser.fresh();
  private final EditedBlock touch = new EditedBlock(browser, "#touch");

  @BeforeEach
  void open() {
    browser.open(SITE.file("index.html"));
  }

  private void assertIsThePublishedOne(boolean published) {
    for (String part : List.of("> .statement", ".notice", ".example-link", "> .example-foot")) {
      assertEquals(published, touch.shows(part), part);
    }
    assertEquals(!published, touch.shows(".yours"));
    assertEquals(!published, touch.shows(".reader .statement"));
  }

  private WebElement focused() {
    return browser.driver().switchTo().activeElement();
  }

  @Test
  void anEditGivesTheReadersOwnResultAndResetTakesItAway() {
    String original = touch.edit().script();
    assertEquals("Script (Ctrl+Enter runs it, in this browser)", focused().getAccessibleName());
    assertIsThePublishedOne(true);
    assertEquals("Done.", touch.run(original.replace("r = 5", "r = 10")));
    assertTrue(touch.tex().contains(")) = 175"), touch.tex());
    assertTrue(touch.shows(".reader .plot"));
    assertIsThePublishedOne(false);
    touch.press(".reset");
    assertIsThePublishedOne(true);
    assertEquals(touch.find("button.edit"), focused());
    assertEquals(original, touch.edit().script());
    assertEquals(List.of(), browser.errors());
  }

  @Test
  void aFalseClaimHasItsLineAndCaretAndTakesTheMarkAway() {
    assertEquals(
        "Not verified: the script has errors.",
        touch.edit().run("check 1 == 1\nshow resultant(x - 2, x^2, x)\ncheck 2 == 3"));
    assertTrue(
        touch.faults().startsWith("Error, line 3: this check is false\ncheck 2 == 3\n      ^^^^^^"),
        touch.faults());
    assertTrue(touch.tex().contains("= 4"));
    assertFalse(touch.shows(".verified"));
  }

  @Test
  void aBlockStartsFromThoseItUsesEvenFromJavaScript() {
    assertEquals(List.of(), browser.all("#names button.edit"));
    var heir = new EditedBlock(browser, "#heir").edit();
    assertEquals("Done.", heir.run("check resultant(p, h, x) + r == 9 - 2y^2"), heir.faults());
  }

  @Test
  void aLongResultIsOfferedForDownload() {
    touch.edit().run("show (x + y + z + 1)^12");
    String address = touch.find(".reader a[download$='.txt']").getDomProperty("href");
    String text = (String) browser.script("return (await fetch(arguments[0])).text()", address);
    assertTrue(text.startsWith("x^12 + 12*x^11*y"), text);
  }

  @Test
  void aLinkCarriesTheScriptButDoesNotRunIt() {
    String script = "# a+b & 100% ✓\nshow (a + b)^2";
    touch.edit().run(script);
    String link = touch.find(".link").getDomAttribute("data-copy");
    assertEquals(link, browser.driver().getCurrentUrl());
    browser.open(URI.create("about:blank")).driver().get(link);
    browser.await("the editor", () -> touch.shows("textarea"));
    assertEquals(script, touch.script());
    assertTrue(touch.settled().startsWith("This script came with the link."));
    assertEquals(List.of(), browser.all("iframe"));
  }

  @Test
  void aScriptFromALinkIsOnlyText() {
    String markup = "</textarea><b class=stray>bold</b>";
    String script = "# " + markup + "\nshow " + markup + "\nshow 1";
    browser.open(SITE.file("index.html#edit=:4&script=" + URLEncoder.encode(script, UTF_8)));
    var last = new EditedBlock(browser, ".example:not([id])");
    browser.await("the editor", () -> last.shows("textarea"));
    last.press(".run");
    last.settled();
    assertTrue(last.faults().contains("show " + markup), last.faults());
    assertEquals(List.of(), browser.all(".stray"));
  }

  @Test
  void aLinkToNoBlockSaysSo() {
    browser.open(SITE.file("index.html#edit=gone&script=1"));
    browser.await("a message", () -> browser.find(".toast").getText().contains("does not offer"));
  }

  @Test
  void resultsFollowASliderInAWindowThatStaysAndComeBackToThePublishedOne() {
    WebElement slider = touch.find("input[name=c]");
    String ticks = touch.find(".plot .grid").getDomAttribute("d");
    slider.sendKeys(String.valueOf(Keys.ARROW_RIGHT).repeat(10));
    touch.settled();
    assertEquals("5", slider.getDomAttribute("aria-valuetext"));
    assertTrue(touch.tex().contains(")) = 0"), touch.tex());
    assertEquals(ticks, touch.find(".reader .plot .grid").getDomAttribute("d"));
    assertIsThePublishedOne(false);
    slider.sendKeys(String.valueOf(Keys.ARROW_LEFT).repeat(10));
    touch.settled();
    assertIsThePublishedOne(true);
    assertTrue(touch.shows(".reset"));
  }

  @Test
  void slidersAndTheScriptFollowEachOther() {
    String original = touch.edit().script();
    touch.find("input[name=r]").sendKeys(Keys.END);
    touch.settled();
    assertEquals(original.replace("r = 5", "r = 9"), touch.script());
    touch.run("c = 3/4\nshow c");
    assertEquals("3", touch.find("input[name=c]").getDomProperty("value"));
    assertFalse(touch.find("input[name=r]").isEnabled());
    touch.press(".reset");
    assertEquals("5/2", touch.find(".slider-value").getText());
    assertTrue(touch.find("input[name=r]").isEnabled());
  }

  @Test
  void withoutScriptsTheValueIsAsWrittenAndThereAreNoControls() {
    browser.scripts(false).open(SITE.file("index.html"));
    assertFalse(touch.shows("button.edit") || touch.shows(".sliders input"));
    assertIsThePublishedOne(true);
  }

  @Test
  void itWorksByKeyboardAt360PixelsAndPassesAxe() {
    browser.size(360, 700);
    touch.find("button.edit").sendKeys(Keys.ENTER);
    browser.await("the editor", () -> touch.shows("textarea"));
    focused()
        .sendKeys(
            Keys.chord(Keys.CONTROL, Keys.END), "\nshow (x + y)^9 + " + "x ".repeat(40) + ")");
    focused().sendKeys(Keys.TAB);
    assertEquals("Run", focused().getText());
    focused().sendKeys(Keys.SPACE);
    assertNotEquals("Done.", touch.settled());
    for (String scheme : List.of("light", "dark")) {
      assertEquals(List.of(), browser.media("screen", scheme).violations());
    }
    assertEquals(
        true,
        browser.script(
            "const page = document.documentElement; return page.scrollWidth <= page.clientWidth"));
  }

  @Test
  void nothingLoadsUntilAskedAndThenUnder1200KilobytesFromTheSitesOwnPath() throws IOException {
    try (Host host = new Host(SITE.folder())) {
      browser.requests();
      browser.open(host.address("index.html"));
      assertEquals(
          List.of(), browser.requests().stream().filter(r -> r.contains("engine")).toList());
      long before = host.sent();
      assertEquals("Done.", touch.edit().run("show 6 * 7"));
      assertTrue(host.sent() - before < 1_200_000, "sent " + (host.sent() - before));
      String site = host.address("").toString();
      assertEquals(
          List.of(),
          browser.requests().stream()
              .filter(r -> !r.startsWith(site) && !r.startsWith("blob:"))
              .toList());
    }
  }
}
