package eliminant.internal.engine.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The resultant of two long integer polynomials, by Euclid's algorithm modulo 26-bit primes.
 *
 * <p>Residues are doubles between about −p/2 and p/2, so that a sum of three products is exact.
 * That takes more primes than {@link EuclidResultant}, but the compiler turns the loops into vector
 * instructions. Degrees are formal here too, so no prime is unlucky.
 */
public final class FloatingResultant {
  /** Adding this and taking it away again rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int DIGIT_BITS = 26;

  /** Measured: with fewer coefficients than this, entering each loop costs more than it saves. */
  private static final int LEAST_DEGREE = 100;

  private final double p;
  private final double reciprocal;

  private FloatingResultant(long p) {
    this.p = p;
    reciprocal = 1.0 / p;
  }

  /** Whether it is the quicker way for degrees m ≥ n. */
  public static boolean suits(int m, int n) {
    return n >= LEAST_DEGREE && m <= 2 * n;
  }

  /** The resultant of ascending coefficients, f no shorter than g, given a bound on its bits. */
  public static BigInteger of(List<BigInteger> f, List<BigInteger> g, long bits) {
    List<Field> fields = Primes.smallCovering(bits);
    double[][] first = digits(f);
    double[][] second = digits(g);
    List<Long> residues =
        Workers.map(
            fields.size(),
            0.3 * fields.size() * f.size() * g.size(),
            i -> {
              FloatingResultant modulo = new FloatingResultant(fields.get(i).modulus());
              return modulo.resultant(fields.get(i), modulo.image(first), modulo.image(second));
            });
    return new Crt(fields).lift(residues.stream().mapToLong(Long::longValue).toArray());
  }

  /** Row k holds a digit of each coefficient, with its sign; the highest digits come first. */
  private static double[][] digits(List<BigInteger> f) {
    int count = f.stream().mapToInt(BigInteger::bitLength).max().orElseThrow() / DIGIT_BITS + 1;
    double[][] rows = new double[count][f.size()];
    for (int i = 0; i < f.size(); i++) {
      BigInteger rest = f.get(i).abs();
      for (int k = count - 1; rest.signum() > 0; k--, rest = rest.shiftRight(DIGIT_BITS)) {
        rows[k][i] = f.get(i).signum() * (rest.intValue() & ((1 << DIGIT_BITS) - 1));
      }
    }
    return rows;
  }

  private double[] image(double[][] digits) {
    double[] image = new double[digits[0].length];
    for (double[] row : digits) {
      combine(reduce(1 << DIGIT_BITS), image, 1, row, 0, row, image.length);
    }
    return image;
  }

  private long resultant(Field field, double[] first, double[] second) {
    double[] f = first;
    double[] g = second;
    double[] shifted = new double[f.length];
    int m = f.length - 1;
    int n = g.length - 1;
    double above = 1;
    // A step multiplies the resultant by its scale to the power n − 1: one factor as n falls to 1.
    double scales = 1;
    double below = 1;
    for (int level = n; ; ) {
      for (; level > Math.max(1, Math.min(m, n)); level--) {
        below = reduce(below * scales);
      }
      if (m == 0 || n == 0) {
        break;
      }
      Workers.checkpoint();
      double lead = g[n];
      if (lead == 0) {
        above = reduce(above * f[m]);
        n--;
      } else if (m < n) {
        double[] lower = f;
        f = g;
        g = lower;
        int degree = m;
        m = n;
        n = degree;
        above = (m & n & 1) == 0 ? above : -above;
      } else {
        // A loop that reads an array at two offsets is not given vector instructions.
        Arrays.fill(shifted, 0, m - n, 0);
        System.arraycopy(g, 0, shifted, m - n, n);
        if (m == n + 1) {
          double square = reduce(lead * lead);
          double constant = reduce(g[n - 1] * f[m] - f[n] * lead);
          combine(square, f, constant, g, reduce(-f[m] * lead), shifted, n);
          scales = reduce(scales * square);
          m -= 2;
        } else {
          combine(lead, f, -f[m], shifted, 0, shifted, m);
          scales = reduce(scales * lead);
          above = n % 2 == 0 ? above : -above;
          m--;
        }
      }
    }
    long last = n == 0 ? field.pow(field.of((long) g[0]), m) : field.pow(field.of((long) f[0]), n);
    long inverse = field.inverse(field.of((long) below));
    return field.multiply(field.multiply(field.of((long) above), last), inverse);
  }

  /** Replaces f[i] by the residue of u·f[i] + v·g[i] + w·h[i], for i below the length. */
  private void combine(
      double u, double[] f, double v, double[] g, double w, double[] h, int length) {
    double modulus = p;
    double inverse = reciprocal;
    for (int i = 0; i < length; i++) {
      double sum = u * f[i] + v * g[i] + w * h[i];
      f[i] = sum - (sum * inverse + ROUNDER - ROUNDER) * modulus;
    }
  }

  private double reduce(double whole) {
    return whole - (whole * reciprocal + ROUNDER - ROUNDER) * p;
  }
}
