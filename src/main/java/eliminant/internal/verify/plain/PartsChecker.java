package eliminant.internal.verify.plain;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.TermGroups;
import eliminant.internal.verify.scalars.Coprimality;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks the functions that read off a part of a value, or write one out. */
public final class PartsChecker {
  private PartsChecker() {}

  /** Checks the sum of a_k·x^k, for k up to the degree. */
  public static Evidence general(Symbol a, int degree, Symbol x, Polynomial claimed) {
    NavigableMap<Integer, Polynomial> parts = TermGroups.byPower(claimed, x);
    Rejection.unless(
        parts.size() - 1 == degree
            && parts.entrySet().stream()
                .allMatch(
                    part ->
                        part.getKey() <= degree
                            && part.getValue().equals(Polynomial.of(a.withIndex(part.getKey())))),
        "it is not the general polynomial");
    return Evidence.exact("has each power once, with the letter of that index as its coefficient");
  }

  public static Evidence coefficient(Quotient e, Symbol x, int k, Quotient claimed) {
    e.requirePolynomialIn(x);
    Polynomial gathered = TermGroups.withPower(e.numerator(), x, k);
    Rejection.unless(
        CrossProducts.areEqual(claimed, gathered, e.denominator()), "it is not the coefficient");
    return Evidence.exact("equals the sum of the terms with that power, gathered one by one");
  }

  /** Checks the total degree in some letters, which is −1 for zero. */
  public static Evidence degree(Quotient e, List<Symbol> letters, int claimed) {
    letters.forEach(e::requirePolynomialIn);
    NavigableSet<BigInteger> degrees =
        weightsOf(e.numerator(), letter -> BigInteger.valueOf(letters.contains(letter) ? 1 : 0));
    Rejection.unless(
        claimed == (degrees.isEmpty() ? -1 : degrees.last().intValue()), "it is not the degree");
    return Evidence.exact("is the degree of some term, and no term has a higher one");
  }

  public static Evidence termCount(Polynomial f, int claimed) {
    // The terms descend, so a monomial that is repeated follows itself.
    int count = 0;
    for (int term = 0; term < f.termCount(); term++) {
      boolean fresh = term == 0;
      for (int v = 0; v < f.symbols().size() && !fresh; v++) {
        fresh = f.exponent(term, v) != f.exponent(term - 1, v);
      }
      count += fresh && f.numerator(term).signum() != 0 ? 1 : 0;
    }
    Rejection.unless(count == claimed, "it is not the number of terms");
    return Evidence.exact("equals the number of distinct monomials with a non-zero coefficient");
  }

  /** Checks the ascending list of the weights of the terms, where a letter weighs its indices. */
  public static Evidence weights(Polynomial f, List<Quotient> claimed) {
    Rejection.unless(
        weightsOf(f, letter -> letter.indices().stream().reduce(BigInteger.ZERO, BigInteger::add))
            .stream()
            .map(weight -> Quotient.of(Rational.of(weight)))
            .toList()
            .equals(claimed),
        "it does not list the weights of the terms");
    return Evidence.exact("lists the weight of each monomial once, and no other");
  }

  private static NavigableSet<BigInteger> weightsOf(
      Polynomial f, Function<Symbol, BigInteger> weight) {
    List<BigInteger> weights = f.symbols().stream().map(weight).toList();
    int[] places =
        IntStream.range(0, weights.size()).filter(v -> weights.get(v).signum() != 0).toArray();
    NavigableSet<BigInteger> found = new TreeSet<>();
    for (int term = 0; term < f.termCount(); term++) {
      Limits.checkpoint();
      BigInteger sum = BigInteger.ZERO;
      for (int v : places) {
        sum = sum.add(weights.get(v).multiply(BigInteger.valueOf(f.exponent(term, v))));
      }
      found.add(sum);
    }
    return found;
  }

  public static Evidence monic(Quotient f, Symbol x, Quotient claimed) {
    f.requirePolynomialIn(x);
    Rejection.unless(!f.isZero(), "0 has no leading coefficient");
    Polynomial lead = TermGroups.byPower(f.numerator(), x).lastEntry().getValue();
    Rejection.unless(
        CrossProducts.areEqual(claimed, f.numerator(), lead), "it is not the monic polynomial");
    return Evidence.exact("times the leading coefficient, it gives the input");
  }

  public static Evidence numerator(Quotient e, Polynomial claimed) {
    Rational scale =
        e.isZero()
            ? Rational.ONE
            : claimed.leadingNumber().dividedBy(e.numerator().leadingNumber());
    return lowestTerms(e, claimed, e.denominator().times(scale), scale);
  }

  public static Evidence denominator(Quotient e, Polynomial claimed) {
    Rational scale = claimed.leadingNumber().dividedBy(e.denominator().leadingNumber());
    return lowestTerms(e, e.numerator().times(scale), claimed, scale);
  }

  private static Evidence lowestTerms(
      Quotient e, Polynomial above, Polynomial below, Rational scale) {
    Rejection.unless(
        above.equals(e.numerator().times(scale)) && below.equals(e.denominator().times(scale)),
        "it is no part of that fraction");
    Rational first = above.content();
    Rational second = below.content();
    String reason = "it is not part of the fraction in lowest terms";
    Rejection.unless(
        first.isInteger()
            && second.isInteger()
            && second.signum() > 0
            && first.numerator().gcd(second.numerator()).equals(BigInteger.ONE)
            && (below.isConstant() || !above.isZero()),
        reason);
    Coprimality.require(above, below, reason);
    return Evidence.exact(
        "is part of an equal fraction, with whole coefficients and no common factor");
  }
}
