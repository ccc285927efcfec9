package eliminant.internal.compute.runner;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * The entry points through which a build does all its algebra.
 *
 * <p>Interrupting the caller stops the work, which then throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class BlockRunner {
  /** A stored record ran within its limits once, and a slow machine must not make it fail. */
  public static final int SECONDS_FOR_RECORDS = 24 * 60 * 60;

  private BlockRunner() {}

  /** Runs a script and makes its result, all within its one time limit. */
  public static Faulted<BlockResult> run(Script script, List<Transcript> uses) {
    var result = new AtomicReference<BlockResult>();
    Engine.Observer finish =
        (done, reached) -> {
          Display shown = Displays.inPage(done, script.language(), reached);
          // What follows belongs to no one line, so a fault in it is placed at the first.
          reached.accept(0);
          result.set(BlockResult.of(done, shown, script.seconds()));
        };
    Outcome outcome = Engine.run(script, uses, finish);
    return new Faulted<>(outcome.failed() ? null : result.get(), outcome.faults());
  }

  /** Evaluates an expression among the names of a block, for running text. */
  public static Faulted<InlineDisplay> evaluate(
      String expression, Place start, Transcript block, int seconds) {
    var shown = new AtomicReference<InlineDisplay>();
    Engine.Observer finish = (done, reached) -> shown.set(Displays.inline(done));
    Outcome outcome = Engine.evaluate(expression, start, block, seconds, finish);
    return new Faulted<>(outcome.failed() ? null : shown.get(), outcome.faults());
  }

  /**
   * The display of a released version. If its plots exceed a limit, they are written as formulas
   * and the fault is a warning: the editor cannot change a record, and its page must stay.
   */
  public static Faulted<Display> version(Transcript transcript, int seconds, Place place) {
    Faulted<Display> drawn = within(seconds, place, () -> Displays.onOwnPage(transcript));
    if (!drawn.failed()) {
      return drawn;
    }
    Faulted<Display> plain =
        within(SECONDS_FOR_RECORDS, place, () -> Displays.withoutDrawings(transcript));
    boolean plots =
        transcript.entries().stream()
            .anyMatch(entry -> entry instanceof Entry.Step s && s.output() instanceof Value.Plot);
    if (plain.failed() || !plots) {
      return plain;
    }
    Fault warning =
        Fault.warning(
                place, "this version is shown without plots: " + drawn.faults().get(0).message())
            .withHint("raise timeout on the example's block; its versions use the same limit");
    return new Faulted<>(plain.value(), List.of(warning));
  }

  /** Runs any other work, such as writing a certificate; a fault is given the place. */
  public static <T> Faulted<T> within(int seconds, Place place, Supplier<T> work) {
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
