package eliminant.algebra;

import eliminant.algebra.internal.Interpolation;
import eliminant.internal.engine.modular.CharacteristicPolynomial;
import eliminant.internal.engine.modular.Dixon;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Gauss;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Clears a matrix of denominators, and picks the method for its determinant. */
final class Determinant {
  /** Up to this order, expansion takes a dozen products and nothing needs setting up. */
  private static final int TINY = 3;

  /** Expansion holds up to (n choose n/2) minors at once: 184,756 at this order. */
  private static final int LARGEST_EXPANSION = 20;

  /** Dixon's method costs about as much as the primes for this many bits. */
  private static final int DIXON_BITS = 1000;

  private Determinant() {}

  static Quotient of(Matrix matrix) {
    Polynomial scale = Polynomial.ONE;
    Polynomial[][] rows = new Polynomial[matrix.height()][];
    for (int i = 0; i < rows.length; i++) {
      Polynomial rowScale = scale(matrix.rows().get(i));
      rows[i] = scaled(matrix.rows().get(i), rowScale);
      scale = scale.times(rowScale);
    }
    return Quotient.of(ofIntegers(rows), scale);
  }

  /** The determinant of tI − M. On a grid, t needs no axis: one kernel gives all its powers. */
  static Quotient characteristic(Matrix matrix, Symbol t) {
    int n = matrix.height();
    List<Quotient> entries = matrix.rows().stream().flatMap(List::stream).toList();
    Polynomial scale = scale(entries);
    if (n > TINY && scale.isConstant()) {
      List<Polynomial> scaled = List.of(scaled(entries, scale));
      List<List<Polynomial>> rows =
          IntStream.range(0, n).mapToObj(i -> scaled.subList(i * n, (i + 1) * n)).toList();
      Interpolation grid =
          new Interpolation(
              scaled,
              letters ->
                  rows.stream()
                      .mapToLong(
                          row -> row.stream().mapToInt(f -> f.degree(letters)).reduce(0, Math::max))
                      .sum());
      if (grid.isPreferable(n + 1)) {
        // The letter t adds at most 1 to the length of a row, on the torus.
        List<Polynomial> coefficients =
            grid.solve(
                rows.stream().mapToDouble(row -> Interpolation.lengthInBits(row) + 1).sum(),
                2 * Math.pow(n, 3),
                (field, residues) -> CharacteristicPolynomial.of(field, square(residues, n)));
        Rational inverse = Rational.ONE.dividedBy(scale.leadingNumber());
        return Quotient.of(
            Polynomial.fromCoefficients(
                IntStream.rangeClosed(0, n)
                    .mapToObj(k -> coefficients.get(k).times(inverse.pow(n - k)))
                    .toList(),
                t));
      }
    }
    Quotient letter = Quotient.of(t);
    return of(Matrix.of(n, n, (i, j) -> (i == j ? letter : Quotient.ZERO).minus(matrix.get(i, j))));
  }

  private static long[][] square(long[] entries, int n) {
    long[][] rows = new long[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * n, (i + 1) * n));
    return rows;
  }

  private static Polynomial scale(List<Quotient> row) {
    BigInteger number = BigInteger.ONE;
    for (Quotient entry : row) {
      number = Integers.lcm(number, entry.numerator().denominator());
    }
    return Quotient.commonDenominator(row).times(Rational.of(number));
  }

  private static Polynomial[] scaled(List<Quotient> row, Polynomial scale) {
    return row.stream()
        .map(entry -> entry.times(Quotient.of(scale)).numerator())
        .toArray(Polynomial[]::new);
  }

  private static Polynomial ofIntegers(Polynomial[][] rows) {
    int n = rows.length;
    if (n <= TINY) {
      return MinorExpansion.determinant(rows);
    }
    Interpolation grid =
        new Interpolation(
            Arrays.stream(rows).flatMap(Arrays::stream).toList(),
            letters -> degreeBound(rows, letters));
    if (grid.isPreferable(1) || (n > LARGEST_EXPANSION && grid.isFeasible(1))) {
      return onGrid(rows, grid);
    }
    return n <= LARGEST_EXPANSION ? MinorExpansion.determinant(rows) : Bareiss.determinant(rows);
  }

  private static Polynomial onGrid(Polynomial[][] rows, Interpolation grid) {
    int n = rows.length;
    double bits =
        Arrays.stream(rows).mapToDouble(row -> Interpolation.lengthInBits(List.of(row))).sum();
    BigInteger divisor = knownDivisor(rows, bits);
    Interpolation.Kernel rest =
        (field, entries) -> {
          long whole = new Gauss(field, square(entries, n)).determinant();
          return new long[] {
            divisor.bitLength() == 1
                ? whole
                : field.multiply(whole, field.inverse(field.of(divisor)))
          };
        };
    return grid.solve(bits + 1 - divisor.bitLength(), Math.pow(n, 3) / 3, rest)
        .get(0)
        .times(Rational.of(divisor));
  }

  /**
   * A divisor of the determinant that none of its primes divides; 1 unless the entries are words.
   */
  private static BigInteger knownDivisor(Polynomial[][] rows, double bits) {
    int room = Field.BITS - BigInteger.valueOf(rows.length).bitLength();
    if (bits < DIXON_BITS
        || !Arrays.stream(rows)
            .flatMap(Arrays::stream)
            .allMatch(f -> f.isConstant() && f.leadingNumber().numerator().bitLength() < room)) {
      return BigInteger.ONE;
    }
    long[][] words =
        Arrays.stream(rows)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToLong(f -> f.leadingNumber().numerator().longValue())
                        .toArray())
            .toArray(long[][]::new);
    BigInteger divisor = Dixon.divisor(words, (int) bits + 1);
    return Primes.covering((long) bits + 1).stream().allMatch(field -> field.of(divisor) != 0)
        ? divisor
        : BigInteger.ONE;
  }

  /**
   * Each term of the determinant takes one entry from every row, and one from every column. So any
   * weights of the rows and columns whose sums bound the degrees of the entries bound its degree.
   */
  private static long degreeBound(Polynomial[][] rows, List<Symbol> letters) {
    int n = rows.length;
    int[][] degrees = new int[n][n];
    int[][] transposed = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        degrees[i][j] = rows[i][j].degree(letters);
        transposed[j][i] = degrees[i][j];
      }
    }
    return Math.max(0, Math.min(weights(degrees), weights(transposed)));
  }

  /** The sum of the highest degrees of the rows, less what each column stays below those. */
  private static long weights(int[][] degrees) {
    long sum = 0;
    int[] slack = new int[degrees.length];
    Arrays.fill(slack, Integer.MAX_VALUE);
    for (int[] row : degrees) {
      int highest = Arrays.stream(row).max().orElseThrow();
      sum += highest;
      for (int j = 0; j < row.length; j++) {
        slack[j] = row[j] < 0 ? slack[j] : Math.min(slack[j], highest - row[j]);
      }
    }
    return sum - Arrays.stream(slack).asLongStream().sum();
  }
}
