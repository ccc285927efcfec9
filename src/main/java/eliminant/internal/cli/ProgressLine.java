package eliminant.internal.cli;

import eliminant.internal.site.stages.Progress;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** Says what a long build is doing: in one line on a terminal, elsewhere in a line now and then. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final String ERASE = "\r\u001b[K";
  private static final int REDRAW_MILLIS = 200;
  private static final int PLAIN_MILLIS = 2000;

  /** A line that wraps cannot be erased, and few terminals are narrower. */
  private static final int WIDTH = 70;

  private final PrintWriter out;
  private final boolean terminal;
  private final Timer timer = new Timer("eliminant-progress", true);
  private final long start = System.nanoTime();
  private String activity = "";
  private String shown = "";

  ProgressLine(Console console) {
    this.out = console.out();
    this.terminal = console.terminal();
    int period = terminal ? REDRAW_MILLIS : PLAIN_MILLIS;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        period,
        period);
  }

  @Override
  public synchronized void now(String activity) {
    this.activity = FaultPrinter.printable(activity);
  }

  synchronized void show() {
    if (terminal && !activity.isEmpty()) {
      String line = (System.nanoTime() - start) / 1_000_000_000 + " s  " + activity;
      out.print(ERASE + (line.length() > WIDTH ? line.substring(0, WIDTH) + "…" : line));
    } else if (!activity.equals(shown)) {
      out.println(activity);
    }
    shown = activity;
    out.flush();
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (terminal && !shown.isEmpty()) {
      out.print(ERASE);
      out.flush();
    }
    activity = "";
    shown = "";
  }
}
