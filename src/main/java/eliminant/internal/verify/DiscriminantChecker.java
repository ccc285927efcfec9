package eliminant.internal.verify;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;

/** Checks a discriminant against the Sylvester determinant of a polynomial and its derivative. */
public final class DiscriminantChecker {
  private DiscriminantChecker() {}

  public static Evidence check(Quotient f, Symbol x, Quotient claimed) {
    int m = f.degree(x);
    Rejection.unless(m >= 1, "a constant has no discriminant");
    Quotient lead = f.coefficient(x, m);
    Quotient factor = (m * (m - 1L) / 2) % 2 == 0 ? lead : lead.negate();
    return Determinants.evidence(
        ResultantChecker.confirm(f, f.derivative(x), x, claimed.times(factor)),
        "agrees with the Sylvester determinant of the polynomial and its derivative");
  }
}
