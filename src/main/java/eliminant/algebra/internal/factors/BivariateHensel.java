package eliminant.algebra.internal.factors;

import eliminant.algebra.Limits;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Newton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lifts the factors of f(x, 0) to those of f(x, y) modulo a prime, one power of y at a time.
 *
 * <p>The factors are monic in x, with power series in y as coefficients. They are multiplied at the
 * points x = 0, 1, 2, …, so that a step is quadratic in the degrees and not cubic.
 */
final class BivariateHensel {
  private final Field field;
  private final FieldPolynomials ring;
  private final Bivariate f;
  private final int length;
  private final long[][] starts;

  /** For each factor, the inverse modulo it of the rest of f(x, 0). */
  private final long[][] inverses;

  /** The powers of each point. */
  private final long[][] powers;

  /** For each factor and power of y, its polynomial in x. */
  private final long[][][] factors;

  /** For each factor and point, its series, backwards. */
  private final long[][][] values;

  /** For each k and point, the series of the leading coefficient times the first k factors. */
  private final long[][][] products;

  private BivariateHensel(Bivariate f, List<long[]> known) {
    this.f = f;
    field = f.field;
    ring = new FieldPolynomials(field);
    length = f.degreeInY() + 1;
    int points = f.rows.length - 1;
    starts = known.stream().map(ring::monic).toArray(long[][]::new);
    long[] whole = coefficient(0);
    UnluckyPrime.unless(whole[points] != 0);
    inverses = new long[starts.length][];
    for (int i = 0; i < starts.length; i++) {
      Optional<long[]> inverse = ring.inverse(ring.quotient(whole, starts[i]), starts[i]);
      UnluckyPrime.unless(inverse.isPresent());
      inverses[i] = inverse.orElseThrow();
    }
    powers = new long[points][];
    Arrays.setAll(powers, m -> field.powers(field.of(m), points));
    factors = new long[starts.length][length][];
    values = new long[starts.length][points][length];
    products = new long[starts.length + 1][points][length];
    Arrays.fill(products[0], Arrays.copyOf(f.leading(), length));
    for (int i = 0; i < starts.length; i++) {
      factors[i][0] = starts[i];
      for (int m = 0; m < points; m++) {
        values[i][m][length - 1] = ring.value(starts[i], powers[m]);
        products[i + 1][m][0] = field.multiply(products[i][m][0], values[i][m][length - 1]);
      }
    }
  }

  /**
   * The factors of f, which has none free of x, each up to a number. It is unlucky if they are
   * fewer than the known ones.
   *
   * @param known coprime factors of f where y has the given value
   */
  static List<Bivariate> factors(Bivariate f, long value, List<long[]> known) {
    FieldPolynomials ring = new FieldPolynomials(f.field);
    BivariateHensel lifting =
        new BivariateHensel(f.mapRows(row -> ring.shifted(row, value)), known);
    for (int k = 1; k < lifting.length; k++) {
      lifting.addPower(k);
    }
    List<Bivariate> factors = IntStream.range(0, known.size()).mapToObj(lifting::factor).toList();
    UnluckyPrime.unless(factors.stream().mapToInt(Bivariate::degreeInY).sum() == f.degreeInY());
    long back = f.field.negate(value);
    return factors.stream().map(g -> g.mapRows(row -> ring.shifted(row, back))).toList();
  }

  /** The coefficient of y^k in f, with any zeros at its top. */
  private long[] coefficient(int k) {
    return Arrays.stream(f.rows).mapToLong(row -> k < row.length ? row[k] : 0).toArray();
  }

  private void addPower(int k) {
    long[] wanted = coefficient(k);
    long[] error = new long[powers.length];
    for (int m = 0; m < error.length; m++) {
      Limits.checkpoint();
      for (int i = 0; i < starts.length; i++) {
        products[i + 1][m][k] = field.dot(products[i][m], 1, values[i][m], length - k, k);
      }
      error[m] = field.subtract(ring.value(wanted, powers[m]), products[starts.length][m][k]);
    }
    Newton.interpolate(field, error);
    long[] carried = new long[powers.length];
    for (int i = 0; i < starts.length; i++) {
      long[] rest = ring.remainder(FieldPolynomials.trimmed(error), starts[i]);
      factors[i][k] = ring.timesModulo(rest, inverses[i], starts[i]);
      for (int m = 0; m < powers.length; m++) {
        long value = ring.value(factors[i][k], powers[m]);
        values[i][m][length - 1 - k] = value;
        carried[m] =
            field.add(
                field.multiply(carried[m], values[i][m][length - 1]),
                field.multiply(products[i][m][0], value));
        products[i + 1][m][k] = field.add(products[i + 1][m][k], carried[m]);
      }
    }
  }

  /** Times the leading coefficient of f, a true factor is a polynomial of no higher degree. */
  private Bivariate factor(int i) {
    long[][] rows = new long[starts[i].length][];
    for (int power = 0; power < rows.length; power++) {
      long[] series = new long[length];
      for (int k = 0; k < length; k++) {
        series[k] = power < factors[i][k].length ? factors[i][k][power] : 0;
      }
      rows[power] = Arrays.copyOf(ring.times(series, f.leading()), length);
    }
    return new Bivariate(field, rows).primitivePart();
  }
}
