package eliminant.bench;

import eliminant.Browser;
import eliminant.browser.BuiltSite;
import eliminant.browser.Host;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Measures the engine in Chromium, served on loopback, against its targets. */
public final class BrowserBench {
  private static final int RUNS = 5;

  /** The milliseconds from an action until the frame that shows its result. */
  static final String TIME =
      """
      const block = document.querySelector("#conics");
      const until = (test) => new Promise((resolve) => {
        const watcher = new MutationObserver(() => test() && (watcher.disconnect(), resolve()));
        watcher.observe(block, { subtree: true, childList: true, attributes: true });
      });
      async function time(action) {
        const start = performance.now();
        await action();
        await until(() => !block.querySelector(".busy"));
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        if (block.querySelector(".fault")) throw new Error(block.querySelector(".fault").innerText);
        return performance.now() - start;
      }
      """;

  private static final String FIRST_ANSWER =
      TIME
          + """
          return time(async () => {
            block.querySelector(".edit").click();
            await until(() => block.querySelector(".run"));
            block.querySelector(".run").click();
          });
          """;

  private static final String STEPS =
      TIME
          + """
          const slider = block.querySelector(".sliders input");
          const times = [];
          for (let position = 0; position <= slider.max; position++) {
            slider.value = position;
            times.push(await time(() => {
              slider.dispatchEvent(new Event("input"));
              return until(() => block.querySelector(".busy"));
            }));
          }
          return times;
          """;

  private BrowserBench() {}

  public static void main(String[] args) throws IOException {
    List<Double> sizes = new ArrayList<>();
    List<Double> firsts = new ArrayList<>();
    List<Double> steps = new ArrayList<>();
    try (Host host = new Host(BuiltSite.INTERACTIVE.folder())) {
      for (int run = 0; run < RUNS; run++) {
        try (Browser browser = Browser.with()) {
          browser.open(host.address("index.html")).script("await document.fonts.ready");
          browser.script("document.querySelector('#conics').scrollIntoView()");
          long before = host.sent();
          firsts.add(((Number) browser.script(FIRST_ANSWER)).doubleValue());
          sizes.add((host.sent() - before) / 1000.0);
          ((List<?>) browser.script(STEPS)).forEach(t -> steps.add(((Number) t).doubleValue()));
        }
      }
    }
    System.out.println("\nTwo conics with their plot, in " + RUNS + " new Chromiums");
    row("transferred after the click", quantile(sizes, 0.5), "kB", 1200);
    row("click to first answer, median", quantile(firsts, 0.5), "ms", 1000);
    row("slider step, median", quantile(steps, 0.5), "ms", 100);
    row("slider step, 95th percentile", quantile(steps, 0.95), "ms", 100);
  }

  private static double quantile(List<Double> values, double share) {
    return values.stream().sorted().toList().get((int) (share * values.size()));
  }

  private static void row(String name, double value, String unit, int target) {
    String verdict = value <= target ? "met" : "MISSED";
    System.out.printf(
        Locale.ROOT, "  %-30s %6.0f %s  target %d: %s%n", name, value, unit, target, verdict);
  }
}
