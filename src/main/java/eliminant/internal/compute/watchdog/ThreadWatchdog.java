package eliminant.internal.compute.watchdog;

import eliminant.internal.support.fault.Count;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a thread of its own, and stops it when it exceeds the limit of time or memory.
 *
 * <p>Work can fill the heap between two looks, and then any allocation fails, on any thread. So
 * watching allocates nothing, and the report is made only after the work has been stopped.
 */
public final class ThreadWatchdog implements Watchdog {
  public static final String THREAD_NAME = "eliminant-compute";

  private static final long BETWEEN_LOOKS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long TO_UNWIND = TimeUnit.SECONDS.toNanos(10);

  private enum End {
    RETURNED,
    THREW,
    NO_TIME,
    NO_MEMORY,
    INTERRUPTED
  }

  @Override
  public <T> T watch(int seconds, Callable<T> work, Runnable cancel) throws Stopped {
    Job<T> job = new Job<>(work);
    End end = End.NO_MEMORY;
    try {
      Heap.reserve();
      job.start();
      end = await(job, TimeUnit.SECONDS.toNanos(seconds));
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      end = End.INTERRUPTED;
    } catch (OutOfMemoryError full) {
      // Other work has filled the heap, or has left no room for a thread.
    }
    if (end == End.RETURNED) {
      return job.result();
    }
    stop(job, cancel);
    if (end == End.INTERRUPTED) {
      throw new CancellationException("the computation was stopped");
    }
    if (end == End.NO_TIME) {
      throw new Stopped(
          "the time exceeds the limit of " + Count.of(seconds, "second"),
          "if it needs longer, raise timeout on the block, or --timeout for eval and verify",
          null);
    }
    throw explain(end == End.THREW ? job.failure() : new OutOfMemoryError());
  }

  private static End await(Job<?> job, long nanos) throws InterruptedException {
    long start = System.nanoTime();
    while (!job.endsBy(System.nanoTime() + BETWEEN_LOOKS)) {
      if (System.nanoTime() - start >= nanos) {
        return End.NO_TIME;
      }
      if (Heap.isFull()) {
        return End.NO_MEMORY;
      }
    }
    return job.failure() == null ? End.RETURNED : End.THREW;
  }

  /** The reserve is given up only after the first attempt, or running work would take it too. */
  private static void stop(Job<?> job, Runnable cancel) {
    job.interrupt();
    boolean cancelled = attemptStop(job, cancel);
    Heap.release();
    if (!cancelled) {
      attemptStop(job, cancel);
    }
  }

  /**
   * Waits even if the caller is interrupted, so that nothing is left running behind it.
   *
   * @return false if {@code cancel} could not be started, or threw
   */
  private static boolean attemptStop(Job<?> job, Runnable cancel) {
    long deadline = System.nanoTime() + TO_UNWIND;
    boolean interrupted = Thread.interrupted();
    Job<?> cancelling = tryToStart(cancel);
    try {
      job.endsBy(deadline);
      if (cancelling != null) {
        cancelling.endsBy(deadline);
      }
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return cancelling != null && cancelling.failure() == null;
  }

  private static @Nullable Job<?> tryToStart(Runnable cancel) {
    try {
      Job<?> cancelling = new Job<>(Executors.callable(cancel));
      cancelling.start();
      return cancelling;
    } catch (OutOfMemoryError full) {
      return null;
    }
  }

  private static Stopped explain(@Nullable Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return new Stopped(
            "the memory used exceeds the limit of the Java heap",
            "compute less at once, or enlarge the heap, as with ELIMINANT_JAVA_OPTIONS=-Xmx4g",
            failure);
      }
      if (cause instanceof StackOverflowError) {
        return new Stopped(
            "the depth of calls exceeds the limit of the stack",
            "look for a recursion that never ends",
            failure);
      }
    }
    return Stopped.unexpectedly(failure);
  }
}
