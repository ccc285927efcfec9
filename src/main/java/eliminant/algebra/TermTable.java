package eliminant.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A running sum of terms with packed monomials, in an open-addressed table.
 *
 * <p>Each coefficient is a word plus a big integer, so that small products allocate nothing.
 */
final class TermTable {
  private static final long EMPTY = -1;

  /** Products of two numbers of at most this many bits in all are added as words. */
  private static final int WORD_PRODUCT_BITS = 61;

  private long[] keys;
  private long[] words;
  private BigInteger[] overflows;
  private int size;

  TermTable() {
    keys = new long[16];
    words = new long[16];
    overflows = new BigInteger[16];
    Arrays.fill(keys, EMPTY);
    Arrays.fill(overflows, BigInteger.ZERO);
  }

  /** Adds the product of the numerators of f and g, whose packed monomials are given. */
  void addProduct(Polynomial f, long[] left, Polynomial g, long[] right) {
    int rightBits = 0;
    long[] rightWords = new long[right.length];
    for (int j = 0; j < right.length; j++) {
      rightBits = Math.max(rightBits, g.numerator(j).bitLength());
      rightWords[j] = g.numerator(j).longValue();
    }
    for (int i = 0; i < left.length; i++) {
      Limits.checkpoint();
      BigInteger factor = f.numerator(i);
      Limits.checkBits(factor.bitLength() + rightBits - 1L);
      if (factor.bitLength() + rightBits <= WORD_PRODUCT_BITS) {
        addWords(left[i], factor.longValue(), right, rightWords);
      } else {
        for (int j = 0; j < right.length; j++) {
          Limits.checkpoint();
          int at = slot(left[i] + right[j]);
          overflows[at] = overflows[at].add(factor.multiply(g.numerator(j)));
        }
      }
    }
  }

  private void addWords(long key, long factor, long[] right, long[] rightWords) {
    for (int j = 0; j < right.length; j++) {
      int at = slot(key + right[j]);
      long sum = words[at] + factor * rightWords[j];
      if (Math.abs(sum) > 1L << WORD_PRODUCT_BITS) {
        overflows[at] = overflows[at].add(BigInteger.valueOf(sum));
        sum = 0;
      }
      words[at] = sum;
    }
  }

  /** The sum over a positive denominator. */
  Polynomial over(BigInteger denominator, Packing packing) {
    long[] negated = new long[size];
    int count = 0;
    for (int at = 0; at < keys.length; at++) {
      if (words[at] != 0) {
        overflows[at] = overflows[at].add(BigInteger.valueOf(words[at]));
        words[at] = 0;
      }
      if (overflows[at].signum() != 0) {
        negated[count++] = -keys[at];
      }
    }
    Arrays.sort(negated, 0, count);
    long[] descending = new long[count];
    BigInteger[] numerators = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      descending[i] = -negated[i];
      numerators[i] = overflows[find(descending[i])];
    }
    return Polynomial.ofSorted(
        packing.symbols(), packing.unpack(descending), numerators, denominator);
  }

  private int find(long key) {
    int mask = keys.length - 1;
    int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (keys[at] != key && keys[at] != EMPTY) {
      at = (at + 1) & mask;
    }
    return at;
  }

  private int slot(long key) {
    int at = find(key);
    if (keys[at] == EMPTY) {
      if (2 * ++size > keys.length) {
        grow();
        at = find(key);
      }
      keys[at] = key;
    }
    return at;
  }

  private void grow() {
    Limits.checkTerms(size);
    long[] oldKeys = keys;
    long[] oldWords = words;
    BigInteger[] oldOverflows = overflows;
    keys = new long[2 * oldKeys.length];
    words = new long[keys.length];
    overflows = new BigInteger[keys.length];
    Arrays.fill(keys, EMPTY);
    Arrays.fill(overflows, BigInteger.ZERO);
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != EMPTY) {
        int at = find(oldKeys[old]);
        keys[at] = oldKeys[old];
        words[at] = oldWords[old];
        overflows[at] = oldOverflows[old];
      }
    }
  }
}
