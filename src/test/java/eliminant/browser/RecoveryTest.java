package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever ends a run, the reader is told, and the next run works. */
class RecoveryTest {
  private static final String ENDLESS =
      "a = 1\nshow terms(resultant(general(u, 14, w), general(v, 14, w), w))";

  private static EditedBlock edit(Browser browser, String selector) {
    browser.open(BuiltSite.INTERACTIVE.file("index.html"));
    return new EditedBlock(browser, selector).edit();
  }

  private static void assertEndsWith(String fault, EditedBlock block) {
    assertEquals("Not finished.", block.settled());
    assertTrue(block.faults().contains(fault), block.faults());
    assertFalse(block.shows(".statement"));
  }

  private static void assertRecovers(EditedBlock block) {
    assertEquals("Done.", block.run("check 2 + 2 == 4"), block.faults());
  }

  /** Those of pages in the history are among them. */
  private static Set<Object> workers(Browser browser) {
    Object targets =
        browser.driver().executeCdpCommand("Target.getTargets", Map.of()).get("targetInfos");
    return ((List<?>) targets)
        .stream()
            .map(target -> (Map<?, ?>) target)
            .filter(target -> target.get("type").equals("worker"))
            .<Object>map(target -> target.get("targetId"))
            .collect(Collectors.toSet());
  }

  @Test
  void stopEndsTheWorker() {
    Browser browser = Browser.fresh();
    Set<Object> others = workers(browser);
    EditedBlock block = edit(browser, "#touch");
    assertRecovers(block);
    assertFalse(others.containsAll(workers(browser)));
    block.start(ENDLESS).press(".stop");
    assertEndsWith("you stopped the computation", block);
    browser.await("the end of the worker", () -> others.containsAll(workers(browser)));
    assertRecovers(block);
  }

  @Test
  void theBlocksOwnTimeLimitEndsARunAtItsLine() {
    EditedBlock block = edit(Browser.fresh(), ".example:not([id])").start(ENDLESS);
    assertEndsWith("line 2: the time exceeds the limit of 2 s\nshow terms(", block);
    assertRecovers(block);
  }

  @Test
  void noBlockWaitsForAnotherAndEachStopsAlone() {
    Browser browser = Browser.fresh();
    EditedBlock running = edit(browser, "#touch").start(ENDLESS);
    EditedBlock other = new EditedBlock(browser, "#heir").edit();
    assertRecovers(other);
    other.start(ENDLESS).press(".stop");
    assertEndsWith("you stopped", other);
    assertEquals("Running…", running.status());
    running.press(".stop");
    assertRecovers(running);
  }

  @Test
  void aStalledDownloadIsStartedAgainAfterStopAndByItself() throws IOException {
    try (Host host = new Host(BuiltSite.INTERACTIVE.folder())) {
      Browser browser = Browser.fresh().open(host.address("index.html"));
      browser.script(
          """
          const [realFetch, realTimer] = [fetch, setTimeout];
          window.stalls = 1;
          window.fetch = (address, {signal}) => stalls-- > 0
            ? new Promise((_, reject) => signal.onabort = () => reject(signal.reason))
            : realFetch(address);
          window.setTimeout = (action, ...rest) => realTimer(window.timeUp = action, ...rest);
          """);
      EditedBlock block = new EditedBlock(browser, "#touch").edit().start("show 1");
      browser.await("the download", () -> block.status().equals("Loading the engine…"));
      block.press(".stop");
      assertEndsWith("you stopped", block);
      browser.script("stalls = 1");
      block.start("show 1");
      browser.await("the second one", () -> (Long) browser.script("return stalls") <= 0);
      browser.script("timeUp()");
      assertEquals("Done.", block.settled());
    }
  }

  @Test
  void thePageOutlivesAWorkerThatRunsOutOfMemory() {
    String script =
        IntStream.range(2, 400)
            .mapToObj(i -> "g_" + i + " = " + i + " f\n")
            .collect(Collectors.joining("", "f = 2^90000 (x + y + z + 1)^12\n", ""));
    try (Browser small = Browser.with("--js-flags=--max-old-space-size=100")) {
      EditedBlock block = edit(small, "#touch").start(script);
      assertEndsWith("needs more memory than this browser allows", block);
      assertEquals(script, block.script());
      assertRecovers(block);
    }
  }

  @Test
  void anOldBrowserIsToldSoAndDownloadsNoModule() {
    Browser browser = Browser.fresh().open(BuiltSite.INTERACTIVE.file("index.html"));
    // It has garbage collection, but not the instruction try_table.
    browser.script("WebAssembly.validate = bytes => !bytes.includes(0x1f)");
    EditedBlock block = new EditedBlock(browser, "#touch").edit().start("show 1");
    assertEndsWith("this browser cannot run the engine", block);
    assertFalse(browser.requests().stream().anyMatch(address -> address.contains("module")));
  }

  @Test
  void aModuleThatIsMissingOrCutShortIsReportedAndFetchedAgain(@TempDir Path site)
      throws IOException {
    Modules.with(() -> Run.of("build", "src/test/resources/interactive", "-o", site));
    Path module = site.resolve("assets/engine/module.bin");
    byte[] whole = Files.readAllBytes(module);
    Files.delete(module);
    try (Host host = new Host(site)) {
      Browser browser = Browser.fresh().open(host.address("index.html"));
      EditedBlock block = new EditedBlock(browser, "#touch").edit();
      assertEndsWith("could not be loaded", block.start("show 1"));
      Files.write(module, Arrays.copyOf(whole, 1000));
      assertEndsWith("the engine could not start", block.start("show 1"));
      Files.write(module, whole);
      assertRecovers(block);
    }
  }
}
