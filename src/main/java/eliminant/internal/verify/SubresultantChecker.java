package eliminant.internal.verify;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;

/** Checks a subresultant against one determinant whose last column holds whole polynomials. */
public final class SubresultantChecker {
  private SubresultantChecker() {}

  public static Evidence check(Quotient f, Quotient g, Symbol x, int j, Quotient claimed) {
    int m = f.degree(x);
    int n = g.degree(x);
    Rejection.unless(j >= 0 && j < Math.min(m, n), "there is no subresultant of that index");
    if (j == 0) {
      return ResultantChecker.check(f, g, x, claimed);
    }
    List<Quotient> multiples = SylvesterChecker.multiples(f, g, x, j);
    Matrix coefficients = SylvesterChecker.descending(multiples, x, m + n - j);
    int order = multiples.size();
    Matrix matrix =
        Matrix.of(
            order, order, (i, k) -> k < order - 1 ? coefficients.get(i, k) : multiples.get(i));
    return Determinants.evidence(
        Determinants.confirm(matrix, claimed, "it disagrees with the determinant that defines it"),
        "equals the determinant whose last column holds the multiples of the two polynomials");
  }
}
