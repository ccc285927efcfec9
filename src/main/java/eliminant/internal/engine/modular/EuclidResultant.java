package eliminant.internal.engine.modular;

import java.util.Arrays;

/**
 * The resultant modulo a prime, by Euclid's algorithm.
 *
 * <p>Degrees are formal: a leading coefficient may be zero, and the result is still the Sylvester
 * determinant of that size. So no prime and no evaluation point is ever unlucky.
 */
public final class EuclidResultant {
  private EuclidResultant() {}

  /** The resultant of polynomials given by ascending residues; both arrays are overwritten. */
  public static long of(Field field, long[] first, long[] second) {
    long[] f = first;
    long[] g = second;
    int m = f.length - 1;
    int n = g.length - 1;
    long above = field.one();
    long below = field.one();
    while (m > 0 && n > 0) {
      long lead = field.reduce(g[n]);
      if (lead == 0) {
        above = field.multiply(f[m], above);
        n--;
      } else if (m < n) {
        long[] lower = f;
        f = g;
        g = lower;
        int degree = m;
        m = n;
        n = degree;
        above = (m & n & 1) == 0 ? above : field.negate(above);
      } else if (m == n + 1) {
        // The usual step, with no inversion: f becomes lead²·f − (q1·x + q0)·g, which multiplies
        // the resultant by lead^2n; dropping two formal degrees gives lead² back.
        Workers.checkpoint();
        long square = field.multiply(lead, lead);
        long top = field.reduce(f[m]);
        long minusQ0 = field.subtract(field.multiply(g[n - 1], top), field.multiply(f[n], lead));
        field.combineUnreduced(square, f, minusQ0, field.negate(field.multiply(top, lead)), g, n);
        below = field.multiply(below, field.pow(square, n - 1));
        m = n - 1;
      } else {
        divide(field, f, m, g, n);
        above = field.multiply(above, field.pow(n % 2 == 0 ? lead : field.negate(lead), m - n + 1));
        m = n - 1;
      }
    }
    long last = n == 0 ? field.pow(field.reduce(g[0]), m) : field.pow(field.reduce(f[0]), n);
    return field.multiply(field.multiply(above, last), field.inverse(below));
  }

  /** Leaves the remainder of f by g in the first n entries of f. */
  private static void divide(Field field, long[] f, int m, long[] g, int n) {
    Arrays.setAll(f, i -> field.reduce(f[i]));
    long inverse = field.inverse(field.reduce(g[n]));
    for (int top = m; top >= n; top--) {
      Workers.checkpoint();
      long quotient = field.multiply(f[top], inverse);
      for (int i = 0; i < n && quotient != 0; i++) {
        f[top - n + i] = field.subtract(f[top - n + i], field.multiply(g[i], quotient));
      }
    }
  }
}
