package eliminant.internal.engine.modular;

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

  /** So many high words of products of residues can be summed in a long. */
  private final int run;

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
    run = (int) Math.min(1 << 20, Long.MAX_VALUE / (Math.multiplyHigh(p, p) + 2));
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
      // From two halves, so that no product waits for the one before.
      powers[i] = i == 1 ? base : multiply(powers[i / 2], powers[i - i / 2]);
    }
    return powers;
  }

  /** The inverse; throws {@link ArithmeticException} for zero. */
  public long inverse(long a) {
    if (a == 0) {
      throw new ArithmeticException("zero has no inverse");
    }
    // Euclid's algorithm inverts a·2^64, so two more factors 2^64 give the residue.
    long previous = p;
    long current = a;
    long before = 0;
    long cofactor = 1;
    while (current > 1) {
      long quotient = previous / current;
      long next = previous - quotient * current;
      long nextCofactor = before - quotient * cofactor;
      previous = current;
      current = next;
      before = cofactor;
      cofactor = nextCofactor;
    }
    return of(of(cofactor));
  }

  /** Subtracts factor·source[i] from target[i], for i from {@code from} up to before {@code to}. */
  public void subtractMultiple(long[] target, long factor, long[] source, int from, int to) {
    subtractMultiple(target, from, factor, source, from, to - from);
  }

  /** Subtracts factor·source[start + i] from target[at + i], for i below the length. */
  public void subtractMultiple(
      long[] target, int at, long factor, long[] source, int start, int length) {
    long modulus = p;
    long scaled = factor * inverseOfP;
    for (int i = 0; i < length; i++) {
      long x = source[start + i];
      long rest =
          target[at + i] - Math.multiplyHigh(x, factor) + Math.multiplyHigh(x * scaled, modulus);
      rest += ((rest >> 63) & (2 * modulus)) - modulus;
      target[at + i] = rest + ((rest >> 63) & modulus);
    }
  }

  /** Multiplies each entry by the factor. */
  public void scale(long[] row, long factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] = multiply(row[i], factor);
    }
  }

  /**
   * Subtracts factor·source[i] from target[places[i]], for every i but 0. The target's entries may
   * be p less than residues, both before and after: see {@link #unsigned}.
   */
  public void subtractSparse(long[] target, long factor, long[] source, int[] places) {
    long modulus = p;
    long scaled = factor * inverseOfP;
    for (int i = 1; i < places.length; i++) {
      long x = source[i];
      int place = places[i];
      long rest =
          target[place] - Math.multiplyHigh(x, factor) + Math.multiplyHigh(x * scaled, modulus);
      target[place] = rest + ((rest >> 63) & (2 * modulus)) - modulus;
    }
  }

  /** The residue of a number that is one already, or p less than one. */
  public long unsigned(long signed) {
    return raise(signed);
  }

  /** The sum of a[i]·b[i] over the first entries. */
  public long dot(long[] a, long[] b, int length) {
    return dot(a, 0, b, 0, length);
  }

  /** The sum of a[first + i]·b[second + i], for i below the length; it reduces once in a run. */
  public long dot(long[] a, int first, long[] b, int second, int length) {
    long sum = 0;
    for (int start = 0; start < length; start += run) {
      int end = Math.min(length, start + run);
      long high = 0;
      long middle = 0;
      long low = 0;
      for (int i = start; i < end; i++) {
        long x = a[first + i];
        long y = b[second + i];
        long product = x * y;
        high += Math.multiplyHigh(x, y);
        middle += product >>> 32;
        low += product;
      }
      sum = add(sum, reduceSum(high, middle, low));
    }
    return sum;
  }

  /** The sum of a[i]·b[places[i]], from the given i on. */
  public long sparseDot(long[] a, int[] places, int from, long[] b) {
    long sum = 0;
    for (int start = from; start < places.length; start += run) {
      int end = Math.min(places.length, start + run);
      long high = 0;
      long middle = 0;
      long low = 0;
      for (int i = start; i < end; i++) {
        long x = a[i];
        long y = b[places[i]];
        long product = x * y;
        high += Math.multiplyHigh(x, y);
        middle += product >>> 32;
        low += product;
      }
      sum = add(sum, reduceSum(high, middle, low));
    }
    return sum;
  }

  /** The sum of (a[2i] + b[2i + 1])·(a[2i + 1] + b[2i]) over the whole pairs of a. */
  long crossedPairs(long[] a, long[] b) {
    // Each product is up to four times as large as one of residues.
    int stride = 2 * (run / 4);
    long sum = 0;
    for (int start = 0; start < a.length - 1; start += stride) {
      int end = Math.min(a.length - 1, start + stride);
      long high = 0;
      long middle = 0;
      long low = 0;
      for (int i = start; i < end; i += 2) {
        long x = a[i] + b[i + 1];
        long y = a[i + 1] + b[i];
        long product = x * y;
        high += Math.multiplyHigh(x, y);
        middle += product >>> 32;
        low += product;
      }
      sum = add(sum, reduceSum(high, middle, low));
    }
    return sum;
  }

  /**
   * The residue of a sum of products, from the sums of their high words and of their low words. The
   * latter has wrapped round, as often as the sum of the low words' upper halves shows.
   */
  private long reduceSum(long high, long middle, long low) {
    long carries = (middle - (low >>> 32) + run) >> 32;
    long quotient = low * inverseOfP;
    return add(reduce(high + carries), raise(-Math.multiplyHigh(quotient, p)));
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
