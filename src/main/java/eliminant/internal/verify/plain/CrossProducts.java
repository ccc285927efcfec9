package eliminant.internal.verify.plain;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.verify.Budget;

/** Compares fractions without cancelling them. */
final class CrossProducts {
  private CrossProducts() {}

  /** Whether the value is the one polynomial over the other, which is not zero. */
  static boolean areEqual(Quotient value, Polynomial above, Polynomial below) {
    return below.equals(value.denominator())
        ? above.equals(value.numerator())
        : value.numerator().times(below).equals(above.times(value.denominator()));
  }

  /** The numerator of a − b over the product of their denominators. */
  static Polynomial difference(Quotient a, Quotient b) {
    return a.numerator().times(b.denominator()).minus(b.numerator().times(a.denominator()));
  }

  /** Enough for the products of polynomials with a thousand terms each. */
  static Budget budget() {
    return new Budget(4_000_000, 512);
  }
}
