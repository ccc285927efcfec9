package eliminant.algebra.internal;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;

/** Expansions of quotients at 0, by long division in ascending powers. */
public final class PowerSeries {
  private PowerSeries() {}

  /** The terms of e up to and including x^n; at a pole they start with a negative power. */
  public static Quotient of(Quotient e, Symbol x, int n) {
    Limits.checkExponent(n);
    List<Polynomial> below = e.denominator().coefficients(x);
    int pole = poleOrder(below);
    Polynomial power = Polynomial.monomial(x, pole);
    int count =
        Math.min(n + pole, below.size() == pole + 1 ? e.numerator().degree(x) : n + pole) + 1;
    return LongDivision.series(
            e.numerator(), e.denominator().dividedBy(power).orElseThrow(), x, count)
        .dividedBy(Quotient.of(power));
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
