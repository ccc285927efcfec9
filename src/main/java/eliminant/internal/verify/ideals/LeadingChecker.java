package eliminant.internal.verify.ideals;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.TermGroups;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Checks a leading term, by comparing its monomial with each of the others. */
public final class LeadingChecker {
  private LeadingChecker() {}

  public static Evidence check(
      Quotient f, List<Symbol> unknowns, TermOrder order, Quotient claimed) {
    unknowns.forEach(f::requirePolynomialIn);
    Quotient term = Quotient.ZERO;
    if (!f.isZero()) {
      Map.Entry<List<Integer>, Polynomial> highest = highest(f, unknowns, order);
      term = coefficient(f, highest);
      for (int v = 0; v < unknowns.size(); v++) {
        term =
            term.times(Quotient.of(Polynomial.monomial(unknowns.get(v), highest.getKey().get(v))));
      }
    }
    Rejection.unless(claimed.equals(term), "it is not the leading term");
    return Evidence.exact("is a term of the polynomial, and every other is lower in the order");
  }

  /** The leading coefficient of a polynomial in the unknowns that is not zero. */
  static Quotient coefficient(Quotient f, List<Symbol> unknowns, TermOrder order) {
    return coefficient(f, highest(f, unknowns, order));
  }

  private static Quotient coefficient(Quotient f, Map.Entry<List<Integer>, Polynomial> term) {
    return Quotient.of(
        term.getValue(), f.denominator().times(Rational.of(f.numerator().denominator())));
  }

  private static Map.Entry<List<Integer>, Polynomial> highest(
      Quotient f, List<Symbol> unknowns, TermOrder order) {
    MonomialIndex index = new MonomialIndex(unknowns.size(), 0, order);
    return Collections.max(
        TermGroups.numerators(f.numerator(), unknowns).entrySet(),
        Comparator.comparing(term -> index.of(term.getKey()::get), index::compare));
  }
}
