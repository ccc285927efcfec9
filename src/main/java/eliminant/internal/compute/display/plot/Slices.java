package eliminant.internal.compute.display.plot;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.factors.SquareFree;
import eliminant.elimination.Resultant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An irreducible curve f(x, y) = 0, seen as the real values of y over each x. */
final class Slices {
  /** Beyond this, a feature of a curve is too far off to be drawn with any other. */
  static final double FARTHEST = 1e50;

  /** Enough to place a point in the smallest window that is ever chosen. */
  private static final int BITS = 40;

  /** Indexed by the power of y, then by that of x. */
  private final BigInteger[][] coefficients;

  private final List<Double> critical;
  private final List<Double> asymptotes;

  Slices(Polynomial f, Symbol x, Symbol y) {
    int degree = f.degree(x);
    coefficients =
        f.coefficients(y).stream().map(c -> integers(c, x, degree)).toArray(BigInteger[][]::new);
    Polynomial vanishing =
        f.degree(y) == 0
            ? f
            : Resultant.of(Quotient.of(f), Quotient.of(f.derivative(y)), y).numerator();
    critical = roots(SquareFree.part(vanishing, x), x);
    asymptotes = roots(SquareFree.part(f.coefficient(y, f.degree(y)), x), x);
  }

  /** The real roots, ascending, of a square-free polynomial in x alone. */
  static List<Double> roots(Polynomial f, Symbol x) {
    return roots(integers(f, x, f.degree(x)));
  }

  private static List<Double> roots(BigInteger[] f) {
    return RealRoots.clusters(f).stream().filter(root -> Math.abs(root) < FARTHEST).toList();
  }

  private static BigInteger[] integers(Polynomial f, Symbol x, int degree) {
    Limits.checkpoint();
    BigInteger[] integers = new BigInteger[degree + 1];
    Arrays.fill(integers, BigInteger.ZERO);
    for (int term = 0; term < f.termCount(); term++) {
      integers[f.symbols().contains(x) ? f.exponent(term, 0) : 0] = f.numerator(term);
    }
    return integers;
  }

  /** Whether the curve is made of lines x = c, which are then at the critical values. */
  boolean isVertical() {
    return coefficients.length == 1;
  }

  /** The values of x, ascending, between which the branches neither meet, end nor escape. */
  List<Double> critical() {
    return critical;
  }

  /** The critical values at which a branch may escape, or the curve is a line x = c. */
  List<Double> asymptotes() {
    return asymptotes;
  }

  /** The values of y over x, ascending. */
  List<Double> over(double x) {
    return RealRoots.of(at(x), BITS);
  }

  /** The same where x may be critical, so that some values may be repeated roots. */
  List<Double> overAny(double x) {
    return roots(at(x));
  }

  /** The real points at which the curve is singular or has a vertical tangent. */
  List<Point> turns() {
    List<Point> turns = new ArrayList<>();
    for (double x : critical) {
      BigInteger[] f = at(x);
      BigInteger[] sizes = new BigInteger[f.length];
      Arrays.setAll(sizes, k -> value(magnitudes(coefficients[k]), exact(x).abs()));
      // Rounding x may move a repeated root off the real line. If its order is even, a root of the
      // derivative stays there, and otherwise one of f.
      for (double y : roots(derivative(f))) {
        if (isSmall(f, sizes, y, 46)) {
          turns.add(new Point(x, y));
        }
      }
      for (double y : roots(f)) {
        if (isSmall(derivative(f), derivative(sizes), y, 30)) {
          turns.add(new Point(x, y));
        }
      }
    }
    // At an asymptote, rounding brings a branch back from infinity.
    turns.removeIf(turn -> asymptotes.contains(turn.x()) && hasEscaped(turn));
    return turns;
  }

  /**
   * Whether the point is there only because its x is rounded, since the next double moves it far.
   */
  private boolean hasEscaped(Point point) {
    double x = point.x() + 64 * Math.ulp(point.x());
    return point.x() != 0
        && overAny(x).stream().allMatch(y -> Math.abs(y) < Math.abs(point.y()) / 2);
  }

  /** Whether f(y) is so many bits below the size of its terms. */
  private static boolean isSmall(BigInteger[] f, BigInteger[] sizes, double y, int bits) {
    return value(f, exact(y)).abs().shiftLeft(bits).compareTo(value(sizes, exact(y).abs())) <= 0;
  }

  private static BigInteger[] derivative(BigInteger[] f) {
    BigInteger[] derivative = new BigInteger[f.length - 1];
    Arrays.setAll(derivative, k -> f[k + 1].multiply(BigInteger.valueOf(k + 1L)));
    return derivative;
  }

  private static BigInteger[] magnitudes(BigInteger[] f) {
    return Arrays.stream(f).map(BigInteger::abs).toArray(BigInteger[]::new);
  }

  private BigInteger[] at(double x) {
    Rational exact = exact(x);
    return Arrays.stream(coefficients).map(f -> value(f, exact)).toArray(BigInteger[]::new);
  }

  /**
   * f(x) for the value of a double, times a power of 2 that depends only on |x| and the length of
   * f.
   */
  private static BigInteger value(BigInteger[] f, Rational x) {
    return RealRoots.valueAt(f, x.numerator(), x.denominator().bitLength() - 1);
  }

  /** The fraction that a double is. */
  static Rational exact(double x) {
    if (x == 0) {
      return Rational.ZERO;
    }
    int bits = 52 - Math.getExponent(x);
    long whole = (long) Math.scalb(x, bits);
    int spare = Long.numberOfTrailingZeros(whole);
    return Rational.of(
        BigInteger.valueOf(whole >> spare).shiftLeft(Math.max(0, spare - bits)),
        BigInteger.ONE.shiftLeft(Math.max(0, bits - spare)));
  }
}
