package eliminant.internal.verify.plain;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.Budget;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.TermGroups;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/** Checks derivatives and power series. */
public final class ExpansionChecker {
  private ExpansionChecker() {}

  /**
   * Checks the n-th derivative against Taylor's formula: it is n! times the coefficient of h^n in e
   * at x + h. No derivative is taken on the way.
   */
  public static Evidence derivative(Quotient e, Symbol x, int n, Quotient claimed) {
    String reason = "it is not the derivative";
    String method = "equals the coefficient in Taylor's formula, found by the binomial theorem";
    NavigableMap<Integer, Polynomial> top = TermGroups.byPower(e.numerator(), x);
    NavigableMap<Integer, Polynomial> bottom = TermGroups.byPower(e.denominator(), x);
    if (bottom.lastKey() == 0) {
      Polynomial above = shifted(top, x, n);
      above = above.isZero() ? above : above.times(factorial(n));
      Rejection.unless(CrossProducts.areEqual(claimed, above, e.denominator()), reason);
      return Evidence.exact(method);
    }
    Limits.checkExponent(n);
    List<Polynomial> above = IntStream.rangeClosed(0, n).mapToObj(k -> shifted(top, x, k)).toList();
    List<Polynomial> below =
        IntStream.rangeClosed(0, Math.min(n, bottom.lastKey()))
            .mapToObj(k -> shifted(bottom, x, k))
            .toList();
    if (Budget.suffices(() -> Rejection.unless(isQuotient(above, below, claimed), reason))) {
      return Evidence.exact(method);
    }
    Sample.test(
        List.of(e, x, n, claimed),
        sample -> Rejection.unless(isQuotient(above, below, claimed, sample), reason));
    return Determinants.evidence(Evidence.Kind.PROBABILISTIC, method);
  }

  /** The coefficient of h^k in a polynomial at x + h. */
  private static Polynomial shifted(NavigableMap<Integer, Polynomial> parts, Symbol x, int k) {
    List<Polynomial> terms = new ArrayList<>();
    parts
        .tailMap(k)
        .forEach(
            (power, part) ->
                terms.add(part.times(Polynomial.monomial(x, power - k)).times(binomial(power, k))));
    return Polynomial.sum(terms);
  }

  /**
   * With D the denominator, the coefficient of h^k in the quotient is a polynomial over D^(k+1).
   */
  private static boolean isQuotient(
      List<Polynomial> above, List<Polynomial> below, Quotient claimed) {
    Budget budget = CrossProducts.budget();
    List<Polynomial> powers = new ArrayList<>(List.of(Polynomial.ONE));
    List<Polynomial> found = new ArrayList<>();
    for (int k = 0; k < above.size(); k++) {
      Polynomial rest = budget.times(above.get(k), powers.get(k));
      for (int j = 1; j <= k && j < below.size(); j++) {
        rest =
            rest.minus(
                budget.times(budget.times(below.get(j), powers.get(j - 1)), found.get(k - j)));
      }
      found.add(rest);
      powers.add(budget.times(powers.get(k), below.get(0)));
    }
    int n = above.size() - 1;
    return budget
        .times(claimed.numerator(), powers.get(n + 1))
        .equals(budget.times(found.get(n), claimed.denominator()).times(factorial(n)));
  }

  private static boolean isQuotient(
      List<Polynomial> above, List<Polynomial> below, Quotient claimed, Sample sample) {
    Field field = sample.field();
    long[] divisor = below.stream().mapToLong(sample::of).toArray();
    long[] found = above.stream().mapToLong(sample::of).toArray();
    for (int k = 0; k < found.length; k++) {
      for (int j = 1; j <= k && j < divisor.length; j++) {
        found[k] = field.subtract(found[k], field.multiply(divisor[j], found[k - j]));
      }
      found[k] = sample.divide(found[k], divisor[0]);
    }
    int n = found.length - 1;
    return field.multiply(found[n], sample.of(factorial(n))) == sample.of(claimed);
  }

  private static Rational binomial(int n, int k) {
    BigInteger value = BigInteger.ONE;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      Limits.checkpoint();
      value = value.multiply(BigInteger.valueOf(n - i + 1L)).divide(BigInteger.valueOf(i));
    }
    return Rational.of(value);
  }

  private static Rational factorial(int n) {
    BigInteger value = BigInteger.ONE;
    for (int i = 2; i <= n; i++) {
      Limits.checkpoint();
      value = value.multiply(BigInteger.valueOf(i));
    }
    return Rational.of(value);
  }

  /** Checks the expansion at 0 up to x^n, by the order to which it agrees with e. */
  public static Evidence series(Quotient e, Symbol x, int n, Quotient claimed) {
    NavigableMap<Integer, Polynomial> below = TermGroups.byPower(claimed.denominator(), x);
    int pole = below.firstKey();
    Rejection.unless(
        below.size() == 1
            && (claimed.isZero()
                || TermGroups.byPower(claimed.numerator(), x).lastKey() - pole <= n),
        "it is not a sum of powers up to that degree");
    Polynomial difference = CrossProducts.difference(e, claimed);
    int lowest = pole + TermGroups.byPower(e.denominator(), x).firstKey();
    Rejection.unless(
        difference.isZero() || TermGroups.byPower(difference, x).firstKey() - lowest > n,
        "it does not agree with the input up to that degree");
    return Evidence.exact("times the denominator, it agrees with the numerator up to that degree");
  }
}
