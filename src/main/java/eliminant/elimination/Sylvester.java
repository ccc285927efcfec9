package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;

/** Sylvester's matrix of two polynomials. */
public final class Sylvester {
  private Sylvester() {}

  /** The matrix of non-zero f and g in x: the rows of f first, powers descending. */
  public static Matrix matrix(Quotient f, Quotient g, Symbol x) {
    if (f.isZero() || g.isZero()) {
      throw new AlgebraException(
          "the zero polynomial has no degree, and so no Sylvester matrix",
          "its resultant with any polynomial is 0");
    }
    List<Quotient> a = f.coefficients(x);
    List<Quotient> b = g.coefficients(x);
    int m = a.size() - 1;
    int n = b.size() - 1;
    return Matrix.of(
        m + n, m + n, (i, j) -> i < n ? Coefficients.at(a, m + i - j) : Coefficients.at(b, i - j));
  }
}
