package eliminant.internal.compute.functions;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What some steps took for granted about their letters, which must be said with their results.
 *
 * @param general the letters for whose special values a result may not hold
 * @param leading the other letters of leading coefficients that were taken to be non-zero
 * @param constrained the letters that must give two polynomials just one common root
 */
public record Assumptions(
    SortedSet<Symbol> general, SortedSet<Symbol> leading, SortedSet<Symbol> constrained) {

  public static Assumptions none() {
    return new Assumptions(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
  }

  public void add(Entry.Step step) {
    add(
        step.function(),
        step.parameters(),
        constrained(step.function(), Operands.values(step.inputs())));
  }

  public void add(Findings.Tally calls) {
    add(calls.function(), calls.parameters(), calls.constrained());
  }

  private void add(String function, List<Symbol> parameters, List<Symbol> others) {
    (Functions.named(function).orElseThrow().takesAsGeneral() ? general : leading)
        .addAll(parameters);
    leading.removeAll(general);
    constrained.addAll(others);
  }

  static List<Symbol> constrained(String function, List<Value> arguments) {
    if (!Functions.named(function).orElseThrow().has(Trait.ONE_COMMON_ROOT)) {
      return List.of();
    }
    List<Symbol> letters = new ArrayList<>(ValueOps.symbolsIn(new Value.Sequence(arguments)));
    letters.removeAll(ValueOps.symbolsIn(arguments.get(2)));
    return letters;
  }
}
