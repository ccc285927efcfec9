package eliminant.algebra;

import java.math.BigInteger;

/** Non-zero integer terms in descending order, with the monomials of a {@link Packing}. */
final class PackedTerms {
  final long[] keys;
  final BigInteger[] coefficients;

  /** The low word of each coefficient, which is all of it if {@link #bits} is below 64. */
  final long[] words;

  /** The length of the longest coefficient. */
  final int bits;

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
}
