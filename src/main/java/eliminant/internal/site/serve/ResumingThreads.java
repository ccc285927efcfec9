package eliminant.internal.site.serve;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * Threads that begin their work again after an OutOfMemoryError.
 *
 * <p>The JDK's HTTP server takes requests on one thread, which a block that fills the heap would
 * end. A new server cannot take over, since only that thread releases the port.
 */
final class ResumingThreads extends ThreadGroup {
  private static final long PAUSE_NANOS = 100_000_000;

  private ResumingThreads() {
    super("eliminant-resuming");
  }

  /** Runs an action, and makes the threads that it starts resume. */
  static void startedBy(Runnable action) {
    CompletableFuture.runAsync(action, task -> new Thread(new ResumingThreads(), task).start())
        .join();
  }

  /** The JVM calls this on the failed thread, before it ends. */
  @Override
  @SuppressWarnings("DoNotCall") // The work is meant to run on this thread.
  public void uncaughtException(Thread thread, Throwable failure) {
    if (!(failure instanceof OutOfMemoryError)) {
      super.uncaughtException(thread, failure);
      return;
    }
    while (true) {
      try {
        LockSupport.parkNanos(PAUSE_NANOS);
        thread.run();
        return;
      } catch (OutOfMemoryError stillFull) {
        // The block has yet to be stopped.
      }
    }
  }
}
