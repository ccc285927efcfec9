package eliminant.internal.verify;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;

/** Checks greatest common divisors and factorisations. */
public final class FactorChecker {
  private FactorChecker() {}

  public static Evidence gcd(Polynomial f, Polynomial g, Polynomial claimed) {
    Rejection.unless(
        claimed.equals(claimed.primitivePart()),
        "its coefficients are not coprime integers with the first one positive");
    if (f.isZero() || g.isZero()) {
      Rejection.unless(claimed.equals(f.plus(g).primitivePart()), "it is not the other polynomial");
      return Evidence.exact("is the other polynomial up to a number, as one of them is 0");
    }
    Rejection.unless(!claimed.isZero(), "0 divides neither polynomial");
    Quotient first = cofactor(f, claimed);
    Quotient second = cofactor(g, claimed);
    // A common factor that holds x makes the resultant in x vanish in every sample; so one sample
    // in which it does not vanish is a proof.
    for (Symbol x : first.symbols()) {
      if (second.symbols().contains(x)) {
        Sample.test(
            List.of(first, second, x),
            sample -> {
              if (SylvesterDeterminant.of(first, second, x, sample) == 0) {
                throw new Sample.Unlucky("the two cofactors still have a common factor");
              }
            });
      }
    }
    return Evidence.exact("divides both polynomials, and the cofactors have non-zero resultants");
  }

  private static Quotient cofactor(Polynomial f, Polynomial divisor) {
    return f.dividedBy(divisor)
        .filter(quotient -> quotient.times(divisor).equals(f))
        .map(Quotient::of)
        .orElseThrow(() -> new Rejection("it does not divide both polynomials"));
  }

  public static Evidence factors(Quotient value, Factorization claimed) {
    Polynomial above = Polynomial.of(claimed.unit()).times(value.denominator());
    Polynomial below = value.numerator();
    for (Factorization.Factor factor : claimed.factors()) {
      Rejection.unless(!factor.base().isZero(), "one of its factors is 0");
      Polynomial power = factor.base().pow(Math.abs(factor.exponent()));
      if (factor.exponent() > 0) {
        above = above.times(power);
      } else {
        below = below.times(power);
      }
    }
    Rejection.unless(above.equals(below), "its factors do not multiply back to the input");
    return Evidence.exact(
        "the factors multiply back to the input; that they are irreducible is not checked");
  }
}
