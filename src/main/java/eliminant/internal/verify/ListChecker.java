package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import java.util.List;

/** Checks sums and products by undoing them, and counts by counting off. */
public final class ListChecker {
  private ListChecker() {}

  public static Evidence sum(List<Quotient> terms, Quotient result) {
    Quotient rest = result;
    for (Quotient term : terms) {
      Limits.checkpoint();
      rest = rest.minus(term);
    }
    Rejection.unless(rest.isZero(), "something is left when the terms are taken from it");
    return Evidence.exact("leaves 0 when the terms are taken from it, one by one");
  }

  public static Evidence product(List<Quotient> factors, Quotient result) {
    if (factors.stream().anyMatch(Quotient::isZero)) {
      Rejection.unless(result.isZero(), "a factor is 0");
      return Evidence.exact("is 0, as one of the factors is");
    }
    Polynomial rest = result.numerator();
    for (Quotient factor : factors) {
      rest = rest.times(factor.denominator());
    }
    for (Quotient factor : factors) {
      Limits.checkpoint();
      rest =
          rest.dividedBy(factor.numerator())
              .orElseThrow(() -> new Rejection("a factor does not divide it"));
    }
    Rejection.unless(
        rest.equals(result.denominator()), "something is left when it is divided by the factors");
    return Evidence.exact("leaves 1 when it is divided by the factors, one by one");
  }

  public static Evidence length(Iterable<?> items, int result) {
    long rest = result;
    for (Object unused : items) {
      rest--;
    }
    Rejection.unless(rest == 0, "the list has another number of items");
    return Evidence.exact("reaches 0 when the items are counted off");
  }
}
