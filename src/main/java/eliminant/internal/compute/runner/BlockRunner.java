package eliminant.internal.compute.runner;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Algebra within limits, for the tasks that a build gives to the worker. */
public final class BlockRunner {
  /** A stored record ran within its limits once, and a slow machine must not make it fail. */
  public static final int SECONDS_FOR_RECORDS = 24 * 60 * 60;

  private BlockRunner() {}

  /** Runs a script and makes its result, all within its one time limit. */
  public static Faulted<BlockResult> run(Script script, List<Transcript> uses) {
    return run(script, uses, transcript -> {});
  }

  /** The same; the listener is given the transcript, which spares parsing it. */
  static Faulted<BlockResult> run(
      Script script, List<Transcript> uses, Consumer<Transcript> listener) {
    var result = new AtomicReference<BlockResult>();
    Engine.Observer finish =
        (done, reached) -> {
          Display shown = Displays.inPage(done, script.language(), reached);
          // What follows belongs to no one line, so a fault in it is placed at the first.
          reached.accept(0);
          result.set(BlockResult.of(done, shown, script.seconds()));
          listener.accept(done);
        };
    Outcome outcome = Engine.run(script, uses, finish);
    return new Faulted<>(outcome.failed() ? null : result.get(), outcome.faults());
  }

  /** Evaluates an expression among the names of a block, for running text. */
  public static Faulted<InlineDisplay> evaluate(
      String expression, Place start, Transcript block, int seconds, boolean inFormula) {
    var shown = new AtomicReference<InlineDisplay>();
    Engine.Observer finish =
        (done, reached) -> shown.set(inFormula ? Displays.inFormula(done) : Displays.inline(done));
    Outcome outcome = Engine.evaluate(expression, start, block, seconds, finish);
    return new Faulted<>(outcome.failed() ? null : shown.get(), outcome.faults());
  }

  /** Runs any other work, such as writing a certificate; a fault is given the place. */
  public static <T> Faulted<T> within(int seconds, Place place, Supplier<T> work) {
    Watchdog.tell(place);
    try {
      return Watchdog.run(seconds, () -> attempt(place, work));
    } catch (Watchdog.Stopped stop) {
      return Faulted.failure(Fault.error(place, stop.getMessage()).withHint(stop.hint()));
    }
  }

  private static <T> Faulted<T> attempt(Place place, Supplier<T> work) {
    try {
      return Faulted.of(work.get());
    } catch (AlgebraException refusal) {
      Fault fault = Fault.error(place, String.valueOf(refusal.getMessage()));
      return Faulted.failure(fault.withHint(refusal.hint().orElse(null)));
    }
  }
}
