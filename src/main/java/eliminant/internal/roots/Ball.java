package eliminant.internal.roots;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * The complex numbers within a radius of a centre, all in units of 2^−bits. The result of each
 * operation holds every value that the operation takes on its operands.
 */
record Ball(BigInteger re, BigInteger im, BigInteger radius, int bits) {
  /** Rounding each part of a centre down moves it by less than two units; one more for a radius. */
  private static final BigInteger ROUNDING = TWO.add(ONE);

  static Ball of(BigInteger integer, int bits) {
    return new Ball(integer.shiftLeft(bits), ZERO, ZERO, bits);
  }

  Ball centre() {
    return withRadius(ZERO);
  }

  Ball withRadius(BigInteger newRadius) {
    return new Ball(re, im, newRadius, bits);
  }

  Ball plus(Ball other) {
    return new Ball(re.add(other.re), im.add(other.im), radius.add(other.radius), bits);
  }

  Ball minus(Ball other) {
    return new Ball(re.subtract(other.re), im.subtract(other.im), radius.add(other.radius), bits);
  }

  Ball times(Ball other) {
    BigInteger spread = radius.multiply(other.largest());
    if (other.radius.signum() > 0) {
      spread = spread.add(other.radius.multiply(centre().largest()));
    }
    return new Ball(
        re.multiply(other.re).subtract(im.multiply(other.im)).shiftRight(bits),
        re.multiply(other.im).add(im.multiply(other.re)).shiftRight(bits),
        spread.shiftRight(bits).add(ROUNDING),
        bits);
  }

  /** The quotient by a ball that {@link #excludesZero()}. */
  Ball dividedBy(Ball other) {
    Ball centre = centreDividedBy(other);
    // (a + δ)/(b + ε) − a/b = (δ − ε·a/b)/(b + ε)
    BigInteger spread =
        radius.shiftLeft(bits).add(other.radius.multiply(centre.largest().add(TWO)));
    return centre.withRadius(spread.divide(other.smallest()).add(ROUNDING));
  }

  /** A point next to the quotient of the centres; the divisor's must not be zero. */
  Ball centreDividedBy(Ball other) {
    BigInteger square = other.re.multiply(other.re).add(other.im.multiply(other.im));
    return new Ball(
        re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(bits).divide(square),
        im.multiply(other.re).subtract(re.multiply(other.im)).shiftLeft(bits).divide(square),
        ZERO,
        bits);
  }

  /** An upper bound on the modulus. */
  BigInteger largest() {
    return re.abs().add(im.abs()).add(radius);
  }

  /** A lower bound on the modulus. */
  BigInteger smallest() {
    return re.abs().max(im.abs()).subtract(radius);
  }

  boolean excludesZero() {
    return smallest().signum() > 0;
  }

  /** Whether the squares drawn around the two balls have a point in common. */
  boolean meets(Ball other) {
    return !minus(other).excludesZero();
  }
}
