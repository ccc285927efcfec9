package eliminant.internal.engine.roots;

import java.math.BigInteger;

/** The complex number (re + im·i)·2^exponent. Sums and products are exact. */
record Dyadic(BigInteger re, BigInteger im, int exponent) {
  /** Stands for the logarithm of zero: it is below any other, and a few can be added safely. */
  static final int NOTHING = Integer.MIN_VALUE / 8;

  static final Dyadic ZERO = of(BigInteger.ZERO);
  static final Dyadic ONE = of(BigInteger.ONE);

  private static final int MANTISSA = 53;

  static Dyadic of(BigInteger integer) {
    return new Dyadic(integer, BigInteger.ZERO, 0);
  }

  static Dyadic of(int integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** The number, as near as the larger part's precision allows. */
  static Dyadic of(double re, double im) {
    int exponent = Math.getExponent(Math.max(Math.abs(re), Math.abs(im))) - MANTISSA + 1;
    return new Dyadic(
        BigInteger.valueOf((long) Math.scalb(re, -exponent)),
        BigInteger.valueOf((long) Math.scalb(im, -exponent)),
        exponent);
  }

  /** A number near to 2^logarithm·e^(i·angle). */
  static Dyadic polar(double logarithm, double angle) {
    int whole = (int) Math.floor(logarithm);
    double size = Math.pow(2, logarithm - whole);
    return of(size * Math.cos(angle), size * Math.sin(angle)).scaled(whole);
  }

  boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** The modulus is below 2 to this power. */
  int upper() {
    return isZero() ? NOTHING : length() + exponent + 1;
  }

  /** The modulus is at least 2 to this power. */
  int lower() {
    return isZero() ? NOTHING : length() + exponent - 1;
  }

  private int length() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  /** A close upper bound on the binary logarithm of the modulus, unless that is zero. */
  double logarithm() {
    int size = upper();
    Dyadic unit = scaled(-size);
    double x = unit.doubleRe();
    double y = unit.doubleIm();
    return size + Math.log(x * x + y * y) / Math.log(4) + 1e-6;
  }

  double doubleRe() {
    return toDouble(re);
  }

  double doubleIm() {
    return toDouble(im);
  }

  private double toDouble(BigInteger part) {
    int dropped = Math.max(0, part.bitLength() - (Long.SIZE - 2));
    return Math.scalb((double) part.shiftRight(dropped).longValue(), exponent + dropped);
  }

  /** This number times 2 to the given power. */
  Dyadic scaled(int power) {
    return new Dyadic(re, im, exponent + power);
  }

  /** The same in units of 2 to the given power; each part is rounded down. */
  Dyadic inUnits(int unit) {
    return new Dyadic(re.shiftLeft(exponent - unit), im.shiftLeft(exponent - unit), unit);
  }

  /** The same, less the bits below 2 to the given power. */
  Dyadic cutAt(int unit) {
    return unit > exponent ? inUnits(unit) : this;
  }

  Dyadic realPart() {
    return new Dyadic(re, BigInteger.ZERO, exponent);
  }

  Dyadic conjugate() {
    return new Dyadic(re, im.negate(), exponent);
  }

  Dyadic plus(Dyadic other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int unit = Math.min(exponent, other.exponent);
    Dyadic a = inUnits(unit);
    Dyadic b = other.inUnits(unit);
    return new Dyadic(a.re.add(b.re), a.im.add(b.im), unit);
  }

  Dyadic minus(Dyadic other) {
    return plus(new Dyadic(other.re.negate(), other.im.negate(), other.exponent));
  }

  Dyadic times(Dyadic other) {
    return new Dyadic(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent);
  }

  /** The quotient by a number that is not zero, with a relative error below 2^−bits. */
  Dyadic dividedBy(Dyadic other, int bits) {
    if (isZero()) {
      return this;
    }
    int kept = bits + 8;
    Dyadic divisor = other.cutAt(other.lower() - kept);
    Dyadic above = cutAt(lower() - kept).times(divisor.conjugate());
    Dyadic square = divisor.times(divisor.conjugate());
    above = above.inUnits(above.lower() - kept - square.length());
    return new Dyadic(
        above.re.divide(square.re), above.im.divide(square.re), above.exponent - square.exponent);
  }
}
