package eliminant.internal.modular;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd prime p below 2^61.
 *
 * <p>A residue of a is held as a·2^64 mod p, in [0, p): Montgomery's form, whose products need no
 * division. Zero is 0 and equal residues are equal longs; every other number goes through {@link
 * #of(long)} and {@link #toLong}.
 */
public final class Field {
  /** The size of the moduli, which leaves a long room for sums of three unreduced products. */
  public static final int BITS = 61;

  private final long p;
  private final long inverseOfP;
  private final long one;
  private final long radixSquared;
  private final long digitBase;

  public Field(long p) {
    if (p < 3 || p % 2 == 0 || p >>> BITS != 0) {
      throw new IllegalArgumentException("not an odd modulus below 2^61: " + p);
    }
    this.p = p;
    long inverse = p;
    for (int correctBits = 3; correctBits < Long.SIZE; correctBits *= 2) {
      inverse *= 2 - p * inverse;
    }
    inverseOfP = inverse;
    one = Long.remainderUnsigned(-p, p);
    long square = add(one, one);
    for (int exponent = 1; exponent < Long.SIZE; exponent *= 2) {
      square = multiply(square, square);
    }
    radixSquared = square;
    digitBase = of(1L << Integers.DIGIT_BITS);
  }

  public long modulus() {
    return p;
  }

  public long one() {
    return one;
  }

  /** The residue of any integer. */
  public long of(long value) {
    return multiply(value, radixSquared);
  }

  public long of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : ofDigits(Integers.digits(value));
  }

  /** The residue of an integer given by {@link Integers#digits}: quicker for many primes. */
  public long ofDigits(long[] digits) {
    long plain = multiply(digits[0], one);
    for (int i = 1; i < digits.length; i++) {
      plain = multiply(plain, digitBase) + digits[i];
    }
    return of(plain);
  }

  /** The integer in [0, p) that the residue stands for. */
  public long toLong(long residue) {
    return multiply(residue, 1);
  }

  public long add(long a, long b) {
    return raise(a + b - p);
  }

  public long subtract(long a, long b) {
    return raise(a - b);
  }

  public long negate(long a) {
    return raise(-a);
  }

  /** The product; the first factor may be any long that is congruent to a residue. */
  public long multiply(long a, long b) {
    return raise(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseOfP, p));
  }

  /** The residue that any long is congruent to. */
  long reduce(long unreduced) {
    return multiply(unreduced, one);
  }

  private long raise(long a) {
    return a + (p & (a >> 63));
  }

  /** A power with a non-negative exponent. */
  public long pow(long base, long exponent) {
    long result = one;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  /** The powers of the base from the zeroth to the highest. */
  public long[] powers(long base, int highest) {
    long[] powers = new long[highest + 1];
    powers[0] = one;
    for (int i = 1; i <= highest; i++) {
      powers[i] = multiply(powers[i - 1], base);
    }
    return powers;
  }

  /** The inverse; throws {@link ArithmeticException} for zero. */
  public long inverse(long a) {
    if (a == 0) {
      throw new ArithmeticException("zero has no inverse");
    }
    return pow(a, p - 2);
  }

  /** Subtracts factor·source[i] from target[i], for i from {@code from} up to before {@code to}. */
  public void subtractMultiple(long[] target, long factor, long[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] = subtract(target[i], multiply(source[i], factor));
    }
  }

  /** The sum of a[i]·b[i] over the first entries. */
  public long dot(long[] a, long[] b, int length) {
    long sum = 0;
    for (int i = 0; i < length; i++) {
      sum = add(sum, multiply(a[i], b[i]));
    }
    return sum;
  }

  /**
   * Replaces f[i] by u·f[i] + v·g[i] + w·g[i − 1] for i below the length, without reducing.
   *
   * <p>This is Shoup's product: with c·2^64 = c′·p + (the residue of c), the number x·c − ⌊x·c′ /
   * 2^64⌋·p lies in (−p/2, 3p/2) for every long x. Three of these, less p, still fit a long.
   */
  void combineUnreduced(long u, long[] f, long v, long w, long[] g, int length) {
    long modulus = p;
    long uScaled = -u * inverseOfP;
    long vScaled = -v * inverseOfP;
    long wScaled = -w * inverseOfP;
    long uPlain = Math.multiplyHigh(uScaled, modulus) + Long.signum(u);
    long vPlain = Math.multiplyHigh(vScaled, modulus) + Long.signum(v);
    long wPlain = Math.multiplyHigh(wScaled, modulus) + Long.signum(w);
    long below = 0;
    for (int i = 0; i < length; i++) {
      long x = f[i];
      long y = g[i];
      long quotient =
          Math.multiplyHigh(x, uScaled)
              + Math.multiplyHigh(y, vScaled)
              + Math.multiplyHigh(below, wScaled);
      f[i] = x * uPlain + y * vPlain + below * wPlain - (quotient + 1) * modulus;
      below = y;
    }
  }
}
