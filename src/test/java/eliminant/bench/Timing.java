package eliminant.bench;

import com.google.errorprone.annotations.FormatMethod;
import eliminant.internal.engine.modular.Workers;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How the benchmarks of the algebra choose their workloads, time a call, and print. */
final class Timing {
  /** Everyone gets the best of this many runs, or of as many as start within the time below. */
  static final int RUNS = 5;

  static final int ENOUGH_MILLISECONDS = Integer.getInteger("enough", 2000);

  /** A run repeats a short call for so long. */
  static final int SHORTEST_MILLISECONDS = 20;

  /** Time for the JIT compiler, before our runs are counted. */
  private static final int WARM_UP_MILLISECONDS = 1500;

  private static final List<GarbageCollectorMXBean> COLLECTORS =
      ManagementFactory.getGarbageCollectorMXBeans();

  private Timing() {}

  /** The scripts in a folder that have one of the names; all of them if there is no name. */
  static List<Path> workloads(String folder, String[] names) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files
          .filter(file -> file.toString().endsWith(".calc"))
          .filter(file -> names.length == 0 || List.of(names).contains(name(file)))
          .sorted()
          .toList();
    }
  }

  static String name(Path workload) {
    return workload.getFileName().toString().replace(".calc", "");
  }

  /** The best time in milliseconds, once the code is compiled. */
  static double warm(Supplier<Object> work) {
    double warmed = 0;
    while (warmed < WARM_UP_MILLISECONDS) {
      warmed += milliseconds(work);
    }
    return best(work);
  }

  /**
   * The best processor time of a call on one thread, in milliseconds, garbage collection included.
   * A long call is its own warm-up.
   */
  static double processorTime(Supplier<Object> work) {
    double best = Double.POSITIVE_INFINITY;
    double first = spent();
    for (int run = 0; run < 2 || spent() - first < ENOUGH_MILLISECONDS; run++) {
      double start = spent();
      int calls = 0;
      do {
        Workers.withThreads(1, work);
        calls++;
      } while (spent() - start < SHORTEST_MILLISECONDS);
      double each = (spent() - start) / calls;
      if (each > WARM_UP_MILLISECONDS || (run >= RUNS && each < 1)) {
        return Math.min(best, each);
      }
      best = Math.min(best, each);
    }
    return best;
  }

  /** Runs the work, and interrupts it once it has had so much processor time. */
  static <T> T within(int seconds, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    LongSupplier clock = () -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    long end = clock.getAsLong() + seconds * 1_000_000_000L;
    Timer timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            if (clock.getAsLong() > end) {
              thread.interrupt();
              cancel();
            }
          }
        },
        0,
        200);
    try {
      return work.get();
    } finally {
      timer.cancel();
      Thread.interrupted();
    }
  }

  private static double spent() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6
        + (double) COLLECTORS.stream().mapToLong(GarbageCollectorMXBean::getCollectionTime).sum();
  }

  static double best(Supplier<Object> work) {
    double best = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int run = 0; run < RUNS && total <= ENOUGH_MILLISECONDS; run++) {
      double spent = milliseconds(work);
      best = Math.min(best, spent);
      total += spent;
    }
    return best;
  }

  private static double milliseconds(Supplier<Object> work) {
    long start = System.nanoTime();
    if (work.get() == null) {
      throw new IllegalStateException("the workload gave nothing");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  static void row(String label, double milliseconds, String remark) {
    print("  %-14s%10.1f ms  %s", label, milliseconds, remark);
  }

  @FormatMethod
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  @FormatMethod
  static void print(String pattern, Object... values) {
    System.out.println(format(pattern, values).stripTrailing());
  }
}
