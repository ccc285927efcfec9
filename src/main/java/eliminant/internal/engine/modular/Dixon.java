package eliminant.internal.engine.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/**
 * A divisor of the determinant of an integer matrix, which is usually nearly all of it: the
 * denominator of one unknown of a linear system. Dixon's method solves that modulo a high power of
 * one prime, with quadratic work for each digit, where a determinant takes cubic work for each
 * prime.
 */
public final class Dixon {
  private Dixon() {}

  /**
   * The divisor; 1 if the method does not apply.
   *
   * @param matrix the absolute values in each row must sum to less than 2^61
   * @param bits Hadamard's bound on the determinant, by rows
   */
  public static BigInteger divisor(long[][] matrix, int bits) {
    int n = matrix.length;
    Field field = Primes.get(0);
    long[][] both = new long[n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        both[i][j] = field.of(matrix[i][j]);
      }
      both[i][n + i] = field.one();
    }
    Gauss gauss = new Gauss(field, both);
    if (gauss.pivots().get(n - 1) >= n) {
      return BigInteger.ONE;
    }
    FieldMatrix inverse = new FieldMatrix(field, gauss.reduced());
    // With a right-hand side of zeros and ones, Cramer's numerator is below this bound too.
    int most = bits + n;
    Random random = new Random(0);
    long[] rest = new long[n];
    Arrays.setAll(rest, i -> random.nextInt(2));
    BigInteger prime = BigInteger.valueOf(field.modulus());
    long exactly = prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    BigInteger first = BigInteger.ZERO;
    BigInteger modulus = BigInteger.ONE;
    while (modulus.bitLength() < 2 * most + Long.SIZE) {
      long[] digits = inverse.times(Arrays.stream(rest).map(field::of).toArray());
      Arrays.setAll(digits, j -> field.toLong(digits[j]));
      first = first.add(modulus.multiply(BigInteger.valueOf(digits[0])));
      modulus = modulus.multiply(prime);
      // The quotient by the prime fits a word, so it can be found from the last word alone.
      for (int i = 0; i < n; i++) {
        long low = rest[i];
        for (int j = 0; j < n; j++) {
          low -= matrix[i][j] * digits[j];
        }
        rest[i] = low * exactly;
      }
    }
    // Only one fraction within the bounds has this residue.
    return Integers.fraction(first, modulus)
        .filter(f -> f.above().bitLength() <= most && f.below().bitLength() <= most)
        .map(Integers.Fraction::below)
        .orElse(BigInteger.ONE);
  }
}
