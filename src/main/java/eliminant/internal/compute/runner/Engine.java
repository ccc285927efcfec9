package eliminant.internal.compute.runner;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.interpreter.Cases;
import eliminant.internal.compute.interpreter.Evaluator;
import eliminant.internal.compute.interpreter.FaultLog;
import eliminant.internal.compute.interpreter.Interpreter;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.js.JsBlock;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs scripts. It keeps no state, so any number of threads may call it.
 *
 * <p>Whatever is wrong with a script comes back as a fault. Its limits of time and memory hold only
 * in the worker.
 */
public final class Engine {
  /** What the caller adds to a run. Both methods are called within its time and memory. */
  public interface Observer {
    /** Is told of each entry as it is recorded, since a run that is stopped has no transcript. */
    default void recorded(Entry entry) {}

    /**
     * Works on the transcript of a run that had no error.
     *
     * @param reached takes the position of each entry that the work turns to, to place a fault
     */
    void succeeded(Transcript transcript, IntConsumer reached);
  }

  private static final Observer NOBODY = (transcript, reached) -> {};
  private static final Span START = new Span(0, 0);

  private Engine() {}

  /** Runs a script that starts from the names of the given transcripts. */
  public static Outcome run(Script script, List<Transcript> uses) {
    return run(script, uses, NOBODY);
  }

  /** The same, with an observer. */
  public static Outcome run(Script script, List<Transcript> uses, Observer observer) {
    if (script.language() == Script.Language.COMPUTE) {
      return interpret(
          script,
          () -> Cases.begin(script, uses, observer::recorded),
          Interpreter::runScript,
          observer);
    }
    FaultLog faultLog = new FaultLog(script);
    faultLog.reach(START);
    try {
      return JsBlock.run(
          script,
          () -> Cases.begin(script, uses, observer::recorded),
          faultLog,
          transcript -> finish(transcript, position -> START, faultLog, observer));
    } catch (Watchdog.Stopped stop) {
      return faultLog.stopped(stop);
    }
  }

  /** Evaluates an expression among the names of a block; on success the last entry shows it. */
  public static Outcome evaluate(String expression, Place start, Transcript block) {
    return evaluate(expression, start, block, Script.DEFAULT_SECONDS, NOBODY);
  }

  /** The same, with a time limit and an observer. */
  public static Outcome evaluate(
      String expression, Place start, Transcript block, int seconds, Observer observer) {
    Script script = new Script(Script.Language.COMPUTE, expression, start, seconds);
    return interpret(
        script,
        () -> new Recorder(List.of(block), observer::recorded),
        Interpreter::showExpression,
        observer);
  }

  private static Outcome interpret(
      Script script, Supplier<Recorder> start, Consumer<Interpreter> action, Observer observer) {
    FaultLog faultLog = new FaultLog(script);
    faultLog.reach(START);
    try {
      return Watchdog.run(
          script.seconds(),
          () -> {
            Recorder recorder;
            try {
              recorder = start.get();
            } catch (Problem problem) {
              faultLog.error(problem);
              return faultLog.finished(Transcript.EMPTY);
            }
            Interpreter interpreter = new Interpreter(script.text(), recorder, faultLog);
            action.accept(interpreter);
            return finish(recorder.transcript(), interpreter::statementOf, faultLog, observer);
          });
    } catch (Watchdog.Stopped stop) {
      return faultLog.stopped(stop);
    }
  }

  private static Outcome finish(
      Transcript transcript, IntFunction<Span> statements, FaultLog faultLog, Observer observer) {
    if (!faultLog.finished(transcript).failed()) {
      Span[] current = {START};
      try {
        observer.succeeded(
            transcript,
            position -> {
              current[0] = statements.apply(position);
              faultLog.reach(current[0]);
            });
      } catch (AlgebraException refusal) {
        faultLog.error(Evaluator.problem(current[0], refusal));
      }
    }
    return faultLog.finished(transcript);
  }
}
