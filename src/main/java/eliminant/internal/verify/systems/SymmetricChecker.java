package eliminant.internal.verify.systems;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.List;

/** Checks products and sums over the solutions against the matrix of multiplication by h. */
public final class SymmetricChecker {
  /** How a reader is told where the matrix comes from. */
  static final String REBUILT = "modulo the equations, rebuilt by Buchberger's algorithm";

  private SymmetricChecker() {}

  /** Checks the product of h over the solutions. */
  public static Evidence norm(
      Quotient h, List<Quotient> equations, List<Symbol> unknowns, Quotient result) {
    Kind kind =
        new Trial(equations, unknowns).run(List.of(h, result), ring -> norm(ring, h, result));
    return Determinants.evidence(
        kind, "equals the determinant of multiplication by the function " + REBUILT);
  }

  private static void norm(Ring ring, Quotient h, Quotient result) {
    long product = ring.characteristic(ring.matrix(ring.element(h.negate()))).coefficient(0);
    Rejection.unless(
        product == ring.field().of(result), "it is not the product over the solutions");
  }

  /** Checks the sum of h over the solutions. */
  public static Evidence sum(
      Quotient h, List<Quotient> equations, List<Symbol> unknowns, Quotient result) {
    Kind kind =
        new Trial(equations, unknowns).run(List.of(h, result), ring -> sum(ring, h, result));
    return Determinants.evidence(
        kind, "equals the trace of multiplication by the function " + REBUILT);
  }

  private static void sum(Ring ring, Quotient h, Quotient result) {
    Scalars field = ring.field();
    long[][] matrix = ring.matrix(ring.element(h));
    long trace = 0;
    for (int i = 0; i < matrix.length; i++) {
      trace = field.plus(trace, matrix[i][i]);
    }
    Rejection.unless(trace == field.of(result), "it is not the sum over the solutions");
  }

  /** Checks the product of t − h over the solutions. */
  public static Evidence finalEquation(
      Quotient h, List<Quotient> equations, List<Symbol> unknowns, Symbol t, Quotient result) {
    return Determinants.evidence(
        finalEquation(new Trial(equations, unknowns), h, t, result),
        "equals the characteristic polynomial of multiplication by the function " + REBUILT);
  }

  static Kind finalEquation(Trial trial, Quotient h, Symbol t, Quotient result) {
    Rejection.unless(
        trial.unknowns().contains(t) || !(trial.isParameter(t) || h.symbols().contains(t)),
        t + " is also a parameter");
    Rejection.unless(!result.denominator().symbols().contains(t), "it is not a polynomial in " + t);
    return trial.run(List.of(h, t, result), ring -> finalEquation(ring, h, t, result));
  }

  private static void finalEquation(Ring ring, Quotient h, Symbol t, Quotient result) {
    Scalars field = ring.field();
    ring.requireCount(result.degree(t), "the number of its roots is");
    Rejection.unless(
        Univariate.of(field, result.numerator(), t)
            .times(field.inverse(field.of(Quotient.of(result.denominator()))))
            .isSame(ring.characteristic(ring.matrix(ring.element(h)))),
        "it is not the product over the solutions");
  }
}
