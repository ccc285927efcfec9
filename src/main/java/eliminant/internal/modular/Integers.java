package eliminant.internal.modular;

import java.math.BigInteger;

/** What the kernels need of large integers: their gcds and their digits. */
public final class Integers {
  /** Leading bits that steer a round; with cofactors below 2^60 no sum leaves a long. */
  private static final int LEADING_BITS = 60;

  static final int DIGIT_BITS = 56;

  private Integers() {}

  /**
   * The non-negative gcd, by Lehmer's method: many of Euclid's quotients are read from the leading
   * bits and applied at once. {@link BigInteger#gcd} goes bit by bit, and cannot be interrupted.
   */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
    while (v.bitLength() >= Long.SIZE) {
      Workers.checkpoint();
      int shift = u.bitLength() - LEADING_BITS;
      long x = u.shiftRight(shift).longValue();
      long y = v.shiftRight(shift).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (y + c != 0 && y + d != 0) {
        long q = (x + a) / (y + c);
        if (q != (x + b) / (y + d)) {
          break;
        }
        long nextC = a - q * c;
        long nextD = b - q * d;
        long nextY = x - q * y;
        a = c;
        b = d;
        x = y;
        c = nextC;
        d = nextD;
        y = nextY;
      }
      BigInteger next = b == 0 ? u.mod(v) : combine(c, u, d, v);
      u = b == 0 ? v : combine(a, u, b, v);
      v = next;
    }
    return v.signum() == 0 ? u : BigInteger.valueOf(gcd(v.longValue(), u.mod(v).longValue()));
  }

  private static long gcd(long first, long second) {
    long u = first;
    long v = second;
    while (v != 0) {
      long rest = u % v;
      u = v;
      v = rest;
    }
    return u;
  }

  /** The least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger first, BigInteger second) {
    return first.equals(second) ? first : first.divide(gcd(first, second)).multiply(second);
  }

  /** The digits in base 2^56, the highest first; that one carries the sign. */
  public static long[] digits(BigInteger value) {
    byte[] bytes = value.toByteArray();
    int each = DIGIT_BITS / Byte.SIZE;
    long[] digits = new long[(bytes.length + each - 1) / each];
    digits[0] = value.signum() < 0 ? -1 : 0;
    int padding = digits.length * each - bytes.length;
    for (int i = 0; i < bytes.length; i++) {
      int at = (i + padding) / each;
      digits[at] = (digits[at] << Byte.SIZE) | (bytes[i] & 0xff);
    }
    return digits;
  }

  private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
