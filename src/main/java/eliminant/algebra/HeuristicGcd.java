package eliminant.algebra;

import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The gcd of small polynomials from the gcd of their values at one large integer.
 *
 * <p>The integer ξ exceeds twice the smaller height plus one. Then the polynomial whose base-ξ
 * digits are the gcd of the values has the gcd as its primitive part, provided that this divides
 * both inputs; where it does not, the method gives up.
 */
final class HeuristicGcd {
  /** Each symbol multiplies the size of the values by its degree; past this, Rings is quicker. */
  private static final int MOST_BITS = 20_000;

  private static final int TRIES = 3;

  private HeuristicGcd() {}

  /** The gcd, up to sign, of two polynomials with integer coefficients. */
  static Optional<Polynomial> of(Polynomial f, Polynomial g) {
    if (f.isZero() || g.isZero()) {
      return Optional.of(f.plus(g));
    }
    Rational content = Rational.of(Integers.gcd(f.content().numerator(), g.content().numerator()));
    if (f.isConstant() || g.isConstant()) {
      return Optional.of(Polynomial.of(content));
    }
    return ofPrimitive(f.primitivePart(), g.primitivePart()).map(gcd -> gcd.times(content));
  }

  private static Optional<Polynomial> ofPrimitive(Polynomial f, Polynomial g) {
    Symbol x = Polynomial.symbolsOf(List.of(f, g)).get(0);
    // The margin makes it unlikely that the cofactors' values share a factor large enough to
    // matter.
    BigInteger base = height(f).min(height(g)).shiftLeft(8).add(BigInteger.valueOf(29));
    for (int attempt = 0; attempt < TRIES; attempt++) {
      if ((long) base.bitLength() * Math.max(f.degree(x), g.degree(x)) > MOST_BITS) {
        break;
      }
      Map<Symbol, Polynomial> point = Map.of(x, Polynomial.of(base));
      Optional<Polynomial> image = of(f.substitute(point), g.substitute(point));
      if (image.isEmpty()) {
        break;
      }
      Polynomial candidate = digits(image.get(), base, x).primitivePart();
      if (!candidate.isZero()
          && f.dividedBy(candidate).isPresent()
          && g.dividedBy(candidate).isPresent()) {
        return Optional.of(candidate);
      }
      base = base.shiftLeft(base.bitLength() / 2).add(BigInteger.valueOf(37));
    }
    return Optional.empty();
  }

  private static BigInteger height(Polynomial f) {
    BigInteger height = BigInteger.ZERO;
    for (int i = 0; i < f.termCount(); i++) {
      height = height.max(f.numerator(i).abs());
    }
    return height;
  }

  /** The polynomial with the given value at x = base, and coefficients within half the base. */
  private static Polynomial digits(Polynomial value, BigInteger base, Symbol x) {
    // The symbol x precedes all that remain, since symbols are evaluated in order.
    PolynomialBuilder result =
        new PolynomialBuilder(Polynomial.symbolsOf(List.of(Polynomial.of(x), value)));
    BigInteger half = base.shiftRight(1);
    int[] exponents = new int[value.symbols().size() + 1];
    for (int i = 0; i < value.termCount(); i++) {
      for (int v = 1; v < exponents.length; v++) {
        exponents[v] = value.exponent(i, v - 1);
      }
      BigInteger rest = value.numerator(i);
      for (exponents[0] = 0; rest.signum() != 0; exponents[0]++) {
        BigInteger digit = rest.add(half).mod(base).subtract(half);
        result.add(digit, exponents);
        rest = rest.subtract(digit).divide(base);
      }
    }
    return result.build();
  }
}
