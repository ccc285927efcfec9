package eliminant.internal.engine.modular;

import eliminant.internal.support.platform.Platform;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs independent tasks: on several threads on the JVM, and one after another in a browser. */
public final class Workers {
  /** What a platform provides. Each method is that of {@link Workers} with the same name. */
  interface Tasks {
    void checkpoint();

    int threads();

    <T> T withThreads(int threads, Supplier<T> work);

    <T> List<T> map(int count, double cost, IntFunction<T> task);
  }

  private static final Tasks TASKS = Platform.isBrowser() ? new SerialTasks() : new ThreadedTasks();

  private Workers() {}

  /** Throws {@link java.util.concurrent.CancellationException} if this thread is interrupted. */
  public static void checkpoint() {
    TASKS.checkpoint();
  }

  /** How many threads a call of {@link #map} may use from here. */
  public static int threads() {
    return TASKS.threads();
  }

  /** Runs the work with at most this many threads for each {@link #map} under it. */
  public static <T> T withThreads(int threads, Supplier<T> work) {
    return TASKS.withThreads(threads, work);
  }

  /**
   * The results of the tasks 0 to count − 1, in order; the first failure is thrown.
   *
   * @param cost roughly how many word products all the tasks take together
   */
  public static <T> List<T> map(int count, double cost, IntFunction<T> task) {
    return TASKS.map(count, cost, task);
  }
}
