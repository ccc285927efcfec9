package eliminant.internal.verify.plain;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.math.BigInteger;

/** Checks factorials and binomial coefficients by dividing their factors out again. */
public final class CountingChecker {
  private static final String METHOD = "divided by each of its factors in turn, it leaves 1";

  /** Small factors are gathered up to this size, since each division passes over the whole. */
  private static final int RUN_BITS = 8192;

  private CountingChecker() {}

  public static Evidence factorial(int n, Quotient claimed) {
    String reason = "it is not the factorial";
    Rational number = claimed.asNumber().orElse(Rational.ZERO);
    Rejection.unless(number.isInteger() && !number.isZero(), reason);
    BigInteger rest = number.numerator();
    for (int i = n; i > 1; ) {
      Limits.checkpoint();
      BigInteger run = BigInteger.ONE;
      while (i > 1 && run.bitLength() < RUN_BITS) {
        run = run.multiply(BigInteger.valueOf(i--));
      }
      BigInteger[] division = rest.divideAndRemainder(run);
      Rejection.unless(division[1].signum() == 0, reason);
      rest = division[0];
    }
    Rejection.unless(rest.equals(BigInteger.ONE), reason);
    return Evidence.exact(METHOD);
  }

  public static Evidence binomial(Quotient a, int k, Quotient claimed) {
    String reason = "it is not the binomial coefficient";
    BigInteger n = a.asNumber().filter(Rational::isInteger).map(Rational::numerator).orElse(null);
    // C(n, k) = C(n, n − k) for a natural number n.
    int lower =
        n == null || n.signum() < 0 || n.bitLength() > Integer.SIZE
            ? k
            : (int) Math.min(k, n.longValue() - k);
    if (lower < 0) {
      Rejection.unless(claimed.isZero(), reason);
      return Evidence.exact("is 0, as the lower index is out of range");
    }
    Quotient rest = claimed;
    for (int i = lower; i > 0; i--) {
      Limits.checkpoint();
      rest = rest.times(Quotient.of(i)).dividedBy(a.minus(Quotient.of(i - 1L)));
    }
    Rejection.unless(rest.equals(Quotient.ONE), reason);
    return Evidence.exact(METHOD);
  }
}
