package eliminant.internal.verify.factors;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Coprimality;
import java.util.List;
import java.util.Set;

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
    Coprimality.require(
        cofactor(f, claimed), cofactor(g, claimed), "the two cofactors still have a common factor");
    return Evidence.exact("divides both polynomials, and the cofactors have non-zero resultants");
  }

  private static Polynomial cofactor(Polynomial f, Polynomial divisor) {
    return f.dividedBy(divisor)
        .filter(quotient -> quotient.times(divisor).equals(f))
        .orElseThrow(() -> new Rejection("it does not divide both polynomials"));
  }

  /** Checks a list of distinct irreducible factors; the check is partial if that is not shown. */
  public static Evidence irreducibleFactors(Quotient value, Factorization claimed) {
    factors(value, claimed);
    List<Polynomial> bases = claimed.factors().stream().map(Factorization.Factor::base).toList();
    Rejection.unless(
        Set.copyOf(bases).size() == bases.size()
            && bases.stream().allMatch(f -> !f.isConstant() && f.equals(f.primitivePart()))
            && claimed.factors().stream().allMatch(factor -> factor.exponent() != 0),
        "its factors are not distinct polynomials with coprime whole coefficients");
    return bases.stream().allMatch(Irreducibility::isShown)
        ? Evidence.exact(
            "the factors multiply back to the input, and each is shown to be irreducible by how it"
                + " factors modulo primes")
        : new Evidence(
            Evidence.Kind.PARTIAL,
            "the factors multiply back to the input; that they are irreducible could not be shown");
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
