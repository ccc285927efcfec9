package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The determinantal subresultant polynomials. */
public final class Subresultant {
  private Subresultant() {}

  /**
   * The subresultant of index j, for 0 ≤ j &lt; min(m, n).
   *
   * <p>Take the first n − j rows of f and the first m − j rows of g in Sylvester's matrix. The
   * coefficient of x^k is their minor on the first m + n − 2j − 1 columns and the column of x^k.
   */
  public static Quotient of(Quotient f, Quotient g, Symbol x, int j) {
    int m = f.degree(x);
    int n = g.degree(x);
    if (Math.min(m, n) < 1) {
      throw new AlgebraException(
          "a subresultant needs two polynomials of degree 1 or more in " + x);
    }
    if (j < 0 || j >= Math.min(m, n)) {
      throw new AlgebraException(
          "the index of the subresultant must be from 0 to "
              + (Math.min(m, n) - 1)
              + ", and it is "
              + j);
    }
    if (j == 0) {
      return Resultant.of(f, g, x);
    }
    Matrix sylvester = Sylvester.matrix(f, g, x);
    int order = m + n - 2 * j;
    List<Quotient> coefficients = new ArrayList<>();
    for (int k = 0; k <= j; k++) {
      int last = m + n - j - 1 - k;
      Matrix minor =
          Matrix.of(
              order,
              order,
              (row, column) ->
                  sylvester.get(row < n - j ? row : row + j, column < order - 1 ? column : last));
      coefficients.add(minor.determinant());
    }
    return Quotient.fromCoefficients(coefficients, x);
  }
}
