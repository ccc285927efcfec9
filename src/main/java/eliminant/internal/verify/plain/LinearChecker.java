package eliminant.internal.verify.plain;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.Budget;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.MatrixChecker;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks traces, transposes, minors, inverses and kernels. */
public final class LinearChecker {
  private LinearChecker() {}

  public static Evidence trace(Matrix matrix, Quotient claimed) {
    requireSquare(matrix);
    Quotient rest = claimed;
    for (int i = 0; i < matrix.height(); i++) {
      rest = rest.minus(matrix.get(i, i));
    }
    Rejection.unless(rest.isZero(), "it is not the trace");
    return Evidence.exact("less each entry of the diagonal in turn, it leaves 0");
  }

  public static Evidence transpose(Matrix matrix, Matrix claimed) {
    String reason = "it is not the transpose";
    Rejection.unless(claimed.height() == matrix.width(), reason);
    for (int j = 0; j < claimed.height(); j++) {
      int column = j;
      Rejection.unless(
          claimed.rows().get(j).equals(matrix.rows().stream().map(row -> row.get(column)).toList()),
          reason);
    }
    return Evidence.exact("each of its rows equals that column of the matrix");
  }

  /** Checks the determinant without a row and a column, counted from 0. */
  public static Evidence minor(Matrix matrix, int row, int column, Quotient claimed) {
    requireSquare(matrix);
    List<List<Quotient>> rows = new ArrayList<>();
    for (List<Quotient> entries : matrix.rows()) {
      rows.add(new ArrayList<>(entries));
      rows.get(rows.size() - 1).remove(column);
    }
    rows.remove(row);
    return MatrixChecker.determinant(new Matrix(rows), claimed);
  }

  public static Evidence inverse(Matrix matrix, Matrix claimed) {
    requireSquare(matrix);
    int n = matrix.height();
    Rejection.unless(claimed.height() == n && claimed.width() == n, "it has another shape");
    List<List<Quotient>> columns = Matrix.of(n, n, (i, j) -> claimed.get(j, i)).rows();
    return Determinants.evidence(
        products(matrix, columns, /* identity= */ true, "it is not the inverse"),
        "times the matrix, it gives the identity");
  }

  /**
   * Checks the basis of the kernel, as rows. Each ends in a 1, further right than the one before,
   * where the others are 0. That makes them independent, and only one basis has this form.
   */
  public static Evidence kernel(Matrix matrix, Matrix claimed) {
    Rejection.unless(
        claimed.height() == 0 || claimed.width() == matrix.width(),
        "its vectors have another length");
    int before = -1;
    for (List<Quotient> vector : claimed.rows()) {
      int end =
          IntStream.range(0, vector.size()).filter(j -> !vector.get(j).isZero()).max().orElse(-1);
      Rejection.unless(
          end > before
              && vector.get(end).equals(Quotient.ONE)
              && claimed.rows().stream().filter(other -> !other.get(end).isZero()).count() == 1,
          "its vectors are not in echelon form");
      before = end;
    }
    Kind zero =
        products(matrix, claimed.rows(), /* identity= */ false, "a vector is not in the kernel");
    Kind rank;
    try {
      rank = MatrixChecker.rank(matrix, matrix.width() - claimed.height()).kind();
    } catch (Rejection otherRank) {
      throw new Rejection("a vector is missing from it");
    }
    return Determinants.evidence(
        zero == Kind.EXACT ? rank : zero,
        "the matrix sends each vector to 0, and there are as many as its rank leaves");
  }

  /** Requires that the matrix times these columns is the identity, or else zero; tells how. */
  private static Kind products(
      Matrix matrix, List<List<Quotient>> columns, boolean identity, String reason) {
    if (Budget.suffices(() -> exactProducts(matrix, columns, identity, reason))) {
      return Kind.EXACT;
    }
    Sample.test(
        List.of(matrix, columns),
        sample -> {
          Field field = sample.field();
          long[][] rows = sample.of(matrix);
          for (int j = 0; j < columns.size(); j++) {
            long[] column = sample.of(columns.get(j));
            for (int i = 0; i < rows.length; i++) {
              long expected = identity && i == j ? field.one() : 0;
              Rejection.unless(field.dot(rows[i], column, column.length) == expected, reason);
            }
          }
        });
    return Kind.PROBABILISTIC;
  }

  private static void exactProducts(
      Matrix matrix, List<List<Quotient>> columns, boolean identity, String reason) {
    Budget budget = CrossProducts.budget();
    List<Cleared> rows = matrix.rows().stream().map(row -> Cleared.of(row, budget)).toList();
    for (int j = 0; j < columns.size(); j++) {
      Cleared column = Cleared.of(columns.get(j), budget);
      for (int i = 0; i < rows.size(); i++) {
        Cleared row = rows.get(i);
        Polynomial sum =
            Polynomial.sum(
                IntStream.range(0, matrix.width())
                    .mapToObj(k -> budget.times(row.entries().get(k), column.entries().get(k)))
                    .toList());
        Rejection.unless(
            sum.equals(
                identity && i == j ? budget.times(row.scale(), column.scale()) : Polynomial.ZERO),
            reason);
      }
    }
  }

  /** A vector times a common denominator; its coefficients are whole, so sums need no gcd. */
  private record Cleared(List<Polynomial> entries, Polynomial scale) {
    static Cleared of(List<Quotient> vector, Budget budget) {
      BigInteger number =
          vector.stream()
              .map(e -> e.numerator().denominator())
              .distinct()
              .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
      Polynomial scale = Quotient.commonDenominator(vector).times(Rational.of(number));
      return new Cleared(
          vector.stream()
              .map(e -> budget.times(e.numerator(), scale.dividedBy(e.denominator()).orElseThrow()))
              .toList(),
          scale);
    }
  }

  private static void requireSquare(Matrix matrix) {
    Rejection.unless(matrix.height() == matrix.width(), "the matrix is not square");
  }
}
