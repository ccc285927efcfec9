package eliminant.internal.compute.display.plot;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.factors.SquareFree;
import eliminant.elimination.Resultant;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** An irreducible curve f(x, y) = 0, seen as the real values of y over each x. */
final class Slices {
  /** Beyond this, a feature of a curve is too far off to be drawn with any other. */
  static final double FARTHEST = 1e15;

  /** Enough to place a point in the smallest window that is ever chosen. */
  private static final int BITS = 32;

  /** Indexed by the power of y, then by that of x. */
  private final BigInteger[][] coefficients;

  private final List<Double> critical;

  Slices(Polynomial f, Symbol x, Symbol y) {
    int degree = f.degree(x);
    coefficients =
        f.coefficients(y).stream().map(c -> integers(c, x, degree)).toArray(BigInteger[][]::new);
    Polynomial vanishing =
        f.degree(y) == 0
            ? f
            : Resultant.of(Quotient.of(f), Quotient.of(f.derivative(y)), y).numerator();
    Polynomial simple = SquareFree.part(vanishing, x);
    critical =
        RealRoots.clusters(integers(simple, x, simple.degree(x))).stream()
            .filter(root -> Math.abs(root) < FARTHEST)
            .toList();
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

  /** The values of y over x, ascending. */
  List<Double> over(double x) {
    return RealRoots.of(at(x), BITS);
  }

  /** Whether f at the point is as small as it is beside a singular point, for doubles. */
  boolean isSingularAt(Point point) {
    BigInteger[] sizes = new BigInteger[coefficients.length];
    Arrays.setAll(sizes, k -> value(magnitudes(coefficients[k]), Math.abs(point.x())));
    BigInteger size = value(sizes, Math.abs(point.y()));
    // An error of 2^-52 in each coordinate leaves about its square, against the size of the terms.
    return value(at(point.x()), point.y()).abs().shiftLeft(80).compareTo(size) <= 0;
  }

  private static BigInteger[] magnitudes(BigInteger[] f) {
    return Arrays.stream(f).map(BigInteger::abs).toArray(BigInteger[]::new);
  }

  private BigInteger[] at(double x) {
    return Arrays.stream(coefficients).map(f -> value(f, x)).toArray(BigInteger[]::new);
  }

  /** f(x) exactly, times a power of 2 that depends only on |x| and the length of f. */
  private static BigInteger value(BigInteger[] f, double x) {
    int bits = x == 0 ? 0 : Math.max(0, 52 - Math.getExponent(x));
    long numerator = (long) Math.scalb(x, bits);
    int spare = Math.min(bits, Long.numberOfTrailingZeros(numerator));
    return RealRoots.valueAt(f, BigInteger.valueOf(numerator >> spare), bits - spare);
  }
}
