package eliminant.internal.verify.factors;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.scalars.Univariate;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Proves polynomials irreducible over the rationals, by how they factor modulo primes.
 *
 * <p>A factor stays one modulo a prime, as a product of some of the irreducible factors there. So
 * there is none if no degree can be made up in that way for every prime. Some polynomials, such as
 * x⁴ + 1, always leave a degree; then each product is ruled out by the size of its coefficients.
 */
final class Irreducibility {
  /** Factoring modulo a prime takes the cube of the degree. */
  private static final int HIGHEST_DEGREE = 300;

  private static final int PRIMES = 10;
  private static final int LINES = 6;

  /** The products of more factors than this are too many to try. */
  private static final int MOST_FACTORS = 16;

  private final Polynomial f;
  private final Symbol t;
  private final int degree;

  /** The sum of the sizes of the coefficients, which bounds Mahler's measure. */
  private final BigInteger length;

  private boolean reducible;

  private Irreducibility(Polynomial f, Symbol t) {
    this.f = f;
    this.t = t;
    degree = f.degree(t);
    length =
        IntStream.range(0, f.termCount())
            .mapToObj(i -> f.numerator(i).abs())
            .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Whether a polynomial with whole coefficients, which is not a number, is shown to be
   * irreducible. One in several letters is so if it keeps its degree on some line, and is
   * irreducible there.
   *
   * @throws Rejection if a factor of it turns up
   */
  static boolean isShown(Polynomial f) {
    List<Symbol> letters = f.symbols();
    int degree = f.degree(letters);
    if (degree == 1 || degree > HIGHEST_DEGREE) {
      return degree == 1;
    }
    Symbol t = letters.get(0);
    if (letters.size() == 1) {
      Irreducibility test = new Irreducibility(f, t);
      boolean shown = test.holds();
      Rejection.unless(!test.reducible, "one of its factors is reducible");
      return shown;
    }
    Random random = new Random(0);
    for (int attempt = 0; attempt < LINES; attempt++) {
      // The first line, parallel to an axis, keeps the coefficients small.
      Map<Symbol, Polynomial> line = new HashMap<>();
      for (Symbol letter : letters.subList(1, letters.size())) {
        int slope = attempt == 0 ? 0 : (random.nextInt(4 << attempt) - (2 << attempt)) | 1;
        int offset = attempt == 0 ? 1 : random.nextInt(8 << attempt) - (4 << attempt);
        line.put(letter, Polynomial.of(t).times(Rational.of(slope)).plus(Polynomial.of(offset)));
      }
      Polynomial image = f.substitute(line);
      if (image.degree(t) == degree && new Irreducibility(image.primitivePart(), t).holds()) {
        return true;
      }
    }
    return false;
  }

  private boolean holds() {
    BigInteger possible = BigInteger.ONE.shiftLeft(degree).subtract(BigInteger.TWO);
    ModularFactors fewest = null;
    for (int draw = 0; draw < PRIMES && possible.signum() != 0; draw++) {
      ModularFactors found = ModularFactors.of(f, t, Sample.drawn(List.of(f), draw)).orElse(null);
      if (found != null) {
        possible = possible.and(found.sumsOfDegrees());
        fewest = fewest == null || found.count() < fewest.count() ? found : fewest;
      }
    }
    if (possible.signum() == 0 || fewest == null || fewest.count() > MOST_FACTORS) {
      return possible.signum() == 0;
    }
    // Of a factor and its cofactor, one does without the first irreducible factor.
    List<Univariate> others = fewest.irreducible().subList(1, fewest.count());
    Field field = fewest.field();
    return rulesOut(
        Univariate.constant(others.get(0).field(), field.of(f.numerator(0))), others, field);
  }

  /** Whether no factor of f is the product times one or more of the others. */
  private boolean rulesOut(Univariate product, List<Univariate> others, Field field) {
    boolean all = true;
    for (int i = 0; i < others.size() && !reducible; i++) {
      Univariate longer = product.times(others.get(i));
      all &= isTooLarge(longer, field);
      all &= rulesOut(longer, others.subList(i + 1, others.size()), field);
    }
    return all;
  }

  /**
   * A factor of degree k, scaled to the leading coefficient of f, has a j-th coefficient of at most
   * C(k, j) times the measure of f: Mignotte's bound. A candidate within it is tried as a divisor.
   */
  private boolean isTooLarge(Univariate candidate, Field field) {
    List<Polynomial> lifted = new ArrayList<>();
    int k = candidate.degree();
    BigInteger bound = length;
    for (int j = 0; j <= k; j++) {
      long residue = field.toLong(candidate.coefficient(j));
      long least = residue > field.modulus() / 2 ? residue - field.modulus() : residue;
      if (BigInteger.valueOf(least).abs().compareTo(bound) > 0) {
        return true;
      }
      lifted.add(Polynomial.of(least));
      bound = bound.multiply(BigInteger.valueOf(k - j)).divide(BigInteger.valueOf(j + 1L));
    }
    reducible = f.dividedBy(Polynomial.fromCoefficients(lifted, t)).isPresent();
    return false;
  }
}
