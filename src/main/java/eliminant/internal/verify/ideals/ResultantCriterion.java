package eliminant.internal.verify.ideals;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.ResultantChecker;
import eliminant.internal.verify.factors.FactorChecker;
import java.util.List;
import java.util.Optional;

/**
 * Shows without a Gröbner basis that one polynomial r is all that remains of two equations in x.
 *
 * <p>Their resultant follows from them. Where it vanishes and their leading coefficients do not
 * both vanish, they have a common root. So if those are coprime, whatever follows from the
 * equations vanishes wherever the resultant does; and if the resultant is square-free, that makes
 * it a factor.
 */
final class ResultantCriterion {
  static final String METHOD =
      "is a resultant with no extraneous factor: it is square-free, the leading coefficients are"
          + " coprime, and up to a number it equals the Sylvester determinant";

  /** Above this, Sylvester's determinant is slower than a basis of sparse equations. */
  private static final int HIGHEST_DEGREE = 32;

  private ResultantCriterion() {}

  /** Whether the criterion applies and holds; false says nothing against the claim. */
  static boolean holds(Polynomial f, Polynomial g, Symbol x, Polynomial r) {
    if (f.degree(x) < g.degree(x)) {
      return holds(g, f, x, r);
    }
    if (g.degree(x) < 1 || f.degree(x) > HIGHEST_DEGREE || r.isConstant()) {
      return false;
    }
    Polynomial lead = g.coefficient(x, g.degree(x));
    // A step of division keeps the ideal. It parts the leading coefficients of f and its
    // derivative.
    Optional<Polynomial> ratio =
        lead.isConstant() ? Optional.empty() : f.coefficient(x, f.degree(x)).dividedBy(lead);
    Polynomial shift = Polynomial.monomial(x, f.degree(x) - g.degree(x));
    Polynomial rest = ratio.map(q -> f.minus(g.times(shift).times(q))).orElse(f);
    if (rest.degree(x) < 1) {
      return false;
    }
    try {
      FactorChecker.gcd(rest.coefficient(x, rest.degree(x)), lead, Polynomial.ONE);
      ResultantChecker.proportional(Quotient.of(rest), Quotient.of(g), x, Quotient.of(r));
      // A repeated factor would divide every derivative.
      List<Symbol> letters = r.symbols();
      Polynomial slope = Polynomial.ZERO;
      for (int v = 0; v < letters.size(); v++) {
        slope = slope.plus(r.derivative(letters.get(v)).times(Polynomial.of((long) v * v + 1)));
      }
      FactorChecker.gcd(r, slope, Polynomial.ONE);
      return true;
    } catch (Rejection doesNotApply) {
      return false;
    }
  }
}
