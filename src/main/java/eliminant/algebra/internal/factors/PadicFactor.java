package eliminant.algebra.internal.factors;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * A monic factor u of f modulo a power of a prime, which Newton's iteration makes more precise.
 * Polynomials are arrays of coefficients, powers ascending.
 */
final class PadicFactor {
  private final BigInteger[] f;
  private final BigInteger[] u;

  /** The inverse of f/u modulo u, to at least half the precision. */
  private BigInteger[] inverse;

  private final BigInteger prime;
  private int exponent = 1;

  /** Starts from f and a factor of it that is coprime to the rest, modulo the field's prime. */
  PadicFactor(BigInteger[] f, Field field, long[] image, long[] factor) {
    this.f = f;
    FieldPolynomials ring = new FieldPolynomials(field);
    prime = BigInteger.valueOf(field.modulus());
    u = integers(field, factor);
    long[] start = ring.inverse(ring.quotient(image, factor), factor).orElseThrow();
    inverse = integers(field, Arrays.copyOf(start, factor.length - 1));
  }

  private static BigInteger[] integers(Field field, long[] f) {
    return Arrays.stream(f)
        .mapToObj(c -> BigInteger.valueOf(field.toLong(c)))
        .toArray(BigInteger[]::new);
  }

  BigInteger[] coefficients() {
    return u;
  }

  /** Makes the factor right modulo the given power of the prime. */
  void liftTo(int wanted) {
    if (wanted <= exponent) {
      return;
    }
    liftTo((wanted + 1) / 2);
    BigInteger known = prime.pow(exponent);
    int degree = u.length - 1;
    BigInteger[] division = divided(f, prime.pow(wanted));
    BigInteger[] cofactor = remainder(Arrays.copyOfRange(division, degree, f.length), known);
    BigInteger[] miss = remainder(times(cofactor, inverse, known), known);
    Arrays.setAll(miss, k -> (k == 0 ? BigInteger.TWO : BigInteger.ZERO).subtract(miss[k]));
    inverse = remainder(times(miss, inverse, known), known);
    BigInteger[] error = new BigInteger[degree];
    Arrays.setAll(error, k -> division[k].divide(known));
    BigInteger[] step = remainder(times(error, inverse, known), known);
    BigInteger gained = prime.pow(wanted - exponent);
    for (int k = 0; k < degree; k++) {
      u[k] = u[k].add(step[k].mod(gained).multiply(known));
    }
    exponent = wanted;
  }

  /** The polynomial f·u′/u. It is additive over factors, and small for a true one. */
  BigInteger[] logarithmicDerivative() {
    BigInteger modulus = prime.pow(exponent);
    BigInteger[] derivative = new BigInteger[u.length - 1];
    Arrays.setAll(derivative, k -> u[k + 1].multiply(BigInteger.valueOf(k + 1L)));
    return times(
        Arrays.copyOfRange(divided(f, modulus), derivative.length, f.length), derivative, modulus);
  }

  /** Most steps of a lifting have a modulus that fits a word, and then need no big integer. */
  private static Optional<FieldPolynomials> inWords(BigInteger modulus) {
    return modulus.bitLength() > Field.BITS
        ? Optional.empty()
        : Optional.of(new FieldPolynomials(new Field(modulus.longValue())));
  }

  private static long[] residues(FieldPolynomials ring, BigInteger[] f) {
    return Arrays.stream(f).mapToLong(ring.field()::of).toArray();
  }

  static BigInteger[] times(BigInteger[] a, BigInteger[] b, BigInteger modulus) {
    FieldPolynomials ring = inWords(modulus).orElse(null);
    if (ring != null) {
      return integers(ring.field(), ring.times(residues(ring, a), residues(ring, b)));
    }
    BigInteger[] product = new BigInteger[a.length + b.length - 1];
    Arrays.setAll(product, k -> convolved(a, b, k, 0).mod(modulus));
    return product;
  }

  /** The sum of a[i]·b[k − i], from the given i on. */
  private static BigInteger convolved(BigInteger[] a, BigInteger[] b, int k, int from) {
    Limits.checkpoint();
    BigInteger sum = BigInteger.ZERO;
    for (int i = Math.max(from, k - b.length + 1); i < a.length && i <= k; i++) {
      sum = sum.add(a[i].multiply(b[k - i]));
    }
    return sum;
  }

  private BigInteger[] remainder(BigInteger[] a, BigInteger modulus) {
    return Arrays.copyOf(divided(a, modulus), u.length - 1);
  }

  /** The remainder of a by u, and after it the quotient. */
  private BigInteger[] divided(BigInteger[] a, BigInteger modulus) {
    int degree = u.length - 1;
    FieldPolynomials ring = inWords(modulus).orElse(null);
    if (ring != null) {
      long[] dividend = residues(ring, a);
      long[] divisor = residues(ring, u);
      long[] quotient = ring.quotient(dividend, divisor);
      long[] rest = ring.minusProduct(dividend, quotient, divisor, degree);
      long[] both = Arrays.copyOf(rest, degree + quotient.length);
      System.arraycopy(quotient, 0, both, degree, quotient.length);
      return integers(ring.field(), both);
    }
    BigInteger[] result = new BigInteger[Math.max(a.length, degree)];
    Arrays.fill(result, BigInteger.ZERO);
    for (int k = a.length - 1; k >= 0; k--) {
      BigInteger known = convolved(result, u, k + degree, Math.max(k + 1, degree));
      result[k] = a[k].subtract(known).mod(modulus);
    }
    return result;
  }
}
