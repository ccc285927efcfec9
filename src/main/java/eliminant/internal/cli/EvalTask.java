package eliminant.internal.cli;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Runs a script for {@code eval}. It has no result but its faults and its {@link EvalOutput}. */
record EvalTask(Script script) implements Task<Void> {
  /** Starts the worker on a small script, while this JVM reads its command line. */
  static void rehearse() {
    var script =
        new Script(Script.Language.COMPUTE, "show x - 1", Place.of("", 1), Script.DEFAULT_SECONDS);
    Worker.rehearse(new EvalTask(script));
  }

  /**
   * Prints each value as it is shown, which helps to explain a later failure, and then the notes.
   *
   * @return the faults
   */
  List<Fault> print(Console console) {
    Set<String> notes = new LinkedHashSet<>();
    var assumed = new AtomicReference<List<String>>(List.of());
    Faulted<Void> answer =
        Worker.run(
            this,
            new Cancellation(),
            told -> {
              if (told instanceof EvalOutput.Shown shown) {
                console.out().print(shown.line() + "\n");
                console.out().flush();
              } else if (told instanceof EvalOutput.Note note) {
                notes.add(note.line());
              } else if (told instanceof EvalOutput.Assumed latest) {
                assumed.set(latest.lines());
              }
            });
    String start = FaultPrinter.printable(script.start().file()) + ": note: ";
    notes.addAll(assumed.get());
    notes.forEach(line -> console.err().print(start + line + "\n"));
    return answer.faults();
  }

  @Override
  public Faulted<Void> run() {
    return new Faulted<>(null, Engine.run(script, List.of(), new EvalOutput()).faults());
  }
}
