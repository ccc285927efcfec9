package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.QuotientRing;
import java.util.List;
import java.util.Optional;

/**
 * Products and sums over the solutions of a system: Laurent's method in the general case, through
 * what he calls algebraic equivalences and we call the quotient ring.
 *
 * <p>The solutions are the complex affine ones, with multiplicity. Letters that are not unknowns
 * are taken as general. Each method throws {@link AlgebraException} if the solutions are infinitely
 * many, or if the denominator of h vanishes at one of them.
 */
public final class SymmetricFunctions {
  private SymmetricFunctions() {}

  /** The product of h over the solutions: Laurent's resultant S. It is 1 where there are none. */
  public static Quotient norm(Quotient h, List<Quotient> equations, List<Symbol> unknowns) {
    PolynomialSystem system = PolynomialSystem.of(equations, unknowns);
    // Apart, the two norms need no inverse in the ring.
    Quotient below = h.isPolynomial() ? Quotient.ONE : norm(h.denominator(), system);
    if (below.isZero()) {
      throw QuotientRing.vanishes(h.denominator());
    }
    return norm(h.numerator(), system).dividedBy(below);
  }

  private static Quotient norm(Polynomial h, PolynomialSystem system) {
    return byResultant(h, system).orElseGet(() -> QuotientRing.of(system).norm(h));
  }

  /**
   * Poisson's formula: if n equations in n unknowns have no solution at infinity, their resultant
   * with h is the product of h, times the resultant of their highest terms to the degree of h. With
   * parameters, that spares all the fractions of the ring.
   */
  private static Optional<Quotient> byResultant(Polynomial h, PolynomialSystem system) {
    int n = system.unknowns().size();
    if (system.parameters().isEmpty() || system.polynomials().size() != n || h.isZero()) {
      return Optional.empty();
    }
    List<Polynomial> all = HomogeneousSystem.joined(system.polynomials(), List.of(h));
    HomogeneousSystem forms = HomogeneousSystem.of(all, system.unknowns());
    Polynomial highest = forms.isCheap() ? forms.atInfinity(n).resultant() : Polynomial.ZERO;
    return highest.isZero()
        ? Optional.empty()
        : Optional.of(
            Resultant.of(all.stream().map(Quotient::of).toList(), system.unknowns())
                .dividedBy(Quotient.of(highest.pow(forms.degrees().get(n)))));
  }

  /** The sum of h over the solutions. */
  public static Quotient sum(Quotient h, List<Quotient> equations, List<Symbol> unknowns) {
    return QuotientRing.of(PolynomialSystem.of(equations, unknowns)).sum(h);
  }

  /**
   * The product of t − h over the solutions: the result of eliminating the unknowns between the
   * equations and Laurent's (10). The letter t may be an unknown, but not a parameter.
   */
  public static Quotient finalEquation(
      Quotient h, List<Quotient> equations, List<Symbol> unknowns, Symbol t) {
    PolynomialSystem system = PolynomialSystem.of(equations, unknowns);
    system.requireNew(t);
    if (!unknowns.contains(t) && h.symbols().contains(t)) {
      throw new AlgebraException(t + " occurs in h", "choose another letter");
    }
    return QuotientRing.of(system).finalEquation(h, t);
  }
}
