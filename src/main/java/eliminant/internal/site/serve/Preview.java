package eliminant.internal.site.serve;

import eliminant.internal.site.output.Content;
import eliminant.internal.site.output.Output;
import java.util.Map;

/** What the browser is to see: the last good site, and the faults of the last build. */
public final class Preview {
  /**
   * One moment of it.
   *
   * @param serial grows with every build
   * @param build the serial of the build that made the files
   * @param faults as printed; empty for none
   */
  record State(long serial, long build, Map<String, Content> files, String faults) {}

  /** Starts from the clock, so that a page left open from an earlier run sees a change. */
  private State state = new State(System.currentTimeMillis(), 0, Map.of(), "");

  /** Shows a new site, and clears the faults. */
  public synchronized void show(Output site) {
    state = new State(state.serial() + 1, state.serial() + 1, site.files(), "");
    notifyAll();
  }

  /** Shows faults over the site as it was. */
  public synchronized void fail(String faults) {
    state = new State(state.serial() + 1, state.build(), state.files(), faults);
    notifyAll();
  }

  synchronized State state() {
    return state;
  }

  /** The state once it has another serial than this, or when the time is up. */
  synchronized State after(long serial, long millis) throws InterruptedException {
    long end = System.nanoTime() / 1_000_000 + millis;
    long left = millis;
    while (state.serial() == serial && left > 0) {
      wait(left);
      left = end - System.nanoTime() / 1_000_000;
    }
    return state;
  }
}
