package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.QuotientRing;
import java.util.List;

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
    QuotientRing ring = QuotientRing.of(PolynomialSystem.of(equations, unknowns));
    // Apart, the two norms need no inverse in the ring.
    Quotient below = h.isPolynomial() ? Quotient.ONE : ring.norm(h.denominator());
    if (below.isZero()) {
      throw QuotientRing.vanishes(h.denominator());
    }
    return ring.norm(h.numerator()).dividedBy(below);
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
