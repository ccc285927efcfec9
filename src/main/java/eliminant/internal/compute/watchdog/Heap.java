package eliminant.internal.compute.watchdog;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tells when the Java heap is full, and keeps some of it back for stopping what filled it. */
final class Heap {
  private static final Runtime RUNTIME = Runtime.getRuntime();

  /** Stopping short of the whole heap spares the other threads an OutOfMemoryError. */
  private static final double FULL = 0.9 * RUNTIME.maxMemory();

  /** G1 can allocate again only if a whole region is freed: up to a 1024th of the heap. */
  private static final int RESERVED_BYTES =
      (int) Math.min(64 << 20, Math.max(4 << 20, RUNTIME.maxMemory() / 1024));

  private static final long TO_EMPTY = TimeUnit.SECONDS.toNanos(2);

  private static volatile byte @Nullable [] reserve;

  private Heap() {}

  /**
   * Takes the reserve if it was given up. The memory of stopped work can outlast a collection,
   * until the JVM has handled the weak references in it, so the next work first waits for that.
   */
  static void reserve() throws InterruptedException {
    if (reserve == null) {
      long start = System.nanoTime();
      while (isFull() && System.nanoTime() - start < TO_EMPTY) {
        Thread.sleep(50);
      }
      reserve = new byte[RESERVED_BYTES];
    }
  }

  static void release() {
    reserve = null;
  }

  static boolean isFull() {
    if (used() <= FULL) {
      return false;
    }
    RUNTIME.gc();
    return used() > FULL;
  }

  private static long used() {
    return RUNTIME.totalMemory() - RUNTIME.freeMemory();
  }
}
