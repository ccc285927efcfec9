package eliminant.algebra.internal;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A polynomial in one letter, as its integer coefficients, powers ascending. */
public record IntegerPolynomial(List<BigInteger> coefficients) {
  /** A polynomial in at most one letter, times its {@link Polynomial#denominator()}. */
  public static IntegerPolynomial of(Polynomial f) {
    BigInteger[] coefficients = new BigInteger[f.degree(f.symbols()) + 1];
    Arrays.fill(coefficients, BigInteger.ZERO);
    for (int i = 0; i < f.termCount(); i++) {
      coefficients[f.isConstant() ? 0 : f.exponent(i, 0)] = f.numerator(i);
    }
    return new IntegerPolynomial(List.of(coefficients));
  }

  public Polynomial in(Symbol t) {
    PolynomialBuilder builder = new PolynomialBuilder(List.of(t));
    for (int k = 0; k <= degree(); k++) {
      builder.add(coefficients.get(k), k);
    }
    return builder.build();
  }

  public int degree() {
    return coefficients.size() - 1;
  }

  public BigInteger leading() {
    return coefficients.get(degree());
  }

  public IntegerPolynomial derivative() {
    return new IntegerPolynomial(
        IntStream.rangeClosed(1, degree())
            .mapToObj(k -> coefficients.get(k).multiply(BigInteger.valueOf(k)))
            .toList());
  }

  /**
   * The images of a polynomial in at most one letter, for {@link FieldPolynomials}. A prime that
   * divides its denominator or its leading coefficient is unlucky.
   */
  public static Function<Field, long[]> images(Polynomial f) {
    List<long[]> digits = of(f).coefficients.stream().map(Integers::digits).toList();
    return field -> {
      long[] image = new long[digits.size()];
      for (int k = 0; k < image.length; k++) {
        image[k] = field.ofDigits(digits.get(k));
      }
      long denominator = field.of(f.denominator());
      UnluckyPrime.unless(denominator != 0 && (f.isZero() || image[image.length - 1] != 0));
      field.scale(image, field.inverse(denominator));
      return image;
    };
  }
}
