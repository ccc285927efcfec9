package eliminant.algebra;

import eliminant.algebra.internal.Interpolation;
import eliminant.internal.engine.modular.Gauss;
import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Clears a matrix of denominators, and picks the method for its determinant. */
final class Determinant {
  /** Up to this order, expansion takes a dozen products and nothing needs setting up. */
  private static final int TINY = 3;

  /** Expansion holds up to (n choose n/2) minors at once: 184,756 at this order. */
  private static final int LARGEST_EXPANSION = 20;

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
            Arrays.stream(rows).flatMap(Arrays::stream).toList(), x -> degreeBound(rows, x));
    if (grid.isPreferable() || (n > LARGEST_EXPANSION && grid.isFeasible())) {
      return grid.solve(
          Arrays.stream(rows).mapToDouble(row -> Interpolation.lengthInBits(List.of(row))).sum(),
          Math.pow(n, 3) / 3,
          (field, entries) -> {
            long[][] residues = new long[n][];
            Arrays.setAll(residues, i -> Arrays.copyOfRange(entries, i * n, (i + 1) * n));
            return new Gauss(field, residues).determinant();
          });
    }
    return n <= LARGEST_EXPANSION ? MinorExpansion.determinant(rows) : Bareiss.determinant(rows);
  }

  /**
   * Each term of the determinant takes one entry from every row, and one from every column. So any
   * weights of the rows and columns whose sums bound the degrees of the entries bound its degree.
   */
  private static long degreeBound(Polynomial[][] rows, Symbol x) {
    int n = rows.length;
    int[][] degrees = new int[n][n];
    int[][] transposed = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        degrees[i][j] = rows[i][j].degree(x);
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
