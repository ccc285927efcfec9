package eliminant.internal.site.serve;

import eliminant.internal.site.output.Content;
import eliminant.internal.site.output.Output;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What the browser is to see: the last good site, the faults of the last build, and any next one.
 */
public final class Preview {
  /**
   * One moment of it.
   *
   * @param serial grows with every build
   * @param build the serial of the build that made the files
   * @param faults as printed; empty for none. They are only warnings if that build made the files.
   * @param building whether a build has started since
   */
  record State(
      long serial, long build, Map<String, Content> files, String faults, boolean building) {}

  /** Starts from the clock, so that a page left open from an earlier run sees a change. */
  private State state = new State(System.currentTimeMillis(), 0, Map.of(), "", false);

  /** Shows that a build has started. */
  public synchronized void begin() {
    state = new State(state.serial(), state.build(), state.files(), state.faults(), true);
    notifyAll();
  }

  /** Shows a new site, with its warnings as printed. */
  public synchronized void show(Output site, String warnings) {
    state = new State(state.serial() + 1, state.serial() + 1, site.files(), warnings, false);
    notifyAll();
  }

  /** Shows faults over the site as it was. */
  public synchronized void fail(String faults) {
    state = new State(state.serial() + 1, state.build(), state.files(), faults, false);
    notifyAll();
  }

  synchronized State state() {
    return state;
  }

  /** The state once it is news, or when the time is up. */
  synchronized State after(Predicate<State> isNews, long millis) throws InterruptedException {
    long end = System.nanoTime() / 1_000_000 + millis;
    long left = millis;
    while (!isNews.test(state) && left > 0) {
      wait(left);
      left = end - System.nanoTime() / 1_000_000;
    }
    return state;
  }
}
