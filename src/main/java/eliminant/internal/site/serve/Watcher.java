package eliminant.internal.site.serve;

import java.nio.file.Path;
import java.util.List;

/**
 * Waits for the sources to change.
 *
 * <p>It polls, because file notifications come seconds late on macOS, and not at all in many shared
 * and network folders.
 */
public final class Watcher {
  private static final long SHORTEST_PAUSE_MILLIS = 25;

  /** Editors save in steps: they empty the file or rename it away, and then write. */
  private static final long SETTLE_MILLIS = 10;

  /** So that looking takes at most a twentieth of one core, however large the folder. */
  private static final int PAUSE_PER_LOOK = 20;

  private static final long LONGEST_PAUSE_MILLIS = 1000;

  private final Path folder;
  private volatile List<String> included = List.of();
  private Snapshot seen;

  /** Takes the folder as it is now for its starting point. */
  public Watcher(Path folder) {
    this.folder = folder;
    this.seen = new Snapshot().next(folder, included);
  }

  /** Also watches these files, which a build read, even if they are hidden. */
  public void include(List<String> paths) {
    included = paths;
  }

  /** Returns once the content of the folder has changed and is at rest. */
  public void awaitChange() throws InterruptedException {
    long cost = Long.MAX_VALUE;
    for (long start = System.nanoTime(); !hasChanged(); start = System.nanoTime()) {
      // The quickest look counts, since a running build slows the others.
      cost = Math.min(cost, System.nanoTime() - start);
      long pause = cost * PAUSE_PER_LOOK / 1_000_000;
      Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, Math.max(SHORTEST_PAUSE_MILLIS, pause)));
    }
    long waited = 0;
    do {
      Thread.sleep(SETTLE_MILLIS);
      waited += SETTLE_MILLIS;
    } while (hasChanged() && waited < LONGEST_PAUSE_MILLIS);
  }

  /** Looks again, and compares with the last look. */
  private boolean hasChanged() {
    Snapshot now = seen.next(folder, included);
    boolean changed = !now.matches(seen);
    seen = now;
    return changed;
  }
}
