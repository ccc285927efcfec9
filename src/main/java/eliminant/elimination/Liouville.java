package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.systems.LinearForms;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.QuotientRing;
import eliminant.internal.engine.systems.QuotientRing.WeightedSums;
import java.util.ArrayList;
import java.util.List;

/**
 * Liouville's method: put t = x + αy + βz + …, form the final equation ψ = 0 in t by symmetric
 * functions, and find the other unknowns from its terms of the first degree in α, β, ….
 *
 * <p>Letters of the equations that are not unknowns are taken as general.
 */
public final class Liouville {
  private Liouville() {}

  /**
   * His ψ: the product of t − x − αy − βz − … over the solutions, with no extraneous factor.
   *
   * @param indeterminates one for each unknown after the first; or one alone, for x + αy + α²z + …
   * @throws AlgebraException if the solutions are infinitely many, or if a new letter is in use
   */
  public static Quotient psi(
      List<Quotient> equations, List<Symbol> unknowns, Symbol t, List<Symbol> indeterminates) {
    PolynomialSystem system = PolynomialSystem.of(equations, unknowns);
    requireFitting(system, t, indeterminates);
    List<Polynomial> terms = new ArrayList<>(List.of(Polynomial.of(unknowns.get(0))));
    for (int v = 1; v < unknowns.size(); v++) {
      Polynomial weight =
          indeterminates.size() == 1
              ? Polynomial.monomial(indeterminates.get(0), v)
              : Polynomial.of(indeterminates.get(v - 1));
      terms.add(weight.times(Polynomial.of(unknowns.get(v))));
    }
    return SymmetricFunctions.finalEquation(
        Quotient.of(Polynomial.sum(terms)), equations, unknowns, t);
  }

  /**
   * The unknowns after the first, each as −ψ₁(x)/ψ′(x) in lowest terms.
   *
   * <p>As he advises, no term of higher degree in α is formed. To the first order the sum of (x +
   * αy)^k is Σx^k + kα·Σx^(k−1)·y, so ψ comes from the sums Σx^k, and ψ₁ from the sums Σx^k·y.
   *
   * @throws AlgebraException if there is no solution or infinitely many, or ψ has a multiple root
   */
  public static List<Quotient> coordinates(List<Quotient> equations, List<Symbol> unknowns) {
    QuotientRing ring = QuotientRing.of(PolynomialSystem.of(equations, unknowns));
    Symbol x = unknowns.get(0);
    WeightedSums sums = ring.weightedSums(LinearForms.candidate(0, unknowns.size()), x);
    Quotient psi = sums.psi();
    if (psi.degree(x) == 0) {
      throw new AlgebraException(
          "the system has no solution, so there are no coordinates to find",
          "solve(eqs, vars) accepts a system with no solutions");
    }
    Quotient derivative = psi.derivative(x);
    if (psi.numerator().gcd(derivative.numerator()).degree(x) > 0) {
      throw new AlgebraException(
          "the final equation in " + x + " has a multiple root, where Liouville's formula is 0/0",
          "solve(eqs, vars) handles multiple roots");
    }
    List<Quotient> coordinates = new ArrayList<>();
    for (Quotient minusPsi1 : sums.sums().subList(1, unknowns.size())) {
      coordinates.add(minusPsi1.dividedBy(derivative));
    }
    return List.copyOf(coordinates);
  }

  private static void requireFitting(
      PolynomialSystem system, Symbol t, List<Symbol> indeterminates) {
    int further = system.unknowns().size() - 1;
    int given = indeterminates.size();
    if (given != further && (given != 1 || further == 0)) {
      throw new AlgebraException(
          switch (further) {
            case 0 -> "one unknown needs no indeterminate, not " + given;
            case 1 -> "two unknowns need one indeterminate, not " + given;
            default ->
                (further + 1)
                    + " unknowns need "
                    + further
                    + " indeterminates, or a single one, not "
                    + given;
          },
          "give one for each unknown after the first, as in t = x + alpha*y + beta*z");
    }
    List<Symbol> taken = new ArrayList<>(system.unknowns());
    taken.add(t);
    for (Symbol letter : indeterminates) {
      system.requireNew(letter);
      if (taken.contains(letter)) {
        throw new AlgebraException(
            letter + " cannot be an indeterminate, since it has another use in this call",
            "choose another letter");
      }
      taken.add(letter);
    }
  }
}
