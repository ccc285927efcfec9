package eliminant.internal.compute.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The parent's side of one task: follows what the worker says, and kills it when time is up. */
final class Supervision {
  private static final ScheduledThreadPoolExecutor CLOCK =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread thread = new Thread(work, "eliminant-limits");
            thread.setDaemon(true);
            return thread;
          });

  static {
    CLOCK.setRemoveOnCancelPolicy(true);
  }

  private final Process worker;
  private final Consumer<Object> listener;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Deque<Future<?>> deadlines = new ArrayDeque<>();
  private final List<Fault> faults = new ArrayList<>();
  private Place reached = Place.of("");
  private boolean heard;
  private boolean answered;
  private volatile int exceededSeconds;
  private boolean killed;
  private boolean ended;

  Supervision(Process worker, Consumer<Object> listener) {
    this.worker = worker;
    this.listener = listener;
  }

  @SuppressWarnings("unchecked") // The answer is what the task's own method returned.
  <T> Faulted<T> of(Task<T> task) {
    try {
      Messages.write(task, worker.getOutputStream());
    } catch (IOException gone) {
      // Reading finds out why.
    }
    try {
      while (true) {
        Object message = Messages.read(worker.getErrorStream(), printed);
        if (message instanceof Faulted<?> answer) {
          answered = true;
          return (Faulted<T>) answer;
        }
        follow(message);
      }
    } catch (IOException gone) {
      int status = worker.onExit().join().exitValue();
      faults.add(explain(status));
      return new Faulted<>(null, faults);
    }
  }

  private void follow(Object message) {
    heard = true;
    if (message instanceof Watchdog.Started limit) {
      faults.clear();
      deadlines.push(CLOCK.schedule(() -> timeIsUp(limit), limit.seconds(), TimeUnit.SECONDS));
    } else if (message instanceof Watchdog.Ended) {
      deadlines.pop().cancel(false);
    } else if (message instanceof Place place) {
      reached = place;
    } else if (message instanceof Fault fault) {
      faults.add(fault);
    } else {
      listener.accept(message);
    }
  }

  private void timeIsUp(Watchdog.Started limit) {
    exceededSeconds = limit.seconds();
    kill();
  }

  private synchronized Fault explain(int status) {
    if (exceededSeconds > 0) {
      return Fault.error(
              reached, "the time exceeds the limit of " + Count.of(exceededSeconds, "second"))
          .withHint(
              "if it needs longer, raise timeout on the block, or --timeout for eval and verify");
    }
    if (status == WorkerMain.OUT_OF_MEMORY) {
      return Fault.error(reached, Watchdog.MEMORY).withHint(Watchdog.MEMORY_HINT);
    }
    List<String> words = printed.toString(UTF_8).strip().lines().limit(8).toList();
    if (!heard && !killed) {
      // No other task would fare better, so this ends the command.
      throw new UncheckedIOException(
          new IOException(
              "the JVM for the algebra could not start\n  %s\n  hint: check %s"
                  .formatted(String.join("\n  ", words), Worker.OPTIONS)));
    }
    return Fault.error(reached, "the JVM for the algebra ended with status " + status)
        .withDetails(words)
        .withHint("the system may have run out of memory; if not, please report this as a bug");
  }

  /** Stops the task, from any thread. What the worker has already said can still be read. */
  synchronized void kill() {
    if (!ended) {
      killed = true;
      worker.toHandle().destroyForcibly();
    }
  }

  /** Leaves the worker either ready for another task, or dead. */
  synchronized void end() {
    ended = true;
    deadlines.forEach(deadline -> deadline.cancel(false));
    if (killed || !answered) {
      destroy(worker);
    }
  }

  static void destroy(Process worker) {
    worker.destroyForcibly().onExit().join();
  }
}
