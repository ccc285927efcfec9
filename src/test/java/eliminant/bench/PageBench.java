package eliminant.bench;

import eliminant.Browser;
import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Times the edition's pages in Chromium, as on a slow telephone. Each argument is the folder of an
 * edition that is already built; with none, it builds {@code site}.
 */
public final class PageBench {
  private static final List<String> PAGES =
      List.of("index.html", "liouville.html", "hioux.html", "laurent.html", "hioux.html#eq-4");
  private static final int RUNS = 7;
  private static final int SLOWDOWN = 4;
  private static final double MOST_RATIO = 3;

  /** Runs before the page's own scripts. A task blocks input for what it takes beyond 50 ms. */
  private static final String WATCH =
      """
      window.blocked = 0;
      new PerformanceObserver(tasks => tasks.getEntries().forEach(t => blocked += t.duration - 50))
        .observe({type: 'longtask'});
      window.drawn = () => new Promise(done =>
        requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
      window.loaded = new Promise(done => addEventListener('load', done))
        .then(() => document.fonts.ready).then(drawn);
      """;

  private static final String MEASURE =
      """
      const pause = () => new Promise(done => setTimeout(done, 700));
      const load = await loaded;
      await pause();
      const figures = [document.querySelectorAll('*').length, load, blocked, 0];
      const passages = document.querySelectorAll('.passage');
      passages[passages.length >> 1]?.scrollIntoView();
      for (const value of passages.length ? ['original', 'translation', 'both'] : []) {
        await pause();
        const start = performance.now();
        document.querySelector(`.languages [value=${value}]`).click();
        figures[3] = Math.max(figures[3], await drawn() - start);
      }
      return figures;
      """;

  private record Visit(double elements, double load, double blocked, double switching) {}

  private PageBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Browser browser = Browser.fresh().size(390, 844);
    var driver = browser.driver();
    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", WATCH));
    driver.executeCdpCommand("Emulation.setCPUThrottlingRate", Map.of("rate", SLOWDOWN));
    System.out.printf(
        "Chromium %s at 390 pixels, slowed %d times. Milliseconds, the median of %d visits.%n",
        driver.getCapabilities().getBrowserVersion(), SLOWDOWN, RUNS);
    for (String folder : args) {
      measure(Path.of(folder), browser);
    }
    if (args.length == 0) {
      Path scratch = Files.createTempDirectory("eliminant-bench");
      try {
        Path site = scratch.resolve("site");
        var build = new ProcessBuilder("./build.sh", "build", "site", "-o", site.toString());
        if (build.inheritIO().start().waitFor() != 0) {
          throw new IllegalStateException("the edition did not build");
        }
        measure(site, browser);
      } finally {
        FileTree.delete(scratch);
      }
    }
  }

  private static void measure(Path site, Browser browser) throws IOException {
    List<List<Visit>> visits = PAGES.stream().<List<Visit>>map(p -> new ArrayList<>()).toList();
    // The pages take turns, so that a change in the machine's load falls on all alike.
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < PAGES.size(); i++) {
        visits.get(i).add(visit(URI.create(site.toUri() + PAGES.get(i)), browser));
      }
    }
    System.out.printf(
        "%n%-16s %6s %9s %6s %6s %8s %7s%n",
        "", "KB", "elements", "load", "ratio", "blocked", "switch");
    double front = median(visits.get(0), Visit::load);
    for (int i = 0; i < PAGES.size(); i++) {
      double load = median(visits.get(i), Visit::load);
      double blocked = median(visits.get(i), Visit::blocked);
      double switching = median(visits.get(i), Visit::switching);
      boolean met = load <= MOST_RATIO * front;
      System.out.printf(
          Locale.ROOT,
          "%-16s %6d %9.0f %6.0f %6.2f %8.0f %7.0f%s%n",
          PAGES.get(i),
          Files.size(site.resolve(PAGES.get(i).replaceFirst("#.*", ""))) / 1000,
          median(visits.get(i), Visit::elements),
          load,
          load / front,
          blocked,
          switching,
          i == 0 ? "" : met ? "  target met" : "  target MISSED");
    }
    System.out.println("Target: a ratio of at most 3.");
  }

  private static Visit visit(URI page, Browser browser) {
    Browser.fresh().size(390, 844).open(page);
    List<?> figures = (List<?>) browser.script("return (async () => {" + MEASURE + "})()");
    double[] all = figures.stream().mapToDouble(each -> ((Number) each).doubleValue()).toArray();
    return new Visit(all[0], all[1], all[2], all[3]);
  }

  private static double median(List<Visit> visits, ToDoubleFunction<Visit> figure) {
    return visits.stream().mapToDouble(figure).sorted().toArray()[visits.size() / 2];
  }
}
