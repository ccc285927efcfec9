package eliminant.internal.engine.modular;

import java.util.Arrays;

/**
 * Between linearly recurrent sequences modulo a prime and their polynomials. A sequence s stands
 * for the series Σ s_k·t^(−k−1), which is a numerator over a monic polynomial in t.
 */
public record Recurrences(Field field) {
  /** The least such polynomial, if its degree is at most half the length: by Berlekamp–Massey. */
  public long[] minimalPolynomial(long[] sequence) {
    long[] backwards = FieldPolynomials.reversed(sequence);
    long[] current = new long[sequence.length + 1];
    current[0] = field.one();
    long[] before = {field.one()};
    long inverseOfLastMiss = field.one();
    int degree = 0;
    int gap = 1;
    for (int k = 0; k < sequence.length; k++, gap++) {
      Workers.checkpoint();
      long miss = field.dot(current, 0, backwards, sequence.length - 1 - k, degree + 1);
      if (miss != 0) {
        long[] correction = before;
        long factor = field.multiply(miss, inverseOfLastMiss);
        int shift = gap;
        if (2 * degree <= k) {
          before = Arrays.copyOf(current, degree + 1);
          inverseOfLastMiss = field.inverse(miss);
          degree = k + 1 - degree;
          gap = 0;
        }
        field.subtractMultiple(current, shift, factor, correction, 0, correction.length);
      }
    }
    return FieldPolynomials.reversed(Arrays.copyOf(current, degree + 1));
  }

  /** The numerator over a polynomial of degree n, from the first n terms. */
  public long[] numerator(long[] sequence, long[] polynomial) {
    long[] numerator = new long[polynomial.length - 1];
    for (int k = 0; k < numerator.length; k++) {
      numerator[k] = field.dot(polynomial, k + 1, sequence, 0, numerator.length - k);
    }
    return FieldPolynomials.trimmed(numerator);
  }

  /** The polynomial of degree n whose roots have the given sums of powers 0 to n, after Newton. */
  public long[] fromPowerSums(long[] sums) {
    int n = sums.length - 1;
    long[] f = new long[n + 1];
    f[n] = field.one();
    for (int k = 1; k <= n; k++) {
      Workers.checkpoint();
      f[n - k] = field.multiply(field.dot(f, n - k + 1, sums, 1, k), field.inverse(field.of(-k)));
    }
    return f;
  }

  /**
   * The product of t − g(r) over the roots r of a monic polynomial of higher degree than g.
   *
   * <p>It sums the powers of g by Shoup's baby and giant steps: with m about the square root of the
   * degree, the sum of g^(im + j) is the form h ↦ Σ g^(im)·h, applied to g^j.
   */
  public long[] valuesAtRoots(long[] g, long[] modulus) {
    if (Arrays.equals(g, new long[] {0, field.one()})) {
      return modulus;
    }
    int n = modulus.length - 1;
    long[][] babies = new long[(int) Math.sqrt(n) + 1][];
    FieldMatrix byG = new FieldMatrix(field, FieldMatrix.transposed(multiples(g, modulus)));
    long[] power = new long[n];
    power[0] = field.one();
    for (int j = 0; j < babies.length; j++) {
      babies[j] = power;
      power = byG.times(power);
    }
    FieldMatrix giant = new FieldMatrix(field, multiples(power, modulus));
    long[] form = powerSums(modulus);
    long[] sums = new long[n + 1];
    for (int k = 0; k <= n; k++) {
      form = k > 0 && k % babies.length == 0 ? giant.times(form) : form;
      sums[k] = field.dot(form, babies[k % babies.length], n);
    }
    return fromPowerSums(sums);
  }

  /** The sums of the powers of the roots of a monic polynomial, below its degree. */
  private long[] powerSums(long[] f) {
    int n = f.length - 1;
    long[] sums = new long[n];
    for (int k = 0; k < n; k++) {
      long own = field.multiply(f[n - k], field.of(n - k));
      sums[k] = field.subtract(own, field.dot(f, n - k, sums, 0, k));
    }
    return sums;
  }

  /** Row i is t^i·g modulo the monic polynomial. */
  private long[][] multiples(long[] g, long[] modulus) {
    int n = modulus.length - 1;
    long[][] rows = new long[n][];
    rows[0] = Arrays.copyOf(g, n);
    for (int i = 1; i < n; i++) {
      rows[i] = new long[n];
      System.arraycopy(rows[i - 1], 0, rows[i], 1, n - 1);
      field.subtractMultiple(rows[i], rows[i - 1][n - 1], modulus, 0, n);
    }
    return rows;
  }
}
