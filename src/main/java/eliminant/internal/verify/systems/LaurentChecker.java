package eliminant.internal.verify.systems;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Scalars;
import java.util.Arrays;
import java.util.List;

/** Checks Laurent's two matrices, row by row. */
public final class LaurentChecker {
  private LaurentChecker() {}

  /** Checks his (2). A remainder is the only polynomial of its degree that passes. */
  public static Evidence remainders(Quotient f, Quotient g, Symbol x, Matrix result) {
    f.requirePolynomialIn(x);
    int n = g.degree(x);
    Rejection.unless(
        n >= 1 && result.height() == n && result.width() == n,
        "its order is not the degree of the divisor");
    for (int i = 0; i < n; i++) {
      List<Quotient> row = result.rows().get(i);
      Quotient multiple = f.times(Quotient.of(Polynomial.monomial(x, i)));
      Quotient difference = multiple.minus(Quotient.fromCoefficients(row, x));
      Rejection.unless(
          row.stream().noneMatch(entry -> entry.symbols().contains(x))
              && !difference.dividedBy(g).denominator().symbols().contains(x),
          "row " + i + " is not the remainder");
    }
    return Evidence.exact("each row differs from its dividend by a multiple of the divisor");
  }

  /** Checks his (5). */
  public static Evidence matrix(
      Quotient h, List<Quotient> equations, List<Symbol> unknowns, Matrix result) {
    Trial trial = new Trial(equations, unknowns);
    Symbol y = unknowns.get(unknowns.size() - 1);
    Rejection.unless(result.height() == result.width(), "it is not square");
    Kind kind = trial.run(List.of(h, result), ring -> matrix(ring, h, y, result));
    return Determinants.evidence(
        kind,
        "has a row for each solution, and each row equals its product " + SymmetricChecker.REBUILT);
  }

  private static void matrix(Ring ring, Quotient h, Symbol y, Matrix result) {
    Scalars field = ring.field();
    ring.requireCount(result.height(), "the number of its rows is");
    long[][] byY = ring.matrix(y);
    long[][] powers = ring.powers(byY);
    field.requireGeneral(
        ring.characteristic(powers).coefficient(0) != 0,
        "the other unknowns are not polynomials in " + y);
    long[] product = ring.element(h);
    for (int i = 0; i < result.height(); i++) {
      long[] row = result.rows().get(i).stream().mapToLong(field::of).toArray();
      Rejection.unless(
          Arrays.equals(ring.times(powers, row), product),
          "row " + i + " differs from its product modulo the equations");
      product = ring.times(byY, product);
    }
  }
}
