package eliminant.algebra.internal;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Expansions of quotients at 0, by long division in ascending powers. */
public final class PowerSeries {
  private PowerSeries() {}

  /** The terms of e up to and including x^n; at a pole they start with a negative power. */
  public static Quotient of(Quotient e, Symbol x, int n) {
    Limits.checkExponent(n);
    List<Polynomial> above = e.numerator().coefficients(x);
    List<Polynomial> below = e.denominator().coefficients(x);
    int pole = poleOrder(below);
    List<Quotient> found = new ArrayList<>();
    int count = below.size() == pole + 1 ? Math.min(above.size(), n + pole + 1) : n + pole + 1;
    for (int k = 0; k < count; k++) {
      Limits.checkpoint();
      Quotient rest = k < above.size() ? Quotient.of(above.get(k)) : Quotient.ZERO;
      for (int j = 1; j <= k && pole + j < below.size(); j++) {
        rest = rest.minus(found.get(k - j).times(Quotient.of(below.get(pole + j))));
      }
      found.add(rest.dividedBy(Quotient.of(below.get(pole))));
    }
    return Quotient.fromCoefficients(found, x).dividedBy(Quotient.of(Polynomial.monomial(x, pole)));
  }

  /** The lowest coefficient of the denominator that is not zero, by which the expansion divides. */
  public static Polynomial divisor(Quotient e, Symbol x) {
    List<Polynomial> below = e.denominator().coefficients(x);
    return below.get(poleOrder(below));
  }

  private static int poleOrder(List<Polynomial> denominator) {
    int order = 0;
    while (denominator.get(order).isZero()) {
      order++;
    }
    return order;
  }
}
