package eliminant.algebra.internal.factors;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * The factors of a polynomial in several letters, lifted from those at an integer point.
 *
 * <p>Each factor found is irreducible, since its value at the point is. By Hilbert's theorem the
 * values at most points split no further than the polynomial does; if they do, the lifting fails,
 * and a larger point is tried.
 */
final class MultivariateFactors {
  /** At a smaller point a coefficient would often vanish; a larger one makes for long numbers. */
  private static final int FIRST_BITS = 8;

  private MultivariateFactors() {}

  /** The irreducible factors of a primitive, square-free f that has none free of x. */
  static List<Polynomial> of(Polynomial f, Symbol x) {
    List<Symbol> letters = new ArrayList<>(f.symbols());
    letters.remove(x);
    letters.add(0, x);
    return Divisors.attempts(k -> attempt(f, letters, k));
  }

  private static Optional<List<Polynomial>> attempt(
      Polynomial f, List<Symbol> letters, int attempt) {
    Random random = new Random(attempt);
    Symbol x = letters.get(0);
    int bits = Math.min(FIRST_BITS + 4 * attempt, 60);
    long[] base = new long[letters.size()];
    Arrays.setAll(base, v -> 2 + (random.nextLong() >>> (Long.SIZE - bits)));
    Polynomial image = at(f, letters, base).primitivePart();
    if (image.degree(x) < f.degree(x)
        || Exponents.lowest(image, x) > 0
        || !image.gcd(image.derivative(x)).isConstant()) {
      return Optional.empty();
    }
    List<Function<Field, long[]>> starts =
        UnivariateFactors.of(image).stream().map(IntegerPolynomial::images).toList();
    if (starts.size() == 1) {
      return Optional.of(List.of(f));
    }
    Function<Field, SparseImage> input = SparseImage.of(f, letters);
    return Divisors.lift(
        f,
        letters,
        Divisors.leading(f, letters),
        attempt,
        field ->
            Zippel.divisors(
                List.of(input.apply(field)),
                Arrays.stream(base).map(field::of).toArray(),
                base.length,
                unused -> starts.stream().map(start -> start.apply(field)).toList(),
                (letter, inputs, known) ->
                    BivariateHensel.factors(inputs.get(0), field.of(base[letter]), known),
                random),
        factors -> {
          Polynomial product = factors.stream().reduce(Polynomial.ONE, Polynomial::times);
          return product.primitivePart().equals(f) ? Optional.of(factors) : Optional.empty();
        });
  }

  /** The polynomial in the first letter that f becomes where the others are at the point. */
  private static Polynomial at(Polynomial f, List<Symbol> letters, long[] point) {
    Map<Symbol, Polynomial> values = new HashMap<>();
    for (int v = 1; v < point.length; v++) {
      values.put(letters.get(v), Polynomial.of(point[v]));
    }
    return f.substitute(values);
  }
}
