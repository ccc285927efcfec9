package eliminant.internal.compute.display.layout;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.List;
import java.util.Optional;

/**
 * The difference shown under a refutation. The claim was decided without it, so it must not be what
 * makes a block exceed a limit. The bounds are sizes and not times, so that builds repeat.
 */
final class Difference {
  /** Subtracting fractions takes gcds, whose cost grows far faster than their size. */
  private static final int FRACTION_BITS = 40_000;

  private static final int FRACTION_DEGREE = 500;

  /** Writing this much in decimal takes up to a few seconds. */
  private static final int RESULT_BITS = 4_000_000;

  private Difference() {}

  /** Left minus right; empty if it is too large. */
  static Optional<Value> of(Value left, Value right) {
    try {
      Value gap = ValueOps.combine(left, right, Difference::minus);
      long bits = ValueOps.scalarsIn(gap).stream().mapToLong(Difference::bits).sum();
      return bits <= RESULT_BITS ? Optional.of(gap) : Optional.empty();
    } catch (AlgebraException tooLarge) {
      return Optional.empty();
    }
  }

  private static Quotient minus(Quotient a, Quotient b) {
    if ((isFraction(a) || isFraction(b)) && (isLarge(a) || isLarge(b))) {
      throw new AlgebraException("the fractions are too large to subtract");
    }
    return a.minus(b);
  }

  /** Whether there is a denominator, other than a small number. */
  private static boolean isFraction(Quotient value) {
    return !value.isPolynomial() || value.numerator().denominator().bitLength() > FRACTION_BITS;
  }

  private static boolean isLarge(Quotient value) {
    return bits(value) > FRACTION_BITS
        || parts(value).stream().anyMatch(f -> f.degree(f.symbols()) > FRACTION_DEGREE);
  }

  /** The bits of all coefficients, and a word for each monomial. */
  private static long bits(Quotient value) {
    long bits = 0;
    for (Polynomial f : parts(value)) {
      for (int i = 0; i < f.termCount(); i++) {
        bits += Long.SIZE + f.numerator(i).bitLength() + f.denominator().bitLength();
      }
    }
    return bits;
  }

  private static List<Polynomial> parts(Quotient value) {
    return List.of(value.numerator(), value.denominator());
  }
}
