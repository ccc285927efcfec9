package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.EliminationIdeal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The general problem: removing any unknowns from any equations. */
public final class Elimination {
  private Elimination() {}

  /**
   * The equations that the other letters must satisfy: the reduced Gröbner basis of the elimination
   * ideal. It is empty if there is no condition, and just 1 if there is no solution.
   *
   * <p>The order is the graded reverse lexicographic one, with the first letter in the order of
   * {@link Symbol} as the highest. The polynomials are primitive parts, and their leading monomials
   * ascend. Points where a denominator vanishes are not solutions.
   *
   * <p>The basis is found modulo primes, until a further prime confirms each coefficient. An error
   * is therefore possible, though very unlikely.
   *
   * @param equations each is set to zero
   * @throws AlgebraException if an unknown is repeated
   */
  public static List<Polynomial> of(List<Quotient> equations, List<Symbol> unknowns) {
    if (Set.copyOf(unknowns).size() < unknowns.size()) {
      throw new AlgebraException("an unknown is repeated in " + unknowns);
    }
    Optional<Polynomial> resultant =
        !unknowns.isEmpty()
                && equations.size() == unknowns.size() + 1
                && equations.stream().allMatch(Quotient::isPolynomial)
            ? PrincipalElimination.of(
                equations.stream().map(Quotient::numerator).toList(), unknowns)
            : Optional.empty();
    return resultant.map(List::of).orElseGet(() -> EliminationIdeal.of(equations, unknowns));
  }
}
