package eliminant.algebra;

import java.util.List;

/** Clears a matrix of denominators, and picks the method for its determinant. */
final class Determinant {
  private Determinant() {}

  static Quotient of(Matrix matrix) {
    Polynomial scale = Polynomial.ONE;
    for (List<Quotient> row : matrix.rows()) {
      scale = scale.times(Quotient.commonDenominator(row));
    }
    return Quotient.of(new Bareiss(clearDenominators(matrix)).determinant(), scale);
  }

  /** The rows, each multiplied by its common denominator. */
  static Polynomial[][] clearDenominators(Matrix matrix) {
    Polynomial[][] rows = new Polynomial[matrix.height()][];
    for (int i = 0; i < rows.length; i++) {
      List<Quotient> row = matrix.rows().get(i);
      Quotient scale = Quotient.of(Quotient.commonDenominator(row));
      rows[i] = row.stream().map(e -> e.times(scale).numerator()).toArray(Polynomial[]::new);
    }
    return rows;
  }
}
