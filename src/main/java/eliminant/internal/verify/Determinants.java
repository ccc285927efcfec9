package eliminant.internal.verify;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.internal.verify.Evidence.Kind;
import java.util.List;
import java.util.Optional;

/** Tests a claimed determinant: exactly where that is cheap, and otherwise in samples. */
public final class Determinants {
  /** A result of more terms than this is beyond the exact check, which is then not even tried. */
  private static final int MOST_EXACT_TERMS = 500;

  private Determinants() {}

  /** The determinant, if the exact method can afford it; the claim only hints at the cost. */
  static Optional<Quotient> exactly(Matrix matrix, Quotient claimed) {
    return isSmall(claimed) ? Berkowitz.determinant(matrix) : Optional.empty();
  }

  static boolean isSmall(Quotient claimed) {
    return claimed.numerator().termCount() <= MOST_EXACT_TERMS;
  }

  /** Rejects, with the reason, a value that is not the determinant; else tells how it knows. */
  static Kind confirm(Matrix matrix, Quotient claimed, String reason) {
    Optional<Quotient> exact = exactly(matrix, claimed);
    if (exact.isPresent()) {
      Rejection.unless(exact.get().equals(claimed), reason);
      return Kind.EXACT;
    }
    Sample.test(
        List.of(matrix, claimed),
        sample -> Rejection.unless(inSample(matrix, sample) == sample.of(claimed), reason));
    return Kind.PROBABILISTIC;
  }

  static long inSample(Matrix matrix, Sample sample) {
    return Hessenberg.determinant(sample.field(), sample.of(matrix));
  }

  /** The evidence for a statement, which says where it was tested unless it was proved. */
  public static Evidence evidence(Kind kind, String statement) {
    return new Evidence(kind, kind == Kind.EXACT ? statement : statement + ", " + Sample.WORDING);
  }
}
