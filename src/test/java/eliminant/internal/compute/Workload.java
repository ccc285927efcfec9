package eliminant.internal.compute;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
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
import java.util.List;
import java.util.stream.IntStream;

/** The last call of a script, with its computation and its check apart, for the benchmark. */
public record Workload(String function, List<Value> inputs, Value output) {
  /** The script has a fault. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Failure(String message) {
      super(message);
    }
  }

  /** Runs the script as a page would. */
  public static Workload of(String text) {
    Script script =
        new Script(Script.Language.COMPUTE, text, Place.of("workload", 1), Script.DEFAULT_SECONDS);
    Outcome outcome = Engine.run(script, List.of());
    if (!outcome.faults().isEmpty()) {
      throw new Failure(outcome.faults().get(0).message());
    }
    List<Entry> steps =
        outcome.transcript().entries().stream().filter(Entry.Step.class::isInstance).toList();
    Entry.Step last = (Entry.Step) steps.get(steps.size() - 1);
    return new Workload(
        last.function(), last.inputs().stream().map(Entry.Operand::value).toList(), last.output());
  }

  /** A scalar to compare with another system's: see {@code src/bench/functions.txt}. */
  public Quotient summary() {
    if (output instanceof Value.Factored factored) {
      return Quotient.of(factored.factors().factors().size());
    }
    if (output instanceof Value.Solved solved) {
      return Quotient.of(solved.solutions().count());
    }
    if (function.equals("factors")) {
      return Quotient.of(
          ValueOps.partsOf(output).stream()
              .filter(pair -> !ValueOps.symbolsIn(pair).isEmpty())
              .count());
    }
    return output instanceof Value.Sequence list
            && list.items().size() > 1
            && list.items().get(0) instanceof Value.Scalar
        ? Quotient.of(list.items().size())
        : scalars(output).get(0);
  }

  /** The letters of the arguments that have these names in the function's signature. */
  public List<Symbol> letters(String... names) {
    List<String> own = builtin().signature().require(inputs.size());
    return IntStream.range(0, own.size())
        .filter(i -> List.of(names).contains(own.get(i)))
        .boxed()
        .flatMap(i -> scalars(i).stream().flatMap(letter -> letter.symbols().stream()))
        .toList();
  }

  /** Whether the letters besides the unknowns are in the field of coefficients. */
  public boolean takesParameters() {
    return !letters("vars").isEmpty() && !List.of("eliminate", "resultant").contains(function);
  }

  /** The scalars in one argument, each equation as the difference of its sides. */
  public List<Quotient> scalars(int position) {
    return scalars(inputs.get(position));
  }

  private static List<Quotient> scalars(Value value) {
    if (value instanceof Value.Sequence list) {
      return list.items().stream().flatMap(item -> scalars(item).stream()).toList();
    }
    if (value instanceof Value.Text) {
      // The name of an order, which the call of each peer spells out.
      return List.of(Quotient.ZERO);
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
