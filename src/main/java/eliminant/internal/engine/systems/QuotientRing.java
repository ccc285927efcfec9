package eliminant.internal.engine.systems;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.util.List;

/**
 * The polynomials in the unknowns, two being equal when their difference is a combination of the
 * equations. Its dimension is the number of solutions, counted with multiplicity.
 *
 * <p>A system with infinitely many solutions is refused, and so is a function whose denominator
 * vanishes at a solution. The letter t of a result must not be a parameter.
 */
public sealed interface QuotientRing permits NumericRing, ParametricRing {
  /**
   * The final equation ψ of a linear form, and for each unknown x the sum of x·ψ(t)/(t − form) over
   * the solutions. All may be multiplied by one number.
   */
  record WeightedSums(List<Rational> form, Quotient psi, List<Quotient> sums) {}

  static QuotientRing of(PolynomialSystem system) {
    return system.parameters().isEmpty() ? new NumericRing(system) : new ParametricRing(system);
  }

  /** The sum of h over the solutions. */
  Quotient sum(Quotient h);

  /** The product of f over the solutions. */
  Quotient norm(Polynomial f);

  /** The product of t − h over the solutions. */
  Quotient finalEquation(Quotient h, Symbol t);

  /** The sums for the form with these coefficients. */
  WeightedSums weightedSums(List<Rational> form, Symbol t);

  /** Refuses a system in which some unknown is not a polynomial in the last. */
  InLastUnknown inLastUnknown();

  /** The refusal of a function whose denominator vanishes at a solution, to be thrown. */
  static AlgebraException vanishes(Polynomial denominator) {
    String text = denominator.toString();
    return new AlgebraException(
        "the denominator" + (text.length() <= 60 ? " " + text : "") + " vanishes at a solution",
        "a quotient must be defined at every solution");
  }
}
