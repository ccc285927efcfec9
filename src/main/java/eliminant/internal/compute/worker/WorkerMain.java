package eliminant.internal.compute.worker;

import eliminant.internal.compute.watchdog.Watchdog;
import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ref.Cleaner;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The worker's side. It reads tasks from standard input, and answers on standard error, which
 * leaves standard output to the user's options, such as {@code -Xlog:gc}.
 */
final class WorkerMain {
  /** Only the pages of it that are touched cost memory. */
  private static final long STACK_BYTES = 32L << 20;

  /** The status that {@code -XX:+ExitOnOutOfMemoryError} gives. */
  static final int OUT_OF_MEMORY = 3;

  private static final OutputStream OUT = new FileOutputStream(FileDescriptor.err);

  private WorkerMain() {}

  /** Reads even while a task runs, since the input closes when the parent ends in any way. */
  public static void main(String[] args) {
    // Ctrl-C reaches both JVMs. If this one ended first, the other would report it as a fault.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1))));
    Watchdog.reportTo(WorkerMain::send);
    haltIfFullAfterEachCollection(Cleaner.create());
    Executor algebra =
        Executors.newSingleThreadExecutor(
            work -> new Thread(null, work, "eliminant-compute", STACK_BYTES));
    InputStream in = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    try {
      while (true) {
        Task<?> task = (Task<?>) Messages.read(in, OutputStream.nullOutputStream());
        algebra.execute(() -> answer(task));
      }
    } catch (IOException parentHasEnded) {
      Runtime.getRuntime().halt(0);
    } catch (RuntimeException | Error bug) {
      fail(bug);
    }
  }

  /** A heap that is nearly full is collected over and over, for a minute, before Java gives up. */
  private static void haltIfFullAfterEachCollection(Cleaner cleaner) {
    Runtime runtime = Runtime.getRuntime();
    cleaner.register(
        new Object(),
        () -> {
          if (isNearlyFull(runtime)) {
            runtime.gc();
            if (isNearlyFull(runtime)) {
              runtime.halt(OUT_OF_MEMORY);
            }
          }
          haltIfFullAfterEachCollection(cleaner);
        });
  }

  private static boolean isNearlyFull(Runtime runtime) {
    return runtime.totalMemory() - runtime.freeMemory() > 0.9 * runtime.maxMemory();
  }

  private static void answer(Task<?> task) {
    try {
      send(task.run());
    } catch (RuntimeException | Error bug) {
      fail(bug);
    }
  }

  /** Prints a failure, for the parent to report. */
  private static void fail(Throwable bug) {
    bug.printStackTrace(new PrintStream(OUT, true, StandardCharsets.UTF_8));
    Runtime.getRuntime().halt(1);
  }

  private static synchronized void send(Record message) {
    try {
      Messages.write(message, OUT);
    } catch (IOException parentHasEnded) {
      Runtime.getRuntime().halt(0);
    }
  }
}
