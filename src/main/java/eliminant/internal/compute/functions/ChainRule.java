package eliminant.internal.compute.functions;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Differentiates values with square roots, from partial derivatives that are each checked. */
final class ChainRule {
  private final Builtin function;
  private final Roots roots;
  private final Arguments in;

  /** The derivative of each letter that depends on the variable, which is one of them. */
  private final Map<Symbol, Quotient> slopes = new LinkedHashMap<>();

  private Evidence evidence =
      Evidence.exact("follows the chain rule, from partial derivatives that were checked");

  /** The arguments have letters in place of their roots. */
  ChainRule(Builtin function, Roots roots, Arguments in) {
    this.function = function;
    this.roots = roots;
    this.in = in;
  }

  Calls.Result result() {
    if (roots.isRoot(in.symbol(1))) {
      throw in.get(1)
          .refusal("a derivative is taken in an indeterminate, not in a square root", null);
    }
    slopes.put(in.symbol(1), Quotient.ONE);
    for (Roots.Root root : roots.all()) {
      Quotient rise = derivative(root.square());
      if (!rise.isZero()) {
        slopes.put(root.letter(), rise.dividedBy(Quotient.of(2).times(Quotient.of(root.letter()))));
      }
    }
    Value value = in.get(0).value();
    for (int left = in.has(2) ? in.get(2).natural() : 1; left > 0; left--) {
      value = roots.lift(roots.lower(ValueOps.mapSides(value, this::derivative)));
    }
    return new Calls.Result(roots.lower(value), evidence, List.of());
  }

  private Quotient derivative(Quotient e) {
    List<Quotient> terms = new ArrayList<>();
    slopes.forEach(
        (letter, slope) -> {
          Limits.checkpoint();
          Calls.Result partial =
              Calls.checked(
                  function,
                  new Calls.Call(
                      function.name(),
                      List.of(ValueOps.of(e), ValueOps.of(Quotient.of(letter))),
                      List.of()),
                  null);
          if (partial.evidence().kind() != Evidence.Kind.EXACT) {
            evidence = partial.evidence();
          }
          terms.add(ValueOps.asScalar(partial.output()).orElseThrow().times(slope));
        });
    return Quotient.sum(terms);
  }
}
