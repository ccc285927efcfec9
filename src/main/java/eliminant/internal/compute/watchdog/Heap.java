package eliminant.internal.compute.watchdog;

import org.jspecify.annotations.Nullable;

/** Tells when the Java heap is full, and keeps some of it back for stopping what filled it. */
final class Heap {
  private static final Runtime RUNTIME = Runtime.getRuntime();

  /** Stopping short of the whole heap spares the other threads an OutOfMemoryError. */
  private static final double FULL = 0.9 * RUNTIME.maxMemory();

  /** G1 can allocate again only if a whole region is freed: up to a 1024th of the heap. */
  private static final int RESERVED_BYTES =
      (int) Math.min(64 << 20, Math.max(4 << 20, RUNTIME.maxMemory() / 1024));

  private static volatile byte @Nullable [] reserve;

  private Heap() {}

  static void reserve() {
    if (reserve == null) {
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
