package eliminant.internal.compute.functions;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.ValueOps;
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
    Builtin function = Functions.of(step);
    (function.takesAsGeneral() ? general : leading).addAll(step.parameters());
    leading.removeAll(general);
    if (function.has(Trait.ONE_COMMON_ROOT)) {
      SortedSet<Symbol> letters = new TreeSet<>(letters(step, 0));
      letters.addAll(letters(step, 1));
      letters.removeAll(letters(step, 2));
      constrained.addAll(letters);
    }
  }

  private static List<Symbol> letters(Entry.Step step, int input) {
    return ValueOps.asScalar(step.inputs().get(input).value())
        .map(Quotient::symbols)
        .orElse(List.of());
  }
}
