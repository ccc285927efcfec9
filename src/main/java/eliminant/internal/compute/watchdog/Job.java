package eliminant.internal.compute.watchdog;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own. Unlike a {@code FutureTask}, it allocates nothing to store how the
 * work ended or to be waited for, so both succeed when the heap is full.
 */
final class Job<T> {
  /** Only the pages of it that are touched cost memory. */
  private static final long STACK_BYTES = 16L << 20;

  private final Thread thread;
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;

  Job(Callable<T> work) {
    thread = new Thread(null, () -> run(work), ThreadWatchdog.THREAD_NAME, STACK_BYTES);
    thread.setDaemon(true);
  }

  private void run(Callable<T> work) {
    try {
      result = work.call();
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  void start() {
    thread.start();
  }

  void interrupt() {
    thread.interrupt();
  }

  /** Waits for the thread to end, until this reading of {@link System#nanoTime}. */
  boolean endsBy(long deadline) throws InterruptedException {
    TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
    return !thread.isAlive();
  }

  /** What the work threw, if it has ended that way. */
  @Nullable Throwable failure() {
    return failure;
  }

  /** What the work returned, once it has. */
  @SuppressWarnings("NullAway") // It is null only if the work returned null.
  T result() {
    return result;
  }
}
