package eliminant.internal.compute;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.functions.Arguments;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Place;
import eliminant.internal.verify.Evidence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The last call of a script, with its computation and its check apart, for the benchmark. */
public record Workload(String function, List<Value> inputs, Value output) {
  /** Runs the script as a page would. */
  public static Workload read(Path file) throws IOException {
    Script script =
        new Script(
            Script.Language.COMPUTE,
            Files.readString(file),
            Place.of(file.toString(), 1),
            Script.DEFAULT_SECONDS);
    Outcome outcome = Engine.run(script, List.of());
    if (!outcome.faults().isEmpty()) {
      throw new IOException(file + ": " + outcome.faults().get(0).message());
    }
    List<Entry> steps =
        outcome.transcript().entries().stream().filter(Entry.Step.class::isInstance).toList();
    Entry.Step last = (Entry.Step) steps.get(steps.size() - 1);
    return new Workload(
        last.function(), last.inputs().stream().map(Entry.Operand::value).toList(), last.output());
  }

  /** The result, or the one polynomial that a result of {@code eliminate} lists. */
  public Quotient answer() {
    boolean lone = output instanceof Value.Sequence list && list.items().size() == 1;
    return ((Value.Scalar) (lone ? ValueOps.partsOf(output).get(0) : output)).value();
  }

  /** The scalars in one argument, each equation as the difference of its sides. */
  public List<Quotient> scalars(int position) {
    return scalars(inputs.get(position));
  }

  private static List<Quotient> scalars(Value value) {
    if (value instanceof Value.Sequence list) {
      return list.items().stream().flatMap(item -> scalars(item).stream()).toList();
    }
    return List.of(
        value instanceof Value.Equation equation
            ? equation.left().minus(equation.right())
            : ((Value.Scalar) value).value());
  }

  public Value compute() {
    return builtin().compute(new Arguments(builtin(), inputs));
  }

  public Evidence verify() {
    return builtin().check(new Arguments(builtin(), inputs), output);
  }

  private Builtin builtin() {
    return Functions.named(function).orElseThrow();
  }
}
