package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.functions.Failure;
import eliminant.internal.compute.functions.Work;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs a block over its range and those that it inherits. The script is run in the first case, and
 * its transcript is then replayed in all.
 */
public final class Cases {
  private Cases() {}

  /** A recorder that stands in the first case; throws a {@link Problem} if there is none. */
  public static Recorder begin(Script script, List<Transcript> uses, Consumer<Entry> listener) {
    try {
      Recorder recorder = new Recorder(uses, listener);
      if (!script.ranges().isEmpty()) {
        declare(script.ranges(), recorder);
      }
      if (!recorder.environment().ranges().isEmpty()) {
        recorder.replay(position -> {}).toFirstCase();
      }
      return recorder;
    } catch (AlgebraException refusal) {
      throw Evaluator.problem(Span.HEAD, refusal);
    }
  }

  private static void declare(String ranges, Recorder recorder) {
    try {
      for (ExprSyntax.Counter counter : ScriptReader.ranges(ranges, recorder.environment())) {
        for (Problem problem :
            new Resolver(ranges, recorder.environment(), Set.of(), List.of(counter.list()))
                .problems()) {
          throw problem;
        }
        SizeLimits.checkNesting(recorder.environment().ranges().size() + 1);
        Expr each =
            new Expr.Each(new Evaluator(recorder, List.of()).body(List.of(), counter.list()));
        // The value is that of no case, and is replaced before it is used.
        recorder.add(
            new Entry.Definition(counter.name().name(), new Entry.Operand(each, ValueOps.of(0))),
            new Work());
      }
    } catch (Problem problem) {
      throw DetailedRefusal.inString(ranges, problem);
    }
  }

  /**
   * Replays what was recorded. An entry that fails is reported and dropped with all after it, so
   * that what remains holds in every case.
   *
   * @param statements gives the statement that made the entry at a position
   */
  public static void finish(Recorder recorder, IntFunction<Span> statements, FaultLog faultLog) {
    finish(recorder, statements, faultLog, true);
  }

  /** The same; unless {@code proving}, the block's own entries go straight to the last case. */
  static void finish(
      Recorder recorder, IntFunction<Span> statements, FaultLog faultLog, boolean proving) {
    while (!recorder.environment().ranges().isEmpty()) {
      Transcript transcript = recorder.transcript();
      List<Integer> roots = new ArrayList<>(recorder.environment().ranges());
      if (proving) {
        IntStream.range(transcript.inherited(), transcript.entries().size()).forEach(roots::add);
      }
      Replay replay = recorder.replay(position -> faultLog.reach(statements.apply(position)));
      try {
        recorder.found(replay.everyCase(transcript.restingOn(roots)::contains));
        return;
      } catch (AlgebraException refusal) {
        int position = replay.position();
        faultLog.error(
            Evaluator.problem(
                recorder.environment().ranges().contains(position)
                    ? Span.HEAD
                    : statements.apply(position),
                refusal));
        recorder.dropFrom(position);
      }
    }
  }

  /** The refusal, with the case in which the environment stands. */
  static Failure named(AlgebraException refusal, Environment environment) {
    Failure failure = Failure.of(refusal);
    for (int i = environment.ranges().size() - 1; i >= 0; i--) {
      Entry.Definition range =
          (Entry.Definition) environment.entries().get(environment.ranges().get(i));
      failure.inCase(range.name(), range.operand().value());
    }
    return failure;
  }
}
