package eliminant.internal.engine.modular;

/**
 * The fast Fourier transform modulo one of {@link Primes#forTransforms}. It turns a product of
 * polynomials modulo x^n − 1 into n products of residues.
 */
public final class Transform {
  /** Each of those primes is 1 modulo this. */
  public static final int LONGEST = 1 << 22;

  private final Field field;
  private final int length;

  /** Block b of each round, a remainder by x^2m − r², is split by x^m ∓ r for r = roots[b]. */
  private final long[] roots;

  /** For a length that is a power of two. */
  public Transform(Field field, int length) {
    this.field = field;
    this.length = length;
    long order = field.modulus() - 1;
    long generator = field.one();
    while (field.pow(generator, order / 2) == field.one()) {
      generator = field.add(generator, field.one());
    }
    roots = new long[Math.max(1, length / 2)];
    roots[0] = field.one();
    for (int known = 1; known < roots.length; known *= 2) {
      long root = field.pow(generator, order / (4L * known));
      for (int b = 0; b < known; b++) {
        roots[known + b] = field.multiply(roots[b], root);
      }
    }
  }

  /** Replaces coefficients by the values at the roots of unity. */
  public void evaluate(long[] f) {
    for (int half = length / 2; half > 0; half /= 2) {
      Workers.checkpoint();
      for (int start = 0, b = 0; start < length; start += 2 * half, b++) {
        long root = roots[b];
        for (int i = start; i < start + half; i++) {
          long low = f[i];
          long high = field.multiply(f[i + half], root);
          f[i] = field.add(low, high);
          f[i + half] = field.subtract(low, high);
        }
      }
    }
  }

  /** The first coefficients of the polynomial with these values, which are used up. */
  public long[] interpolate(long[] values, int count) {
    for (int half = 1; half < length; half *= 2) {
      Workers.checkpoint();
      for (int start = 0, b = 0; start < length; start += 2 * half, b++) {
        long root = roots[b];
        for (int i = start; i < start + half; i++) {
          long low = values[i];
          long high = values[i + half];
          values[i] = field.add(low, high);
          values[i + half] = field.multiply(low - high, root);
        }
      }
    }
    // With the roots in place of their inverses, the powers of x come out negated.
    long scale = field.inverse(field.of(length));
    long[] f = new long[count];
    for (int k = 0; k < count; k++) {
      f[k] = field.multiply(values[-k & (length - 1)], scale);
    }
    return f;
  }
}
