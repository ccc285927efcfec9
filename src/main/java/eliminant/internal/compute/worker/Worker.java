package eliminant.internal.compute.worker;

import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.platform.ChildJvm;
import eliminant.internal.support.platform.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks, one at a time, in another JVM that has its own heap and the optimising compiler. That
 * JVM starts with the first task, and is replaced only if a task has to be stopped.
 */
public final class Worker {
  /** The environment variable with the user's options for that JVM, separated by spaces. */
  static final String OPTIONS = "ELIMINANT_JAVA_OPTIONS";

  /** The property in which a launcher names its class-data archive. */
  private static final String ARCHIVE = "eliminant.archive";

  private static volatile @Nullable Process process;
  private static volatile boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Worker::exit));
  }

  private Worker() {}

  /** The result of a task. If it exceeds a limit, that is an error at the place it had reached. */
  public static <T> Faulted<T> run(Task<T> task) {
    return run(task, new Cancellation(), note -> {});
  }

  /**
   * The same, unless it is cancelled.
   *
   * @param listener is given what the task tells the watchdog, as it runs
   */
  public static synchronized <T> Faulted<T> run(
      Task<T> task, Cancellation cancellation, Consumer<Object> listener) {
    cancellation.check();
    Process running = process;
    if (running == null || !running.isAlive()) {
      running = start();
      process = running;
    }
    var supervision = new Supervision(running, listener);
    try {
      cancellation.stopsBy(supervision::kill);
      return supervision.of(task);
    } finally {
      cancellation.stopsBy(null);
      supervision.end();
      // Whatever became of the task, it is no fault to report if this JVM is ending.
      while (exiting) {
        LockSupport.park();
      }
      cancellation.check();
    }
  }

  /** Starts that JVM ahead of need, on a task that loads the classes that later ones will use. */
  public static void rehearse(Task<?> task) {
    Thread thread = new Thread(() -> run(task), "eliminant-rehearsal");
    thread.setDaemon(true);
    // Whatever went wrong goes wrong again, and is reported, with the first real task.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }

  private static Process start() {
    List<String> options = new ArrayList<>();
    Resources.text("compute/worker.options")
        .lines()
        .filter(line -> line.startsWith("-"))
        .forEach(options::add);
    String archive = System.getProperty(ARCHIVE);
    if (archive != null) {
      options.addAll(
          List.of(
              "-XX:SharedArchiveFile=" + archive,
              "-Xlog:cds*=off",
              "-XX:+UnlockDiagnosticVMOptions",
              "-XX:ArchiveRelocationMode=0"));
    }
    String users = System.getenv().getOrDefault(OPTIONS, "").strip();
    options.addAll(users.isEmpty() ? List.of() : List.of(users.split("\\s+", -1)));
    try {
      return ChildJvm.of(
              options, System.getProperty("java.class.path"), List.of(WorkerMain.class.getName()))
          .redirectOutput(ProcessBuilder.Redirect.INHERIT)
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void exit() {
    exiting = true;
    Process running = process;
    if (running != null) {
      Supervision.destroy(running);
    }
  }
}
