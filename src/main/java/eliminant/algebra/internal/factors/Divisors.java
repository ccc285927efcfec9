package eliminant.algebra.internal.factors;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Crt;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds integer divisors of a polynomial from their images modulo primes. */
final class Divisors {
  /** Coefficients that are this much shorter than the modulus have probably been reached. */
  private static final int SPARE_BITS = 10;

  /** An attempt seldom fails, and the next has other primes and points. */
  private static final int MOST_ATTEMPTS = 20_000;

  private Divisors() {}

  /** The result of the first attempt, counted from 0, that is not unlucky. */
  static <T> T attempts(IntFunction<Optional<T>> attempt) {
    for (int k = 0; k < MOST_ATTEMPTS; k++) {
      try {
        Optional<T> result = attempt.apply(k);
        if (result.isPresent()) {
          return result.get();
        }
      } catch (UnluckyPrime | ArithmeticException unlucky) {
        // A residue vanished that should not have.
        Limits.checkpoint();
      }
    }
    throw new IllegalStateException("every prime and point is unlucky");
  }

  /**
   * Takes primes, from the given one on, until the divisors pass a test or must be wrong.
   *
   * @param f a multiple of each divisor, with integer coefficients
   * @param images the divisors modulo a prime, each up to a number
   * @param test is given primitive parts, and tells what follows if they are right
   */
  static <T> Optional<T> lift(
      Polynomial f,
      List<Symbol> letters,
      BigInteger leadMultiple,
      int firstPrime,
      Function<Field, List<SparseImage>> images,
      Function<List<Polynomial>, Optional<T>> test) {
    // Mignotte's bound, on a divisor that is given the leading coefficient of f.
    long bits = 32 + SPARE_BITS + f.symbols().stream().mapToLong(f::degree).sum();
    bits += IntStream.range(0, f.termCount()).map(i -> f.numerator(i).bitLength()).max().orElse(0);
    List<Field> fields = new ArrayList<>();
    List<List<SparseImage>> found = new ArrayList<>();
    while ((long) fields.size() * Primes.BITS_EACH <= bits) {
      for (int more = fields.size() / 4; more >= 0; more--) {
        Field field = Primes.get(firstPrime + fields.size());
        fields.add(field);
        found.add(images.apply(field));
        for (int k = 0; k < found.get(0).size(); k++) {
          SparseImage image = found.get(found.size() - 1).get(k);
          UnluckyPrime.unless(Arrays.deepEquals(image.monomials, found.get(0).get(k).monomials));
          long scale = field.multiply(field.of(leadMultiple), field.inverse(image.coefficients[0]));
          field.scale(image.coefficients, scale);
        }
      }
      Optional<T> result = combined(new Crt(fields), found, letters).flatMap(test);
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  private static Optional<List<Polynomial>> combined(
      Crt crt, List<List<SparseImage>> found, List<Symbol> letters) {
    List<Polynomial> divisors = new ArrayList<>();
    long[] residues = new long[found.size()];
    for (int k = 0; k < found.get(0).size(); k++) {
      int[][] monomials = found.get(0).get(k).monomials;
      PolynomialBuilder divisor = new PolynomialBuilder(letters);
      for (int i = 0; i < monomials.length; i++) {
        for (int p = 0; p < residues.length; p++) {
          residues[p] = found.get(p).get(k).coefficients[i];
        }
        BigInteger coefficient = crt.lift(residues);
        if (coefficient.bitLength() + SPARE_BITS > crt.modulus().bitLength()) {
          return Optional.empty();
        }
        divisor.add(coefficient, monomials[i]);
      }
      divisors.add(divisor.build().primitivePart());
    }
    return Optional.of(divisors);
  }

  /** The numerator of the first term, lexicographically in the letters. */
  static BigInteger leading(Polynomial f, List<Symbol> letters) {
    int[] terms = IntStream.range(0, f.termCount()).toArray();
    for (int place :
        letters.stream().mapToInt(f.symbols()::indexOf).filter(v -> v >= 0).toArray()) {
      int degree = Arrays.stream(terms).map(i -> f.exponent(i, place)).max().orElseThrow();
      terms = Arrays.stream(terms).filter(i -> f.exponent(i, place) == degree).toArray();
    }
    return f.numerator(terms[0]);
  }
}
