package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.internal.IntegerPolynomial;
import java.math.BigInteger;

/** Encloses the values of an integer polynomial, working with no more bits than each needs. */
final class Evaluation {
  /** Shorter numbers save little time, and so a search for enough bits starts here. */
  private static final int FIRST_BITS = 192;

  private final BigInteger[] coefficients;
  private final int[] lengths;
  private final int degree;

  /** The number of coefficients is below 2 to this power. */
  private final int count;

  Evaluation(IntegerPolynomial f) {
    coefficients = f.coefficients().toArray(BigInteger[]::new);
    lengths =
        f.coefficients().stream()
            .mapToInt(c -> c.signum() == 0 ? Dyadic.NOTHING : c.bitLength())
            .toArray();
    degree = f.degree();
    count = Integer.SIZE - Integer.numberOfLeadingZeros(coefficients.length);
  }

  /**
   * The value at z, in a ball of the given radius.
   *
   * <p>Dividing by the real quadratic with the root z takes half the products of Horner's rule.
   * Rounding in step k acts as a change in the coefficient of z^k, by less than three units. The
   * unit of that step is chosen so that each such change moves the value by the same small amount.
   */
  Ball at(Dyadic z, int radius) {
    Limits.checkpoint();
    if (degree < 1 || z.isZero()) {
      return new Ball(degree < 0 ? Dyadic.ZERO : Dyadic.of(coefficients[0]), radius);
    }
    boolean real = z.im().signum() == 0;
    int sumExponent = z.exponent() + (real ? 0 : 1);
    BigInteger square = real ? BigInteger.ZERO : z.re().pow(2).add(z.im().pow(2));
    double logarithm = z.logarithm();
    BigInteger last = BigInteger.ZERO;
    BigInteger before = BigInteger.ZERO;
    int lastUnit = 0;
    int unitBefore = 0;
    for (int k = degree; k >= 0; k--) {
      int unit = radius - count - 2 - (int) Math.ceil(k * logarithm);
      BigInteger next =
          last.multiply(z.re())
              .shiftLeft(lastUnit + sumExponent - unit)
              .add(coefficients[k].shiftRight(unit));
      if (!real) {
        next =
            next.subtract(before.multiply(square).shiftLeft(unitBefore + 2 * z.exponent() - unit));
      }
      before = last;
      unitBefore = lastUnit;
      last = next;
      lastUnit = unit;
    }
    Dyadic value = Dyadic.of(last).scaled(lastUnit);
    return new Ball(
        real ? value : value.minus(z.conjugate().times(Dyadic.of(before).scaled(unitBefore))),
        radius);
  }

  /** The value at z, in a ball of at least the given accuracy, unless that value is exactly 0. */
  Ball accuratelyAt(Dyadic z, int accuracy) {
    return accuratelyAt(z, accuracy, z.isZero() ? 0 : bound(z.logarithm(), 0) - FIRST_BITS);
  }

  /** The same; it is quickest if the value is a little above 2 to the power expected. */
  Ball accuratelyAt(Dyadic z, int accuracy, int expected) {
    int size = z.isZero() ? 0 : bound(z.logarithm(), 0);
    int radius = Math.min(expected, size) - accuracy;
    while (true) {
      Ball value = at(z, radius);
      if (value.accuracy() >= accuracy) {
        return value;
      }
      if (value.upper() < leastValue(z)) {
        return new Ball(Dyadic.ZERO, Dyadic.NOTHING);
      }
      radius -= value.accuracy() > 1 ? accuracy - value.accuracy() + 4 : size - radius + 32;
    }
  }

  /** A value at z that is not zero is at least 2 to this power. */
  private long leastValue(Dyadic z) {
    return z.isZero()
        ? 0
        : (long) degree * Math.min(0, z.exponent() + z.re().or(z.im()).getLowestSetBit());
  }

  /** The values in a disc, in a ball that is little wider than the given radius if it can be. */
  Ball over(Ball disc, int radius) {
    int reach = Math.max(radius, slope(disc) + disc.radius());
    return at(disc.centre(), reach).widened(1);
  }

  /** The modulus of the derivative in the disc is below 2 to this power. */
  int slope(Ball disc) {
    double logarithm =
        disc.accuracy() > 0
            ? disc.centre().logarithm() + Math.scalb(2.0, -disc.accuracy())
            : disc.upper();
    return bound(logarithm, 1) + count;
  }

  /** Bounds the sum of |a_k|·r^(k − from) over k from the given one on, for r = 2^logarithm. */
  private int bound(double logarithm, int from) {
    double largest = Dyadic.NOTHING;
    for (int k = from; k <= degree; k++) {
      largest = Math.max(largest, lengths[k] + (k - from) * logarithm);
    }
    return (int) Math.ceil(largest) + count;
  }
}
