package eliminant.internal.compute.watchdog;

import java.util.concurrent.locks.LockSupport;

/** A program whose watched work fills the heap to the last byte, and holds it until cancelled. */
final class Hoarder {
  private static volatile Object[] hoard;
  private static volatile boolean full;

  private Hoarder() {}

  /** The argument says how the work ends once the heap is full: it "throws" or it "waits". */
  public static void main(String[] arguments) {
    boolean waits = arguments[0].equals("waits");
    for (int round = 0; round < 2; round++) {
      full = false;
      try {
        Watchdog.run(60, () -> work(waits), Hoarder::cancel);
      } catch (Watchdog.Stopped stop) {
        System.out.println(stop.getMessage() + (hoard == null ? ", and is freed" : ""));
      }
    }
  }

  private static Object work(boolean waits) {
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
    full = true;
    while (waits && !Thread.currentThread().isInterrupted()) {
      pause();
    }
    throw last;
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
