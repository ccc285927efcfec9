package eliminant.internal.engine.modular;

import java.math.BigInteger;
import java.util.Optional;

/** What the kernels need of large integers: their gcds, their digits, and fractions. */
public final class Integers {
  /** A fraction with a positive denominator. */
  public record Fraction(BigInteger above, BigInteger below) {}

  /** The steps of Euclid's algorithm that the leading bits decide, as one matrix. */
  private record Round(long a, long b, long c, long d) {
    static Round of(BigInteger u, BigInteger v) {
      int shift = Math.max(0, u.bitLength() - LEADING_BITS);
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
      return new Round(a, b, c, d);
    }

    boolean isEmpty() {
      return b == 0;
    }

    BigInteger first(BigInteger u, BigInteger v) {
      return combine(a, u, b, v);
    }

    BigInteger second(BigInteger u, BigInteger v) {
      return combine(c, u, d, v);
    }
  }

  /** A quotient of this many bits is too large for a round, and all but never comes by chance. */
  private static final int LARGE_QUOTIENT = 33;

  /** Leading bits that steer a round; with cofactors below 2^60 no sum leaves a long. */
  private static final int LEADING_BITS = 60;

  public static final int DIGIT_BITS = 56;

  private Integers() {}

  /**
   * The non-negative gcd, by Lehmer's method: many of Euclid's quotients are read from the leading
   * bits and applied at once. {@link BigInteger#gcd} goes bit by bit, and cannot be interrupted.
   */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    if (first.bitLength() < Long.SIZE - 1 && second.bitLength() < Long.SIZE - 1) {
      return BigInteger.valueOf(gcd(Math.abs(first.longValue()), Math.abs(second.longValue())));
    }
    if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
    while (v.bitLength() >= Long.SIZE) {
      Workers.checkpoint();
      Round round = Round.of(u, v);
      BigInteger next = round.isEmpty() ? u.mod(v) : round.second(u, v);
      u = round.isEmpty() ? v : round.first(u, v);
      v = next;
    }
    return v.signum() == 0 ? u : BigInteger.valueOf(gcd(v.longValue(), u.mod(v).longValue()));
  }

  /** The gcd of two words that are not negative. */
  public static long gcd(long first, long second) {
    long u = first;
    long v = second;
    while (v != 0) {
      long rest = u % v;
      u = v;
      v = rest;
    }
    return u;
  }

  /**
   * The fraction that a residue stands for, if its two parts together are clearly shorter than the
   * modulus: Euclid's algorithm then meets a large quotient there, as Monagan observed.
   */
  public static Optional<Fraction> fraction(BigInteger residue, BigInteger modulus) {
    // Each remainder is congruent to its cofactor times the residue.
    BigInteger u = modulus;
    BigInteger v = residue.mod(modulus);
    BigInteger before = BigInteger.ZERO;
    BigInteger cofactor = BigInteger.ONE;
    while (v.signum() > 0) {
      Workers.checkpoint();
      if (u.bitLength() - v.bitLength() >= LARGE_QUOTIENT) {
        return Optional.of(new Fraction(cofactor.signum() < 0 ? v.negate() : v, cofactor.abs()));
      }
      Round round = Round.of(u, v);
      if (round.isEmpty()) {
        round = new Round(0, 1, 1, -u.divide(v).longValue());
      }
      BigInteger next = round.second(u, v);
      BigInteger nextCofactor = round.second(before, cofactor);
      u = round.first(u, v);
      before = round.first(before, cofactor);
      v = next;
      cofactor = nextCofactor;
    }
    return Optional.empty();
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
