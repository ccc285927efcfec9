package eliminant.algebra.internal.factors;

import eliminant.algebra.Limits;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldMatrix;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Vandermonde;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Recovers divisors of sparse polynomials modulo a prime, one letter at a time, by Zippel's method.
 *
 * <p>The divisors start as polynomials in x, with every other letter at a base point. To free the
 * next letter y, we assume that no new monomial in the earlier letters appears. Then as many images
 * in x and y as a coefficient has terms determine it, by a Vandermonde system. An image is needed
 * only up to a number, since its value at the base point is known; so leading coefficients need no
 * special treatment.
 */
final class Zippel {
  /** Finds the divisors in two letters. */
  @FunctionalInterface
  interface Step {
    /**
     * The images of the divisors, each up to a number.
     *
     * @param inputs the images of the polynomials in x and the given letter
     * @param known the images of the divisors where that letter is at the base point
     */
    List<Bivariate> divisors(int letter, List<Bivariate> inputs, List<long[]> known);
  }

  private Zippel() {}

  /**
   * The divisors, each up to a number. They are wrong, or the prime is called unlucky, if the base
   * point is special.
   *
   * @param active how many letters the divisors may have, x included; they come first
   * @param start gives the divisors at the base point, from the inputs there
   */
  static List<SparseImage> divisors(
      List<SparseImage> inputs,
      long[] base,
      int active,
      UnaryOperator<List<long[]>> start,
      Step step,
      Random random) {
    Field field = inputs.get(0).field;
    // Entry k has the inputs in the letters up to k.
    List<List<SparseImage>> stages = new ArrayList<>(List.of(inputs));
    for (int v = base.length - 1; v > 0; v--) {
      int letter = v;
      stages.add(0, stages.get(0).stream().map(f -> f.at(letter, base[letter])).toList());
    }
    List<SparseImage> divisors =
        start.apply(stages.get(0).stream().map(SparseImage::dense).toList()).stream()
            .map(f -> SparseImage.inX(field, f, base.length))
            .toList();
    for (int letter = 1; letter < active; letter++) {
      divisors =
          freed(
              letter,
              base[letter],
              stages.get(letter),
              divisors,
              step,
              point(field, letter, random));
    }
    return divisors;
  }

  /** Random residues. */
  static long[] point(Field field, int count, Random random) {
    long[] point = new long[count];
    Arrays.setAll(point, v -> field.of(random.nextLong()));
    return point;
  }

  private static List<SparseImage> freed(
      int letter,
      long value,
      List<SparseImage> inputs,
      List<SparseImage> divisors,
      Step step,
      long[] point) {
    Field field = inputs.get(0).field;
    FieldPolynomials ring = new FieldPolynomials(field);
    List<Supplier<Bivariate>> above =
        inputs.stream().map(f -> f.alongPowers(point, letter)).toList();
    List<Supplier<Bivariate>> below =
        divisors.stream().map(f -> f.alongPowers(point, letter)).toList();
    List<int[]> counts = divisors.stream().map(Zippel::termsByPower).toList();
    int needed = counts.stream().flatMapToInt(Arrays::stream).max().orElseThrow();
    List<List<Bivariate>> images = new ArrayList<>();
    divisors.forEach(f -> images.add(new ArrayList<>()));
    long[] one = {field.one()};
    for (int j = 0; j < needed; j++) {
      List<long[]> known = below.stream().map(f -> f.get().at(one)).toList();
      List<Bivariate> found =
          step.divisors(letter, above.stream().map(Supplier::get).toList(), known);
      for (int k = 0; k < known.size(); k++) {
        long[] f = known.get(k);
        long[] lead = found.get(k).leading();
        UnluckyPrime.unless(found.get(k).rows.length == f.length);
        long atBase = ring.value(lead, field.powers(value, lead.length - 1));
        long scale = field.multiply(f[f.length - 1], field.inverse(atBase));
        images.get(k).add(found.get(k).mapRows(row -> ring.times(row, scale)));
      }
    }
    return IntStream.range(0, divisors.size())
        .mapToObj(k -> interpolated(divisors.get(k), counts.get(k), images.get(k), point, letter))
        .toList();
  }

  private static int[] termsByPower(SparseImage f) {
    int[] counts = new int[f.monomials[0][0] + 1];
    for (int[] monomial : f.monomials) {
      counts[monomial[0]]++;
    }
    return counts;
  }

  /** The polynomial with these images, whose monomials are those of f times powers of a letter. */
  private static SparseImage interpolated(
      SparseImage f, int[] counts, List<Bivariate> images, long[] point, int letter) {
    long[] nodes = f.monomialsAt(point, letter);
    List<int[]> monomials = new ArrayList<>();
    List<Long> coefficients = new ArrayList<>();
    for (int first = 0; first < nodes.length; first += counts[f.monomials[first][0]]) {
      int power = f.monomials[first][0];
      long[][] sums = new long[counts[power]][];
      int length = images.get(0).rows[power].length;
      Arrays.setAll(sums, j -> Arrays.copyOf(images.get(j).rows[power], length));
      long[][] solved =
          Vandermonde.solve(
              f.field,
              Arrays.copyOfRange(nodes, first, first + sums.length),
              FieldMatrix.transposed(sums));
      for (int t = 0; t < solved.length; t++) {
        for (int exponent = length - 1; exponent >= 0; exponent--) {
          if (solved[t][exponent] != 0) {
            int[] monomial = f.monomials[first + t].clone();
            monomial[letter] = exponent;
            monomials.add(monomial);
            coefficients.add(solved[t][exponent]);
          }
        }
      }
      Limits.checkTerms(monomials.size());
    }
    return new SparseImage(
        f.field,
        monomials.toArray(int[][]::new),
        coefficients.stream().mapToLong(c -> c).toArray());
  }
}
