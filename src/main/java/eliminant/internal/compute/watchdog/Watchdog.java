package eliminant.internal.compute.watchdog;

import eliminant.internal.support.platform.Platform;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Runs work within limits of time and memory, by the means that the platform has. */
public interface Watchdog {
  /** The work did not finish. */
  final class Stopped extends Exception {
    private static final long serialVersionUID = 1;

    private final String message;
    private final String hint;

    Stopped(String message, String hint, @Nullable Throwable cause) {
      super(message, cause);
      this.message = message;
      this.hint = hint;
    }

    /** The work threw what no input should make it throw. */
    static Stopped unexpectedly(@Nullable Throwable failure) {
      return new Stopped(
          "the computation failed unexpectedly: " + failure,
          "this is a bug in Eliminant, not a mistake in your input: please report it",
          failure);
    }

    @Override
    public String getMessage() {
      return message;
    }

    public String hint() {
      return hint;
    }
  }

  /** Runs work that an interrupt can stop. Whatever it throws is taken for a fault of the tool. */
  static <T> T run(int seconds, Callable<T> work) throws Stopped {
    return run(seconds, work, () -> {});
  }

  /**
   * Runs the work, and leaves nothing of it running.
   *
   * @param cancel stops the work where an interrupt does not, and frees its memory. It is called
   *     unless the work returns, and once more if it throws. It may block.
   * @throws java.util.concurrent.CancellationException if the caller is interrupted, once the work
   *     has been stopped
   */
  static <T> T run(int seconds, Callable<T> work, Runnable cancel) throws Stopped {
    Watchdog watchdog = Platform.isBrowser() ? new PageWatchdog() : new ThreadWatchdog();
    return watchdog.watch(seconds, work, cancel);
  }

  /** What {@link #run(int, Callable, Runnable)} does on one platform. */
  <T> T watch(int seconds, Callable<T> work, Runnable cancel) throws Stopped;
}
