package eliminant.internal.compute.watchdog;

import java.util.concurrent.Callable;
import java.util.function.Consumer;

/**
 * Tells a supervisor, who can end this whole process, how long work may take and how far it has
 * got. Only the worker JVM has one: a page times its web worker itself, and elsewhere nothing is
 * limited.
 */
public final class Watchdog {
  public static final String MEMORY = "the memory used exceeds the limit of the Java heap";
  public static final String MEMORY_HINT =
      "compute less at once, or enlarge the heap, as with ELIMINANT_JAVA_OPTIONS=-Xmx4g";

  /** Work has begun that may take so long. Limits may be nested, and then all of them hold. */
  public record Started(int seconds) {}

  /** The work that began last is over. */
  public record Ended() {}

  /** The work did not finish. */
  public static final class Stopped extends Exception {
    private static final long serialVersionUID = 1;

    private final String message;
    private final String hint;

    private Stopped(String message, String hint, Throwable cause) {
      super(message, cause);
      this.message = message;
      this.hint = hint;
    }

    @Override
    public String getMessage() {
      return message;
    }

    public String hint() {
      return hint;
    }
  }

  private static Consumer<Record> supervisor = note -> {};

  private Watchdog() {}

  /** Sets the supervisor, before any work starts. */
  public static void reportTo(Consumer<Record> listener) {
    supervisor = listener;
  }

  /**
   * Tells the supervisor plain data that must outlive the work if that is killed: the {@code Place}
   * to blame, a {@code Fault} already found, or anything that the task's caller listens for.
   */
  public static void tell(Record note) {
    supervisor.accept(note);
  }

  /** Runs work within a time limit. Whatever it throws is taken for a fault of the tool. */
  public static <T> T run(int seconds, Callable<T> work) throws Stopped {
    tell(new Started(seconds));
    try {
      return work.call();
    } catch (Exception | StackOverflowError | OutOfMemoryError | AssertionError failure) {
      throw explain(failure);
    } finally {
      tell(new Ended());
    }
  }

  private static Stopped explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return new Stopped(MEMORY, MEMORY_HINT, failure);
      }
      if (cause instanceof StackOverflowError) {
        return new Stopped(
            "the depth of calls exceeds the limit of the stack",
            "look for a recursion that never ends",
            failure);
      }
    }
    return new Stopped(
        "the computation failed unexpectedly: " + failure,
        "this is a bug in Eliminant, not a mistake in your input: please report it",
        failure);
  }
}
