package eliminant;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.security.auth.module.UnixSystem;
import eliminant.internal.support.platform.Resources;
import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, started once for all the tests of a JVM. */
public final class Browser implements DrivenTab, AutoCloseable {
  /** Held, or the level set on it would be lost with it. Selenium warns of protocols not used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  /** How long a test waits for what should happen; {@code -Dpatience} gives other seconds. */
  public static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("patience", 120));

  /** Asking for the violations alone saves axe from naming each of the thousands that pass. */
  private static final String AXE =
      """
      const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
      return axe.run({runOnly, resultTypes: ['violations']}).then(results =>
        results.violations.flatMap(rule => rule.nodes.map(node => `${rule.id} [${node.target}]`)));
      """;

  private static Browser shared;

  private final ChromeDriver driver;

  private Browser(String... flags) {
    File chromium = Programs.require("chromium").toFile();
    File chromedriver = Programs.require("chromedriver").toFile();
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // A test may follow hundreds of links in a second.
        "--disable-ipc-flooding-protection",
        // A headless browser has no mouse unless it is told so.
        "--blink-settings=primaryHoverType=2,availableHoverTypes=2");
    options.addArguments(flags);
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    logs.enable(LogType.BROWSER, Level.SEVERE);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    driver.executeCdpCommand("Network.setCacheDisabled", Map.of("cacheDisabled", true));
  }

  /** The browser on a blank page: 1440 by 900, light, with scripts on and nothing remembered. */
  public static synchronized Browser fresh() {
    if (shared == null) {
      shared = new Browser();
    }
    shared.scripts(true).script("try { localStorage.clear(); sessionStorage.clear(); } catch {}");
    shared.driver.get("about:blank");
    shared.requests();
    shared.errors();
    return shared.size(1440, 900).media("screen", "light");
  }

  /** A browser for one test, with more flags; the test closes it. */
  public static Browser with(String... flags) {
    return new Browser(flags).size(1440, 900);
  }

  @Override
  public void close() {
    driver.quit();
  }

  @Override
  public ChromeDriver driver() {
    return driver;
  }

  @Override
  public Browser open(URI address) {
    driver.get(address.toString());
    return this;
  }

  @Override
  public Browser size(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    return this;
  }

  /** The medium is {@code screen} or {@code print}; the scheme is {@code light} or {@code dark}. */
  public Browser media(String medium, String scheme) {
    Map<String, String> feature = Map.of("name", "prefers-color-scheme", "value", scheme);
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", medium, "features", List.of(feature)));
    return this;
  }

  /** Switches the scripts of pages on or off. */
  public Browser scripts(boolean on) {
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
    return this;
  }

  /** What the body of a function returns in the page; a promise is awaited. */
  public Object script(String body, Object... arguments) {
    return driver.executeScript(body, arguments);
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Waits for something to become true, and fails with its description if it never does. */
  public void await(String what, BooleanSupplier condition) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(what)
        .until(unused -> condition.getAsBoolean());
  }

  /** The addresses requested since this was last asked. */
  public List<String> requests() {
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonObject event =
          JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message");
      if (event.get("method").getAsString().equals("Network.requestWillBeSent")) {
        addresses.add(
            event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString());
      }
    }
    return addresses;
  }

  /** The errors of scripts and of loading since this was last asked. */
  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** What axe finds against WCAG 2.2 A and AA in the page as it stands, a line for each place. */
  public List<String> violations() {
    if (script("return window.axe === undefined").equals(true)) {
      script(Resources.text("axe.min.js"));
    }
    return ((List<?>) script(AXE)).stream().map(String::valueOf).toList();
  }
}
