package eliminant.internal.compute.watchdog;

import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** A program whose watched work fills the heap to the last byte, and holds it until cancelled. */
final class Hoarder {
  private static volatile Object[] hoard;
  private static volatile boolean full;

  private Hoarder() {}

  /**
   * The argument says what the work does once the heap is full: it "throws", it "waits", or it
   * throws and its memory "lingers" until the next work is about to start.
   */
  public static void main(String[] arguments) {
    boolean waits = arguments[0].equals("waits");
    Callable<Object> greedy = () -> work(waits);
    if (arguments[0].equals("lingers")) {
      Thread main = Thread.currentThread();
      Thread handler = new Thread(() -> freeWhenAsleep(main));
      handler.setDaemon(true);
      isAsleep(main); // Loads its classes while there is room.
      Callable<Object> modest = () -> new byte[8 << 20].length;
      Runnable nothing = () -> {};
      run(greedy, nothing);
      handler.start();
      run(modest, nothing);
    } else {
      run(greedy, Hoarder::cancel);
      run(greedy, Hoarder::cancel);
    }
  }

  private static void run(Callable<Object> work, Runnable cancel) {
    full = false;
    try {
      System.out.println(Watchdog.run(60, work, cancel));
    } catch (Watchdog.Stopped stop) {
      System.out.print(stop.getMessage());
      System.out.println(hoard == null ? ", and is freed" : "");
    }
  }

  private static void freeWhenAsleep(Thread main) {
    while (!isAsleep(main)) {
      pause();
    }
    hoard = null;
  }

  private static boolean isAsleep(Thread thread) {
    return thread.getState() == Thread.State.TIMED_WAITING;
  }

  private static Object work(boolean waits) {
    OutOfMemoryError last = fill();
    full = true;
    while (waits && !Thread.currentThread().isInterrupted()) {
      pause();
    }
    throw last;
  }

  /** Keeps the heap full, taking back whatever other threads let go. */
  static void holdFor(long millis) {
    long end = System.nanoTime() + millis * 1_000_000;
    while (System.nanoTime() - end < 0) {
      fill();
    }
    hoard = null;
    System.gc(); // On Java 25 the next allocation can fail without it.
  }

  private static OutOfMemoryError fill() {
    pause(); // Linking a call may allocate, so the first is made while there is room.
    OutOfMemoryError last = null;
    for (int size = 256; size > 0; size /= 16) {
      try {
        while (true) {
          Object[] more = new Object[size];
          more[0] = hoard;
          hoard = more;
        }
      } catch (OutOfMemoryError error) {
        last = error;
      }
    }
    return last;
  }

  private static void pause() {
    LockSupport.parkNanos(Thread.currentThread().isInterrupted() ? 0 : 1_000_000);
  }

  /** Like closing a JavaScript context, it needs memory before it frees any. */
  private static void cancel() {
    while (!full) {
      pause();
    }
    hoard[0] = new Object[] {hoard[0], new byte[100_000]};
    hoard = null;
  }
}
