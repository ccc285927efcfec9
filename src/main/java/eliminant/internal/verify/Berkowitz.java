package eliminant.internal.verify;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The characteristic polynomial of a small matrix, exactly, by Berkowitz's division-free method.
 *
 * <p>It counts its work and gives up past a fixed amount, so whether a check is exact depends on
 * the claim alone and never on the machine.
 */
public final class Berkowitz {
  private static final int LARGEST_ORDER = 16;

  /** Products of terms: enough for the resultant of two general quartics. */
  private static final long BUDGET = 400_000;

  private final Polynomial[][] rows;
  private long spent;

  private Berkowitz(Polynomial[][] rows) {
    this.rows = rows;
  }

  /** The coefficients of det(tI − M), descending; nothing if they would cost too much. */
  public static Optional<List<Quotient>> characteristic(Matrix matrix) {
    if (matrix.height() > LARGEST_ORDER) {
      return Optional.empty();
    }
    Quotient scale =
        Quotient.of(
            Quotient.commonDenominator(matrix.rows().stream().flatMap(List::stream).toList()));
    Berkowitz run =
        new Berkowitz(
            matrix.rows().stream()
                .map(row -> row.stream().map(e -> e.times(scale).numerator()))
                .map(row -> row.toArray(Polynomial[]::new))
                .toArray(Polynomial[][]::new));
    List<Polynomial> coefficients = List.of(Polynomial.ONE);
    for (int k = 0; k < matrix.height(); k++) {
      coefficients = run.border(coefficients, k);
    }
    List<Quotient> unscaled = new ArrayList<>();
    Polynomial power = Polynomial.ONE;
    for (Polynomial coefficient : coefficients) {
      power = unscaled.isEmpty() ? power : run.times(power, scale.numerator());
      if (run.spent > BUDGET) {
        return Optional.empty();
      }
      unscaled.add(Quotient.of(coefficient, power));
    }
    return Optional.of(unscaled);
  }

  static Optional<Quotient> determinant(Matrix matrix) {
    int n = matrix.height();
    return characteristic(matrix).map(c -> n % 2 == 0 ? c.get(n) : c.get(n).negate());
  }

  /** From the polynomial of the leading k × k block A to that of the next, with row R, column S. */
  private List<Polynomial> border(List<Polynomial> before, int k) {
    // The multiplier is 1, −a_kk, −RS, −RAS, −RA²S, …
    List<Polynomial> multiplier = new ArrayList<>(List.of(Polynomial.ONE, rows[k][k].negate()));
    List<Polynomial> column = new ArrayList<>();
    for (int i = 0; i < k; i++) {
      column.add(rows[i][k]);
    }
    for (int power = 0; power < k; power++) {
      multiplier.add(dot(rows[k], column).negate());
      List<Polynomial> next = new ArrayList<>();
      for (int i = 0; i < k && power < k - 1; i++) {
        next.add(dot(rows[i], column));
      }
      column = next;
    }
    List<Polynomial> after = new ArrayList<>();
    for (int i = 0; i <= k + 1; i++) {
      List<Polynomial> products = new ArrayList<>();
      for (int j = 0; j <= Math.min(i, k); j++) {
        products.add(times(multiplier.get(i - j), before.get(j)));
      }
      after.add(Polynomial.sum(products));
    }
    return after;
  }

  private Polynomial dot(Polynomial[] row, List<Polynomial> column) {
    List<Polynomial> products = new ArrayList<>();
    for (int j = 0; j < column.size(); j++) {
      products.add(times(row[j], column.get(j)));
    }
    return Polynomial.sum(products);
  }

  /** The product; once the budget is spent, a zero that lets the loops run out at no cost. */
  private Polynomial times(Polynomial f, Polynomial g) {
    spent += weight(f) * weight(g);
    return spent > BUDGET ? Polynomial.ZERO : f.times(g);
  }

  /** The number of terms, a very long coefficient counting as several. */
  private static long weight(Polynomial f) {
    return f.isZero() ? 0 : f.termCount() * (1L + f.numerator(0).bitLength() / 512);
  }
}
