package eliminant.algebra.internal.factors;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The factors of a square-free polynomial f modulo a small prime p, by Berlekamp's method.
 *
 * <p>The v with v^p = v modulo f are those that are constant modulo each factor, and form a space
 * with one dimension for each. Its equations are held as doubles, whose sums are exact at this
 * size, need no reduction on the way, and use vector instructions.
 */
final class Berlekamp {
  /** With these limits, n·p² is exact as a double. */
  static final int LARGEST_PRIME = 1 << 20;

  static final int HIGHEST_DEGREE = 8000;

  final Field field;
  private final FieldPolynomials ring;
  private final long[] f;
  private final double p;

  /** The equation whose first entry is a 1 in each column, if there is one. */
  private final double[][] pivots;

  private int count;

  Berlekamp(Field field, long[] monic) {
    this.field = field;
    ring = new FieldPolynomials(field);
    f = monic;
    p = (double) field.modulus();
    int n = f.length - 1;
    pivots = new double[n][0];
    count = n;
    for (double[] equation : equations(n)) {
      Limits.checkpoint();
      eliminate(equation);
    }
  }

  /** The number of factors. */
  int count() {
    return count;
  }

  /** Column i holds x^(ip) − x^i modulo f. */
  private double[][] equations(int n) {
    double[][] equations = new double[n][n];
    double[] modulus = Arrays.stream(f).mapToDouble(field::toLong).toArray();
    double[] power = new double[n];
    power[0] = 1;
    // Multiplying by x^p costs p shifts, or about as much as n of them for a product.
    long[] frobenius = p > 2 * n ? ring.powerModulo(new long[] {0, field.one()}, (long) p, f) : f;
    for (int i = 0; i < n; i++) {
      Limits.checkpoint();
      for (int j = 0; j < n; j++) {
        power[j] = reduced(power[j]);
        equations[j][i] = i == j ? power[j] - 1 : power[j];
      }
      if (p > 2 * n) {
        long[] residues = Arrays.stream(power).mapToLong(c -> field.of((long) c)).toArray();
        long[] next = Arrays.copyOf(ring.timesModulo(residues, frobenius, f), n);
        Arrays.setAll(power, j -> (double) field.toLong(next[j]));
      }
      for (int shift = 0; p <= 2 * n && shift < p; shift++) {
        double top = reduced(power[n - 1]);
        System.arraycopy(power, 0, power, 1, n - 1);
        power[0] = 0;
        subtract(power, top, modulus, 0);
      }
    }
    return equations;
  }

  private void eliminate(double[] equation) {
    for (int column = 0; column < equation.length; column++) {
      double lead = reduced(equation[column]);
      if (lead != 0 && pivots[column].length > 0) {
        subtract(equation, lead, pivots[column], column);
      } else if (lead != 0) {
        double inverse = (double) field.toLong(field.inverse(field.of((long) lead)));
        for (int j = column; j < equation.length; j++) {
          equation[j] = reduced(reduced(equation[j]) * inverse);
        }
        pivots[column] = equation;
        count--;
        return;
      }
    }
  }

  private static void subtract(double[] target, double factor, double[] source, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] -= factor * source[j];
    }
  }

  private double reduced(double integer) {
    return integer - p * Math.rint(integer / p);
  }

  /** The monic factors. A random v is a square modulo about half of them, which a gcd finds. */
  List<long[]> factors() {
    Random random = new Random(0);
    List<long[]> factors = List.of(f);
    while (factors.size() < count) {
      long[] v = solution(random);
      List<long[]> finer = new ArrayList<>();
      for (long[] g : factors) {
        long[] rest = ring.remainder(v, g);
        long[] part = g;
        if (rest.length > 1) {
          long[] sign = ring.powerModulo(rest, field.modulus() / 2, g).clone();
          sign[0] = field.subtract(sign[0], field.one());
          part = ring.gcd(g, FieldPolynomials.trimmed(sign));
        }
        Stream.of(part, ring.quotient(g, part)).filter(h -> h.length > 1).forEach(finer::add);
      }
      factors = finer;
    }
    return factors;
  }

  private long[] solution(Random random) {
    double[] v = new double[pivots.length];
    for (int column = v.length - 1; column >= 0; column--) {
      double sum = pivots[column].length == 0 ? random.nextInt((int) p) : 0;
      for (int j = column + 1; j < pivots[column].length; j++) {
        sum -= pivots[column][j] * v[j];
      }
      v[column] = reduced(sum);
    }
    return FieldPolynomials.trimmed(Arrays.stream(v).mapToLong(c -> field.of((long) c)).toArray());
  }
}
