package eliminant.internal.verify.ideals;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.util.List;
import java.util.stream.Stream;

/** Checks a result of elimination both ways. */
public final class EliminationChecker {
  private EliminationChecker() {}

  /** Checks the equations that are claimed to remain when the unknowns are eliminated. */
  public static Evidence check(
      List<Quotient> equations, List<Symbol> unknowns, List<Polynomial> result) {
    List<Symbol> kept =
        equations.stream()
            .flatMap(equation -> equation.symbols().stream())
            .filter(letter -> !unknowns.contains(letter))
            .distinct()
            .sorted()
            .toList();
    for (Polynomial f : result) {
      Rejection.unless(
          kept.containsAll(f.symbols()), "it has a letter that is eliminated, or is not given");
      Rejection.unless(
          !f.isZero() && f.equals(f.primitivePart()),
          "the coefficients of an equation are not coprime integers with the first one positive");
    }
    ClearedSystem cleared =
        ClearedSystem.of(
            equations, Stream.concat(unknowns.stream(), kept.stream()).toList(), List.of());
    List<Symbol> eliminated = cleared.besides(kept);
    List<Polynomial> inputs = cleared.equations().stream().filter(f -> !f.isZero()).toList();
    BasisClaim claim = new BasisClaim(inputs, eliminated, kept, TermOrder.GREVLEX, result);
    if (IdealTrial.ranExactly(result, claim::test)) {
      return Evidence.exact(BasisClaim.METHOD);
    }
    if (!eliminated.isEmpty()
        && inputs.size() == eliminated.size() + 1
        && result.size() == 1
        && ResultantCriterion.holds(inputs, eliminated, result.get(0))) {
      return Determinants.evidence(Evidence.Kind.PROBABILISTIC, ResultantCriterion.METHOD);
    }
    return IdealTrial.sampled(List.of(equations, unknowns, result), BasisClaim.METHOD, claim::test);
  }
}
