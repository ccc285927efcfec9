package eliminant.internal.verify;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks determinants, ranks and characteristic polynomials. */
public final class MatrixChecker {
  /** Above this many rows and columns the exact check of a rank is not tried. */
  private static final int LARGEST_EXACT_RANK = 16;

  /** Nor is it for so many terms or letters in all, when M·Mᵀ alone would be too large. */
  private static final int MOST_EXACT_TERMS = 1000;

  private static final int MOST_EXACT_LETTERS = 32;

  private MatrixChecker() {}

  public static Evidence determinant(Matrix matrix, Quotient claimed) {
    Rejection.unless(matrix.height() == matrix.width(), "the matrix is not square");
    return bySecondMethod(
        Determinants.confirm(matrix, claimed, "it is not the determinant of the matrix"),
        "the determinant");
  }

  public static Evidence characteristicPolynomial(Matrix matrix, Symbol t, Quotient claimed) {
    int n = matrix.height();
    Rejection.unless(n == matrix.width(), "the matrix is not square");
    Rejection.unless(
        matrix.rows().stream().flatMap(List::stream).noneMatch(e -> e.symbols().contains(t)),
        t + " occurs in the matrix");
    Matrix shifted =
        Matrix.of(
            n, n, (i, j) -> (i == j ? Quotient.of(t) : Quotient.ZERO).minus(matrix.get(i, j)));
    return bySecondMethod(
        Determinants.confirm(shifted, claimed, "it is not the characteristic polynomial"),
        "the characteristic polynomial");
  }

  private static Evidence bySecondMethod(Kind kind, String what) {
    String method = kind == Kind.EXACT ? "Berkowitz's method" : "reduction to Hessenberg form";
    return Determinants.evidence(kind, "equals " + what + " found by " + method);
  }

  /** No point gives a higher rank than the general one, so one point proves a full rank. */
  public static Evidence rank(Matrix matrix, int claimed) {
    String reason = "it is not the rank of the matrix";
    Sample.test(
        List.of(matrix, claimed),
        sample -> {
          int rank = RowReduction.of(sample.field(), sample.of(matrix)).rank();
          Rejection.unless(rank <= claimed, reason);
          if (rank < claimed) {
            throw new Sample.Unlucky(reason);
          }
        });
    if (claimed == Math.min(matrix.height(), matrix.width())) {
      return Evidence.exact("is full, as a largest minor is not zero at a point modulo a prime");
    }
    // Over a real field M·Mᵀ has the rank of M and is diagonalisable, so that rank is the number
    // of its non-zero eigenvalues.
    Optional<List<Quotient>> gram =
        isSmall(matrix)
            ? Berkowitz.characteristic(matrix.times(matrix.transpose()))
            : Optional.empty();
    if (gram.isEmpty()) {
      return Determinants.evidence(Kind.PROBABILISTIC, "equals the rank of the matrix");
    }
    Rejection.unless(gram.get().get(claimed + 1).isZero(), reason);
    return Evidence.exact(
        "equals the number of non-zero eigenvalues of the matrix times its transpose");
  }

  private static boolean isSmall(Matrix matrix) {
    List<Polynomial> parts =
        matrix.rows().stream()
            .flatMap(List::stream)
            .flatMap(entry -> Stream.of(entry.numerator(), entry.denominator()))
            .filter(part -> !part.isConstant())
            .toList();
    return Math.max(matrix.height(), matrix.width()) <= LARGEST_EXACT_RANK
        && parts.stream().mapToLong(Polynomial::termCount).sum() <= MOST_EXACT_TERMS
        && Polynomial.symbolsOf(parts).size() <= MOST_EXACT_LETTERS;
  }
}
