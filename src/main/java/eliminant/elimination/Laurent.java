package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.systems.InLastUnknown;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.QuotientRing;
import eliminant.internal.engine.systems.Residues;
import java.util.List;
import java.util.Optional;

/**
 * Laurent's elimination, step by step: the remainders (2), the final equation R = 0 in the last
 * unknown, the other unknowns as polynomials in it, and the matrix (5), whose determinant is the
 * resultant S. {@link SymmetricFunctions} has the general case, which needs none of his hypotheses.
 */
public final class Laurent {
  private Laurent() {}

  /**
   * His equations (2): row i holds the remainder of x^i·f on division by g, powers ascending, for i
   * below the degree of g.
   *
   * @throws AlgebraException unless both are polynomials in x, and g has degree 1 or more
   */
  public static Matrix remainders(Quotient f, Quotient g, Symbol x) {
    f.requirePolynomialIn(x);
    if (g.degree(x) < 1) {
      throw new AlgebraException("the divisor g needs degree 1 or more in " + x);
    }
    return coefficients(new Residues(g, x).multiples(f), x);
  }

  /**
   * His matrix (5): row i holds y^i·h as a polynomial in y modulo the final equation, powers
   * ascending, y being the last unknown.
   *
   * @throws AlgebraException if the solutions are infinitely many, if another unknown is not a
   *     polynomial in y, or if the denominator of h vanishes at a solution
   */
  public static Matrix matrix(Quotient h, List<Quotient> equations, List<Symbol> unknowns) {
    PolynomialSystem system = PolynomialSystem.of(equations, unknowns);
    InLastUnknown end =
        byRemainders(system).orElseGet(() -> QuotientRing.of(system).inLastUnknown());
    Quotient inY =
        end.modulo()
            .quotient(
                end.substituted(Quotient.of(h.numerator()), unknowns),
                end.substituted(Quotient.of(h.denominator()), unknowns))
            .orElseThrow(() -> QuotientRing.vanishes(h.denominator()));
    return coefficients(end.modulo().multiples(inY), system.last());
  }

  /**
   * His own route, for two equations in x and y: R is the determinant of (2), and x is the quotient
   * of two of its minors. It needs a divisor whose leading coefficient is free of y, so that the
   * remainders are polynomials in y, and a minor that vanishes at no root of R.
   */
  private static Optional<InLastUnknown> byRemainders(PolynomialSystem system) {
    if (system.unknowns().size() != 2 || system.polynomials().size() != 2) {
      return Optional.empty();
    }
    Symbol x = system.unknowns().get(0);
    Symbol y = system.last();
    Quotient phi = Quotient.of(system.polynomials().get(0));
    Quotient psi = Quotient.of(system.polynomials().get(1));
    int n = psi.degree(x);
    if (n < 2 || psi.coefficient(x, n).degree(y) > 0) {
      return Optional.empty();
    }
    Matrix remainders = remainders(phi, psi, x);
    Quotient r = remainders.determinant();
    if (r.isZero()) {
      return Optional.empty();
    }
    // The first n − 1 equations are linear in 1, x, x², …: solve them by Cramer's rule.
    Residues modulo = new Residues(r, y);
    return modulo
        .quotient(minor(remainders, 1).negate(), minor(remainders, 0))
        .map(xInY -> new InLastUnknown(modulo, List.of(xInY)));
  }

  /** The determinant left by striking out the last row and the given column. */
  private static Quotient minor(Matrix matrix, int column) {
    int size = matrix.height() - 1;
    return Matrix.of(size, size, (i, j) -> matrix.get(i, j < column ? j : j + 1)).determinant();
  }

  private static Matrix coefficients(List<Quotient> rows, Symbol x) {
    List<List<Quotient>> known = rows.stream().map(row -> row.coefficients(x)).toList();
    return Matrix.of(
        rows.size(),
        rows.size(),
        (i, j) -> j < known.get(i).size() ? known.get(i).get(j) : Quotient.ZERO);
  }
}
