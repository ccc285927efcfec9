package eliminant.algebra.internal.factors;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A polynomial modulo a prime, in letters that are known by their places: x at 0, then y₁, y₂, ….
 * Its terms descend lexicographically.
 */
final class SparseImage {
  /** The dense images in two letters of all the methods together must fit the heap. */
  private static final long MOST_CELLS = 20_000_000;

  final Field field;

  /** The exponents of each term. Those of letters that have been given values mean nothing. */
  final int[][] monomials;

  final long[] coefficients;

  SparseImage(Field field, int[][] monomials, long[] coefficients) {
    this.field = field;
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  /** The images of a polynomial with integer coefficients, in an order of all its letters. */
  static Function<Field, SparseImage> of(Polynomial f, List<Symbol> letters) {
    int[] places = letters.stream().mapToInt(f.symbols()::indexOf).toArray();
    // The last entry of a row is the number of its term.
    int[][] rows = new int[f.termCount()][places.length + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int v = 0; v < places.length; v++) {
        rows[i][v] = places[v] < 0 ? 0 : f.exponent(i, places[v]);
      }
      rows[i][places.length] = i;
    }
    Arrays.sort(rows, (a, b) -> Arrays.compare(b, a));
    return field -> {
      long[] coefficients = new long[rows.length];
      Arrays.setAll(coefficients, i -> field.of(f.numerator(rows[i][places.length])));
      UnluckyPrime.unless(coefficients[0] != 0);
      return new SparseImage(field, rows, coefficients);
    };
  }

  /** A polynomial in x alone, among the given number of letters. */
  static SparseImage inX(Field field, long[] f, int letters) {
    int[] powers =
        IntStream.range(0, f.length).map(k -> f.length - 1 - k).filter(k -> f[k] != 0).toArray();
    int[][] monomials = new int[powers.length][letters];
    for (int i = 0; i < powers.length; i++) {
      monomials[i][0] = powers[i];
    }
    return new SparseImage(field, monomials, Arrays.stream(powers).mapToLong(k -> f[k]).toArray());
  }

  /** The coefficients of a polynomial in x alone. */
  long[] dense() {
    long[] f = new long[monomials[0][0] + 1];
    for (int i = 0; i < monomials.length; i++) {
      f[monomials[i][0]] = coefficients[i];
    }
    UnluckyPrime.unless(f[f.length - 1] != 0);
    return f;
  }

  int degree(int letter) {
    int degree = 0;
    for (int[] monomial : monomials) {
      degree = Math.max(degree, monomial[letter]);
    }
    return degree;
  }

  /** Gives a value to the last letter that has none. */
  SparseImage at(int letter, long value) {
    Limits.checkpoint();
    long[] powers = field.powers(value, degree(letter));
    int[][] kept = new int[monomials.length][];
    long[] sums = new long[monomials.length];
    int last = -1;
    for (int i = 0; i < monomials.length; i++) {
      if (last < 0 || !Arrays.equals(kept[last], 0, letter, monomials[i], 0, letter)) {
        kept[++last] = monomials[i];
      }
      long term = field.multiply(coefficients[i], powers[monomials[i][letter]]);
      sums[last] = field.add(sums[last], term);
    }
    return new SparseImage(field, Arrays.copyOf(kept, last + 1), Arrays.copyOf(sums, last + 1));
  }

  /** The value of each monomial in the letters between x and the given one, at a point. */
  long[] monomialsAt(long[] point, int letter) {
    long[] values = new long[monomials.length];
    Arrays.fill(values, field.one());
    for (int v = 1; v < letter; v++) {
      Limits.checkpoint();
      long[] powers = field.powers(point[v], degree(v));
      for (int i = 0; i < values.length; i++) {
        int exponent = monomials[i][v];
        values[i] = exponent == 0 ? values[i] : field.multiply(values[i], powers[exponent]);
      }
    }
    return values;
  }

  /**
   * The images in x and the last letter, as the letters between them take the first powers of a
   * point, then the second, and so on. Each costs one product for a term.
   */
  Supplier<Bivariate> alongPowers(long[] point, int letter) {
    long[] ratios = monomialsAt(point, letter);
    long[] terms = coefficients.clone();
    int[] inX = Arrays.stream(monomials).mapToInt(monomial -> monomial[0]).toArray();
    int[] inY = Arrays.stream(monomials).mapToInt(monomial -> monomial[letter]).toArray();
    int[] lengths = new int[inX[0] + 1];
    for (int i = 0; i < terms.length; i++) {
      lengths[inX[i]] = Math.max(lengths[inX[i]], inY[i] + 1);
    }
    if ((long) lengths.length * degree(letter) > MOST_CELLS) {
      throw new AlgebraException(
          "the degrees are too high to find factors or a gcd",
          "the product of the degrees in two letters must not exceed 20,000,000");
    }
    return () -> {
      Limits.checkpoint();
      long[][] rows = new long[lengths.length][];
      Arrays.setAll(rows, k -> new long[lengths[k]]);
      for (int i = 0; i < terms.length; i++) {
        terms[i] = field.multiply(terms[i], ratios[i]);
        rows[inX[i]][inY[i]] = field.add(rows[inX[i]][inY[i]], terms[i]);
      }
      return new Bivariate(field, rows);
    };
  }
}
