package eliminant.algebra;

import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.Arrays;

/** Non-zero integer terms in descending order, with the monomials of a {@link Packing}. */
final class PackedTerms {
  final long[] keys;
  final BigInteger[] coefficients;

  /** The low word of each coefficient, which is all of it if {@link #bits} is below 64. */
  final long[] words;

  /** The length of the longest coefficient. */
  final int bits;

  // These are made when first needed, possibly by two threads at once.
  private volatile int[] places = {};
  private volatile long[][] digits = {};

  PackedTerms(long[] keys, BigInteger[] coefficients) {
    this.keys = keys;
    this.coefficients = coefficients;
    words = new long[coefficients.length];
    int longest = 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = coefficients[i].longValue();
      longest = Math.max(longest, coefficients[i].bitLength());
    }
    bits = longest;
  }

  int count() {
    return words.length;
  }

  /** The keys, where they are small enough to be places in an array. */
  int[] places() {
    int[] known = places;
    if (known.length == 0) {
      known = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
      places = known;
    }
    return known;
  }

  /** How many digits the longest coefficient has. */
  int digitCount() {
    return bits / Integers.DIGIT_BITS + 1;
  }

  /** Row k has digit k of each coefficient, the lowest first; see {@link Integers#digits}. */
  long[][] digits() {
    long[][] known = digits;
    if (known.length == 0) {
      known = new long[digitCount()][count()];
      for (int i = 0; i < count(); i++) {
        long[] own = Integers.digits(coefficients[i]);
        for (int k = 0; k < own.length; k++) {
          known[k][i] = own[own.length - 1 - k];
        }
      }
      digits = known;
    }
    return known;
  }
}
