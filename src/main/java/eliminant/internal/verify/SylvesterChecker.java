package eliminant.internal.verify;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Checks Sylvester's matrix against the polynomials that its rows stand for. */
public final class SylvesterChecker {
  private SylvesterChecker() {}

  public static Evidence check(Quotient f, Quotient g, Symbol x, Matrix claimed) {
    Rejection.unless(!f.isZero() && !g.isZero(), "the zero polynomial has no Sylvester matrix");
    Rejection.unless(
        claimed.height() == f.degree(x) + g.degree(x) && claimed.equals(matrix(f, g, x)),
        "its rows are not the multiples of the two polynomials");
    return Evidence.exact("each row holds one of the two polynomials times a power of " + x);
  }

  static Matrix matrix(Quotient f, Quotient g, Symbol x) {
    List<Quotient> rows = multiples(f, g, x, 0);
    return descending(rows, x, rows.size());
  }

  /** x^(n−j−1)·f, …, f, then x^(m−j−1)·g, …, g. */
  static List<Quotient> multiples(Quotient f, Quotient g, Symbol x, int j) {
    List<Quotient> rows = new ArrayList<>();
    for (int k = g.degree(x) - j - 1; k >= 0; k--) {
      rows.add(f.times(Quotient.of(x).pow(k)));
    }
    for (int k = f.degree(x) - j - 1; k >= 0; k--) {
      rows.add(g.times(Quotient.of(x).pow(k)));
    }
    return rows;
  }

  /** The coefficients of each polynomial, from x^(width−1) down. */
  static Matrix descending(List<Quotient> polynomials, Symbol x, int width) {
    Matrix ascending = ascending(polynomials, x, width);
    return Matrix.of(polynomials.size(), width, (i, j) -> ascending.get(i, width - 1 - j));
  }

  /** The coefficients of each polynomial, from x^0 up to x^(width−1). */
  static Matrix ascending(List<Quotient> polynomials, Symbol x, int width) {
    List<List<Quotient>> rows = polynomials.stream().map(p -> p.coefficients(x)).toList();
    return Matrix.of(
        rows.size(), width, (i, j) -> j < rows.get(i).size() ? rows.get(i).get(j) : Quotient.ZERO);
  }
}
