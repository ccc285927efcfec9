package eliminant.internal.verify.plain;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.TermGroups;

/** Checks the quotient and the remainder of a division in one letter, by f = q·g + r. */
public final class DivisionChecker {
  private DivisionChecker() {}

  public static Evidence quotient(Quotient f, Quotient g, Symbol x, Quotient claimed) {
    requirePolynomials(f, g, x, claimed);
    Polynomial rest =
        f.numerator()
            .times(claimed.denominator().times(g.denominator()))
            .minus(claimed.numerator().times(g.numerator()).times(f.denominator()));
    Rejection.unless(degree(rest, x) < degree(g.numerator(), x), "it is not the quotient");
    return Evidence.exact("times the divisor, it differs from the dividend by a lower degree");
  }

  public static Evidence remainder(Quotient f, Quotient g, Symbol x, Quotient claimed) {
    requirePolynomials(f, g, x, claimed);
    Rejection.unless(
        degree(claimed.numerator(), x) < degree(g.numerator(), x),
        "its degree is not below that of the divisor");
    Polynomial difference = CrossProducts.difference(f, claimed);
    // By Gauss's lemma, it is enough to cancel the factors of g that are free of x.
    Polynomial lead = TermGroups.byPower(g.numerator(), x).lastEntry().getValue();
    Polynomial divisor = Quotient.of(g.numerator(), lead).numerator();
    Rejection.unless(
        difference.dividedBy(divisor).filter(q -> q.times(divisor).equals(difference)).isPresent(),
        "it does not differ from the dividend by a multiple of the divisor");
    return Evidence.exact(
        "has a lower degree than the divisor, and differs from the dividend by a multiple of it");
  }

  private static void requirePolynomials(Quotient f, Quotient g, Symbol x, Quotient claimed) {
    f.requirePolynomialIn(x);
    g.requirePolynomialIn(x);
    Rejection.unless(!g.isZero(), "the divisor is 0");
    Rejection.unless(
        !claimed.denominator().symbols().contains(x), "it is not a polynomial in " + x);
  }

  private static int degree(Polynomial f, Symbol x) {
    return f.isZero() ? -1 : TermGroups.byPower(f, x).lastKey();
  }
}
