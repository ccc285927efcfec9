package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.internal.site.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebDriverException;

@Timeout(300)
class ServeTest {
  private static final String PANEL = "#eliminant-faults";

  @TempDir Path temp;
  private final StringWriter printed = new StringWriter();
  private Folder source;
  private Folder out;
  private Thread serving;
  private URI site;

  @BeforeEach
  void writeSite() {
    out = new Folder(temp.resolve("out"));
    source = new Folder(temp.resolve("source"));
    source.write(
        "index.adoc",
        "= Front\n\n[#top]\nTop.\n\n" + "A paragraph.\n\n".repeat(200) + "include::_part.adoc[]\n");
    source.write("_part.adoc", "First words.\n").write("sub/index.adoc", "= Sub\n");
  }

  private void serve(String untilPrinted) throws InterruptedException {
    var writer = new PrintWriter(printed);
    var console = new Console(InputStream.nullInputStream(), writer, writer, false);
    String[] args = {"serve", source.toString(), "-o", out.toString(), "--port", "0"};
    serving = new Thread(() -> Main.run(console, args));
    serving.start();
    until(() -> printed.toString().contains(untilPrinted));
    site = URI.create(printed.toString().split(" ", -1)[1]);
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (serving != null) {
      serving.interrupt();
      serving.join();
    }
  }

  private static void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }

  /** Waits through any reload until the page, fully loaded, has these words. */
  private static void awaitText(Browser browser, String words) throws InterruptedException {
    until(
        () -> {
          try {
            return (Boolean)
                browser.script(
                    "return document.readyState === 'complete'"
                        + " && document.body.textContent.includes(arguments[0])",
                    words);
          } catch (WebDriverException reloading) {
            return false;
          }
        });
  }

  @Test
  void savingAnIncludeReloadsAtTheSamePlaceAndAFaultShowsUntilItIsMended() throws Exception {
    Browser browser = Browser.fresh();
    serve("Built");
    browser.open(site.resolve("#top"));
    browser.script("scrollTo({top: 2345, behavior: 'instant'})");

    source.write("_part.adoc", "Second words.\n");
    awaitText(browser, "Second words.");
    assertEquals(2345L, browser.script("return Math.round(scrollY)"));

    source.write("_part.adoc", "[compute]\n----\ncheck 1 == 2 # <img src=x>\n----\n");
    awaitText(browser, "_part.adoc:3:7: error: this check is false");
    assertTrue(browser.find(PANEL).getText().contains("# <img src=x>"));
    assertTrue(browser.find("main").getText().contains("Second words."));
    assertEquals(List.of(), browser.violations());
    browser.driver().navigate().refresh();
    awaitText(browser, "this check is false");

    source.write("_part.adoc", "Third words.\n");
    awaitText(browser, "Third words.");
    assertEquals(List.of(), browser.all(PANEL));
    assertEquals(2345L, browser.script("return Math.round(scrollY)"));
    assertEquals(List.of(), browser.errors());
    until(() -> out.read("index.html").contains("Third words."));
    assertFalse(out.read("index.html").contains("_eliminant"));
    browser.open(URI.create("about:blank"));
  }

  @Test
  void thePageShowsARunningBuildAndThenItsWarnings() throws Exception {
    Browser browser = Browser.fresh();
    serve("Built");
    browser.open(site);
    source.write("_part.adoc", "[compute,js,timeout=3600]\n----\nfor (;;) {}\n----\n");
    browser.await("a sign", () -> browser.find("#eliminant-building").isDisplayed());
    source.write("_part.adoc", "Pasted \\(x^2\\) and {missing}.\n");
    awaitText(browser, "Built, with warnings.");
    assertTrue(browser.find(PANEL).getText().contains("_part.adoc:1:"));
    assertTrue(browser.find("main").getText().contains("Pasted"));
    assertFalse(browser.find("#eliminant-building").isDisplayed());
    assertEquals("0px", browser.find(PANEL + " pre").getCssValue("word-spacing"));
    browser.open(URI.create("about:blank"));
  }

  @Test
  void aSiteThatStartsBrokenAppearsOnceItIsMended() throws Exception {
    Browser browser = Browser.fresh();
    Files.delete(source.path().resolve("_part.adoc"));
    serve("1 error");
    awaitText(browser.open(site), "_part.adoc");
    source.write("_part.adoc", "Here now.\n");
    awaitText(browser, "Here now.");
    browser.open(URI.create("about:blank"));
  }

  @Test
  void aSaveStopsARunawayBlock() throws Exception {
    source.write("_part.adoc", "[compute#endless,js,timeout=3600]\n----\nfor (;;) {}\n----\n");
    serve("computing endless");
    source.write("_part.adoc", "Mended.\n");
    until(() -> printed.toString().contains("Built"));
    assertTrue(get("/").contains("Mended."));
  }

  @Test
  void theSitesOwnPageAnswersForAMissingAddress() throws Exception {
    source.write("404.adoc", "= Lost\n");
    serve("Built");
    String answer = get("/no/such/page");
    assertTrue(answer.startsWith("HTTP/1.1 404") && answer.contains("<h1>Lost</h1>"), answer);
  }

  @Test
  void aHiddenIncludeIsWatchedAndADeletedPageGoes() throws Exception {
    source.write("_part.adoc", "include::.hidden/a.adoc[]\n").write(".hidden/a.adoc", "One.\n");
    serve("Built");
    Files.delete(source.path().resolve("sub/index.adoc"));
    until(() -> !out.has("sub"));
    assertTrue(get("/sub/").startsWith("HTTP/1.1 404"));
    source.write(".hidden/a.adoc", "Two.\n");
    until(() -> out.read("index.html").contains("Two."));
  }

  @Test
  void onlyFilesOfTheBuildAreServedAndOnlyToThisMachine() throws Exception {
    new Folder(temp).write("private.txt", "not for readers");
    serve("Built");
    out.write("mine.txt", "not for readers");
    assertEquals("127.0.0.1", site.getHost());
    assertTrue(get("/").startsWith("HTTP/1.1 200"));
    assertTrue(get("/assets/theme.css").contains("text/css"));
    assertTrue(get("/sub").contains("Location: /sub/\r\n"));
    for (String path :
        List.of(
            "/../private.txt",
            "/%2e%2e/private.txt",
            "/index.adoc",
            "/mine.txt",
            "/.eliminant",
            "/_eliminant/starter/index.adoc")) {
      assertTrue(get(path).startsWith("HTTP/1.1 404"), path);
    }
    assertTrue(request("GET /", "elsewhere.invalid").startsWith("HTTP/1.1 403"));
    assertTrue(request("DELETE /", "localhost").startsWith("HTTP/1.1 405"));

    Run second = Run.of("serve", source, "-o", out, "--port", site.getPort());
    assertEquals(2, second.status());
    assertTrue(second.err().contains("cannot listen on port " + site.getPort()), second.err());
  }

  private String get(String path) throws IOException {
    return request("GET " + path, site.getAuthority());
  }

  /** By hand, since a client would tidy the path and choose the Host header itself. */
  private String request(String line, String hostHeader) throws IOException {
    try (var socket = new Socket(site.getHost(), site.getPort())) {
      String request = line + " HTTP/1.1\r\nHost: " + hostHeader + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
