package eliminant.internal.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** A polynomial in one letter, as its integer coefficients, powers ascending. */
record IntegerPolynomial(List<BigInteger> coefficients) {
  /** The polynomial times its {@link Polynomial#denominator()}. */
  static IntegerPolynomial of(Polynomial f, Symbol t) {
    Polynomial integral = f.times(Polynomial.of(f.denominator()));
    return new IntegerPolynomial(
        integral.coefficients(t).stream().map(c -> c.leadingNumber().numerator()).toList());
  }

  Polynomial in(Symbol t) {
    PolynomialBuilder builder = new PolynomialBuilder(List.of(t));
    for (int k = 0; k <= degree(); k++) {
      builder.add(coefficients.get(k), k);
    }
    return builder.build();
  }

  int degree() {
    return coefficients.size() - 1;
  }

  IntegerPolynomial derivative() {
    return new IntegerPolynomial(
        IntStream.rangeClosed(1, degree())
            .mapToObj(k -> coefficients.get(k).multiply(BigInteger.valueOf(k)))
            .toList());
  }

  Ball at(Ball z) {
    Limits.checkpoint();
    Ball value = Ball.of(BigInteger.ZERO, z.bits());
    for (int k = degree(); k >= 0; k--) {
      value = (k == degree() ? value : value.times(z)).plus(Ball.of(coefficients.get(k), z.bits()));
    }
    return value;
  }

  /** The exact sign of the value at units·2^−bits. */
  int signAt(BigInteger units, int bits) {
    BigInteger value = BigInteger.ZERO;
    for (int k = degree(); k >= 0; k--) {
      Limits.checkpoint();
      value = value.multiply(units).add(coefficients.get(k).shiftLeft(bits * (degree() - k)));
    }
    return value.signum();
  }
}
