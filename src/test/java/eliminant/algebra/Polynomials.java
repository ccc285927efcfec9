package eliminant.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded random values for property tests. */
public final class Polynomials {
  public static final Symbol X = Symbol.of("x");

  private final Random random;
  private final List<Symbol> letters;
  private final int bits;

  /** The seed picks the letters, from none to five, and the size of the numbers. */
  public Polynomials(long seed) {
    random = new Random(seed);
    letters =
        Arrays.stream("y a z b' alpha".split(" ", -1))
            .limit(random.nextInt(6))
            .map(Symbol::of)
            .toList();
    bits = new int[] {2, 4, 30, 70}[random.nextInt(4)];
  }

  /** Up to so many terms in the letters, each with exponents below the bound in about two. */
  public static Polynomial sparse(
      Random random, List<Symbol> letters, int terms, int bound, int bits) {
    PolynomialBuilder builder = new PolynomialBuilder(letters);
    for (int i = 0; i < terms; i++) {
      BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
      builder.add(
          random.nextBoolean() ? size : size.negate(),
          letters.stream()
              .mapToInt(x -> random.nextInt(letters.size() + 1) < 3 ? random.nextInt(bound) : 0)
              .toArray());
    }
    return builder.build();
  }

  /** The letters a1, a2 and so on. */
  public static List<Symbol> letters(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> Symbol.of("a" + i)).toList();
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** A sparse polynomial free of x; sometimes zero, sometimes with fractions. */
  public Polynomial coefficient() {
    PolynomialBuilder builder = new PolynomialBuilder(letters);
    for (int i = below(3); i > 0; i--) {
      BigInteger size = new BigInteger(bits, random);
      builder.add(
          random.nextBoolean() ? size : size.negate(),
          letters.stream().mapToInt(letter -> below(3) == 0 ? 1 + below(2) : 0).toArray());
    }
    return builder.over(BigInteger.valueOf(below(4) == 0 ? 1 + below(6) : 1));
  }

  public Polynomial nonZeroCoefficient() {
    Polynomial value = coefficient();
    return value.isZero() ? nonZeroCoefficient() : value;
  }

  /** A polynomial of exactly this degree in x. */
  public Polynomial polynomial(int degree) {
    Polynomial value = nonZeroCoefficient();
    for (int k = 0; k < degree; k++) {
      value = value.times(Polynomial.of(X)).plus(coefficient());
    }
    return value;
  }

  /** The same, now and then over a denominator free of x. */
  public Quotient inX(int degree) {
    return Quotient.of(polynomial(degree), below(6) == 0 ? nonZeroCoefficient() : Polynomial.ONE);
  }

  public Matrix matrix(int height, int width) {
    return Matrix.of(height, width, (i, j) -> Quotient.of(coefficient()));
  }
}
