package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A rectangle of complex numbers. */
record Box(Interval re, Interval im) {
  static Box of(Rational re, Rational im, int bits) {
    return new Box(Interval.of(re, bits), Interval.of(im, bits));
  }

  /** The values in this box of the polynomial with these coefficients, powers ascending. */
  Box under(List<Interval> coefficients) {
    Limits.checkpoint();
    Box value = of(Rational.ZERO, Rational.ZERO, re.bits());
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      Box product = value.times(this);
      value = new Box(product.re.plus(coefficients.get(k)), product.im);
    }
    return value;
  }

  Box minus(Box other) {
    return new Box(re.minus(other.re), im.minus(other.im));
  }

  Box times(Box other) {
    return new Box(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  /** The quotient, unless the divisor comes too near to zero. */
  Optional<Box> dividedBy(Box other) {
    Interval square = other.re.times(other.re).plus(other.im.times(other.im));
    if (square.low().signum() <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Box(
            re.times(other.re).plus(im.times(other.im)).dividedBy(square),
            im.times(other.re).minus(re.times(other.im)).dividedBy(square)));
  }

  /** The lower left corner. */
  Box corner() {
    return new Box(Interval.point(re.low(), re.bits()), Interval.point(im.low(), im.bits()));
  }

  Box widened(BigInteger units) {
    return new Box(re.widened(units), im.widened(units));
  }

  /** An upper bound on the modulus, in units. */
  BigInteger magnitude() {
    return re.magnitude().add(im.magnitude());
  }

  boolean holdsZero() {
    return re.holdsZero() && im.holdsZero();
  }
}
