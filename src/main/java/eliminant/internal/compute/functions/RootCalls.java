package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Calls a function on values with square roots: it is computed and checked with letters in their
 * place.
 */
final class RootCalls {
  /** The arguments that are the letters on which a function acts. */
  private static final Set<String> LETTERS = Set.of("x", "t", "vars");

  private RootCalls() {}

  static Calls.Result through(Builtin function, Calls.Call call) {
    Roots roots = new Roots(call.arguments());
    List<Value> lifted = call.arguments().stream().map(roots::lift).toList();
    if (function.has(Trait.DIFFERENTIATES)) {
      return new ChainRule(function, roots, new Arguments(function, lifted)).result();
    }
    require(function, call.arguments(), roots);
    if (function.has(Trait.SUBSTITUTES)) {
      requireDefined(function, lifted, roots);
    }
    Calls.Result result =
        Calls.checked(function, new Calls.Call(call.function(), lifted, call.cancelled()), null);
    return new Calls.Result(
        roots.lower(result.output()),
        result.evidence(),
        result.parameters().stream().filter(letter -> !roots.isRoot(letter)).toList());
  }

  private static void require(Builtin function, List<Value> values, Roots roots) {
    boolean numbers = roots.all().stream().allMatch(Roots.Root::isOfNumber);
    boolean takesNumbers = function.has(Trait.TAKES_ROOTS_OF_NUMBERS);
    if (!function.has(Trait.TAKES_ROOTS) && !(numbers && takesNumbers)) {
      throw new AlgebraException(
          function.name() + " does not take square roots" + (takesNumbers ? " of expressions" : ""),
          "use a letter r for the root, with its equation: r^2 = 2");
    }
    Arguments in = new Arguments(function, values);
    for (int i = 0; i < values.size(); i++) {
      for (Symbol letter :
          LETTERS.contains(function.signature().require(values.size()).get(i))
              ? in.symbols(i)
              : List.<Symbol>of()) {
        if (roots.all().stream().anyMatch(root -> root.square().symbols().contains(letter))) {
          throw in.get(i)
              .refusal(
                  function.name() + " cannot act on " + letter + ", which is under a square root",
                  "define a function for its values, as in r(x) = sqrt(x)");
        }
      }
    }
  }

  /** A denominator that becomes zero could cancel while the roots are still letters. */
  private static void requireDefined(Builtin function, List<Value> lifted, Roots roots) {
    List<Value> values = new ArrayList<>(lifted);
    values.set(
        0,
        ValueOps.of(
            ValueOps.scalarsIn(lifted.get(0)).stream()
                .map(e -> Quotient.of(Polynomial.ONE, e.denominator()))
                .toList()));
    roots.lower(function.compute(new Arguments(function, values)));
  }
}
