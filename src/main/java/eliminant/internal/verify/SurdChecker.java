package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks square roots and signs by squaring, with no approximation. */
public final class SurdChecker {
  private SurdChecker() {}

  /**
   * Checks that c√n is the principal root of a number: not negative, or a positive multiple of √−1.
   */
  public static Evidence root(Rational square, Rational c, BigInteger n) {
    Rejection.unless(
        c.times(c).times(Rational.of(n)).equals(square), "its square is another number");
    Rejection.unless(c.signum() >= 0, "it is not the principal root");
    return Evidence.exact("has the given square, and is the principal root");
  }

  /**
   * Checks the sign of a polynomial in letters that stand for the positive roots of whole numbers.
   */
  public static Evidence sign(Polynomial value, Map<Symbol, Rational> squares, int result) {
    Rejection.unless(sign(value, squares) == result, "the number has another sign");
    return Evidence.exact("agrees with a comparison of squares in rational arithmetic");
  }

  /** Where a and b differ in sign, a + b√r has the sign of a just if a² exceeds b²r. */
  private static int sign(Polynomial value, Map<Symbol, Rational> squares) {
    Limits.checkpoint();
    if (value.isConstant()) {
      return value.leadingNumber().signum();
    }
    Symbol root = value.symbols().get(0);
    Rational square = Objects.requireNonNull(squares.get(root));
    List<Polynomial> coefficients = value.coefficients(root);
    Polynomial[] halves = {Polynomial.ZERO, Polynomial.ZERO};
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      halves[k % 2] = halves[k % 2].times(square).plus(coefficients.get(k));
    }
    int a = sign(halves[0], squares);
    int b = sign(halves[1], squares);
    return a * b >= 0
        ? Integer.signum(a + b)
        : a * sign(halves[0].pow(2).minus(halves[1].pow(2).times(square)), squares);
  }
}
