package eliminant.algebra.internal.factors;

import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldMatrix;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Vandermonde;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A polynomial in x and y modulo a prime: for each power of x, ascending, a polynomial in y. */
final class Bivariate {
  final Field field;
  final long[][] rows;
  private final FieldPolynomials ring;

  /** Takes over the rows. It is unlucky if the last is zero. */
  Bivariate(Field field, long[][] rows) {
    this.field = field;
    this.rows = rows;
    ring = new FieldPolynomials(field);
    Arrays.setAll(rows, i -> FieldPolynomials.trimmed(rows[i]));
    UnluckyPrime.unless(leading().length > 0);
  }

  /** The coefficient of the highest power of x. */
  long[] leading() {
    return rows[rows.length - 1];
  }

  int degreeInY() {
    return Arrays.stream(rows).mapToInt(row -> row.length).max().orElseThrow() - 1;
  }

  Bivariate mapRows(UnaryOperator<long[]> change) {
    return new Bivariate(field, Arrays.stream(rows).map(change).toArray(long[][]::new));
  }

  /** The polynomial in x where y has the given powers. It is unlucky if the degree falls. */
  long[] at(long[] powers) {
    long[] f = new long[rows.length];
    Arrays.setAll(f, i -> ring.value(rows[i], powers));
    UnluckyPrime.unless(f[f.length - 1] != 0);
    return f;
  }

  /** The gcd of the rows. */
  long[] content() {
    long[] content = leading();
    for (int i = 0; i < rows.length - 1 && content.length > 1; i++) {
      content = rows[i].length == 0 ? content : ring.gcd(rows[i], content);
    }
    return content;
  }

  /** The quotient by the content, up to a number. */
  Bivariate primitivePart() {
    long[] content = ring.monic(content());
    return content.length == 1 ? this : mapRows(row -> ring.quotient(row, content));
  }

  /**
   * The gcd with another, or else the quotient of this by that gcd, up to a number. By Brown's
   * method: the results in x, for enough values of y, are given a known leading coefficient and
   * interpolated.
   *
   * @param degree the degree in y of the result
   * @param ratio a random residue, whose powers are the values of y
   */
  Bivariate gcd(Bivariate other, boolean quotient, int degree, long ratio) {
    long[] lead = ring.gcd(leading(), other.leading());
    int count = Math.min(degree + lead.length - 1, degreeInY()) + 1;
    int highest = Math.max(degreeInY(), other.degreeInY());
    long[] nodes = field.powers(ratio, count);
    long[][] values = {};
    for (int j = 0; j < count; j++) {
      long[] powers = field.powers(nodes[j + 1], highest);
      long[] f = at(powers);
      long[] gcd = ring.gcd(f, other.at(powers));
      long[] value = quotient ? ring.quotient(f, gcd) : ring.times(gcd, ring.value(lead, powers));
      values = j == 0 ? new long[value.length][count] : values;
      UnluckyPrime.unless(value.length == values.length);
      for (int i = 0; i < value.length; i++) {
        values[i][j] = value[i];
      }
    }
    long[][] columns = Vandermonde.solve(field, Arrays.copyOf(nodes, count), values);
    long[] own = content();
    long[] shared = own.length == 1 ? own : ring.gcd(own, other.content());
    long[] content = quotient ? ring.quotient(own, shared) : shared;
    Bivariate primitive = new Bivariate(field, FieldMatrix.transposed(columns)).primitivePart();
    return content.length == 1 ? primitive : primitive.mapRows(row -> ring.times(row, content));
  }
}
