package eliminant.algebra;

import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a {@link TermTable}: integers to which products are added without allocating.
 *
 * <p>A sum is a polynomial in 2^56 whose coefficients have two words each, so that products of
 * digits need no carries between them. What does not fit is kept in a big integer beside it.
 */
final class TermSums {
  /** With more digits than this, a product of big integers is as quick. */
  private static final int MOST_DIGITS = 10;

  /** Words are multiplied whole if that leaves room for long sums. */
  private static final int WORD_PRODUCT_BITS = 116;

  private static final double SMALL = 0x1p62;

  private final int digits;
  private long[] words;
  private @Nullable BigInteger[] overflows = {};

  /** While this bound on every sum is small, a sum is its first word alone, with its sign. */
  private double bound;

  TermSums(int digits, int capacity) {
    this.digits = digits;
    words = new long[2 * digits * capacity];
  }

  /** How many digits suit the products of numbers of these lengths. */
  static int digits(int first, int second) {
    int digits = (first + second) / Integers.DIGIT_BITS + 1;
    return areWords(first, second) || digits > MOST_DIGITS ? 1 : digits;
  }

  private static boolean areWords(int first, int second) {
    return Math.max(first, second) < Long.SIZE && first + second <= WORD_PRODUCT_BITS;
  }

  void ensureCapacity(int capacity) {
    if (2 * digits * capacity > words.length) {
      words = Arrays.copyOf(words, Math.max(2 * words.length, 2 * digits * capacity));
    }
  }

  /** Adds the factor times coefficient j of g to sum number places[j] + offset, from one j on. */
  void addMultiple(BigInteger factor, PackedTerms g, int from, int[] places, int offset) {
    if (staysSmall(factor.bitLength() + g.bits)) {
      long word = factor.longValue();
      for (int j = from; j < g.words.length; j++) {
        words[2 * digits * (places[j] + offset)] += word * g.words[j];
      }
    } else if (areWords(factor.bitLength(), g.bits)) {
      add(factor.longValue(), g.words, from, places, offset, 0);
    } else if (digits > 1 && (factor.bitLength() + g.bits) / Integers.DIGIT_BITS < digits) {
      long[] own = Integers.digits(factor);
      long[][] others = g.digits();
      for (int i = 0; i < own.length; i++) {
        for (int k = 0; k < others.length; k++) {
          add(own[own.length - 1 - i], others[k], from, places, offset, i + k);
        }
      }
    } else {
      for (int j = from; j < g.count(); j++) {
        Limits.checkpoint();
        addBig(places[j] + offset, factor.multiply(g.coefficients[j]));
      }
    }
  }

  /** Allows for one more product of so many bits in each sum. */
  private boolean staysSmall(int bits) {
    if (bound >= SMALL) {
      return false;
    }
    bound += bits < 62 ? (double) (1L << bits) : SMALL;
    for (int at = 0; bound >= SMALL && at < words.length; at += 2 * digits) {
      words[at + 1] = words[at] >> 63;
    }
    return bound < SMALL;
  }

  private void add(long factor, long[] source, int from, int[] places, int offset, int digit) {
    long[] sums = words;
    int stride = 2 * digits;
    int start = offset * stride + 2 * digit;
    for (int j = from; j < source.length; j++) {
      int at = start + places[j] * stride;
      long before = sums[at];
      long product = factor * source[j];
      long low = before + product;
      long high = sums[at + 1] + Math.multiplyHigh(factor, source[j]) + carry(before, product, low);
      sums[at] = low;
      sums[at + 1] = high;
      if ((high + (1L << 61)) >>> 62 != 0) {
        addBig(at / stride, takeWords(at / stride));
      }
    }
  }

  private static long carry(long a, long b, long sum) {
    return ((a & b) | ((a | b) & ~sum)) >>> 63;
  }

  private void addBig(int place, BigInteger value) {
    if (place >= overflows.length) {
      overflows = Arrays.copyOf(overflows, words.length / (2 * digits));
    }
    BigInteger before = overflows[place];
    overflows[place] = before == null ? value : before.add(value);
  }

  /** Gives a sum, and leaves zero in its place. */
  BigInteger take(int place) {
    BigInteger overflow = place < overflows.length ? overflows[place] : null;
    if (overflow == null) {
      return takeWords(place);
    }
    overflows[place] = null;
    return overflow.add(takeWords(place));
  }

  private BigInteger takeWords(int place) {
    int start = 2 * digits * place;
    long first = words[start];
    long rest = bound < SMALL ? 0 : words[start + 1] ^ (first >> 63);
    for (int at = start + 2; at < start + 2 * digits; at++) {
      rest |= words[at];
    }
    BigInteger value = rest == 0 ? BigInteger.valueOf(first) : carried(start);
    for (int at = start; (first | rest) != 0 && at < start + 2 * digits; at++) {
      words[at] = 0;
    }
    return value;
  }

  private BigInteger carried(int start) {
    int each = Integers.DIGIT_BITS / Byte.SIZE;
    byte[] bytes = new byte[each * (digits + 2)];
    long low = 0;
    long high = 0;
    for (int k = 0; k < digits + 2; k++) {
      if (k < digits) {
        long word = words[start + 2 * k];
        high += words[start + 2 * k + 1] + carry(low, word, low + word);
        low += word;
      }
      for (int b = 0; b < each; b++) {
        bytes[bytes.length - 1 - k * each - b] = (byte) (low >>> (b * Byte.SIZE));
      }
      low = (low >>> Integers.DIGIT_BITS) | (high << (Long.SIZE - Integers.DIGIT_BITS));
      high >>= Integers.DIGIT_BITS;
    }
    return new BigInteger(bytes);
  }
}
