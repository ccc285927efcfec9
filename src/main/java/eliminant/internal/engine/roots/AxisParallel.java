package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.IntegerPolynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The line of complex numbers whose real part, or else whose imaginary part, is a given fraction
 * a/b.
 */
record AxisParallel(boolean vertical, Rational position) {
  /**
   * The polynomial whose real roots u give the roots of f on this line, at (a + iu)/b or (u +
   * ia)/b: the gcd of the real and imaginary parts of f there.
   */
  IntegerPolynomial rootsOf(IntegerPolynomial f) {
    int degree = f.degree();
    BigInteger a = position.numerator();
    BigInteger[] re = new BigInteger[degree + 1];
    Arrays.fill(re, BigInteger.ZERO);
    BigInteger[] im = re.clone();
    BigInteger scale = BigInteger.ONE;
    for (int k = degree; k >= 0; k--) {
      Limits.checkpoint();
      for (int j = degree - k; j >= 0; j--) {
        BigInteger lowerRe = j > 0 ? re[j - 1] : BigInteger.ZERO;
        BigInteger lowerIm = j > 0 ? im[j - 1] : BigInteger.ZERO;
        BigInteger scaledRe = re[j].multiply(a);
        BigInteger scaledIm = im[j].multiply(a);
        re[j] = vertical ? scaledRe.subtract(lowerIm) : lowerRe.subtract(scaledIm);
        im[j] = vertical ? scaledIm.add(lowerRe) : lowerIm.add(scaledRe);
      }
      re[0] = re[0].add(f.coefficients().get(k).multiply(scale));
      scale = scale.multiply(position.denominator());
    }
    Symbol u = Symbol.of("u");
    return IntegerPolynomial.of(
        new IntegerPolynomial(List.of(re)).in(u).gcd(new IntegerPolynomial(List.of(im)).in(u)));
  }
}
