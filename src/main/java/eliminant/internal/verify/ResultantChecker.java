package eliminant.internal.verify;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a resultant against the determinant of Sylvester's matrix, or of Macaulay's. */
public final class ResultantChecker {
  /** Above this order of the matrix the exact check is not tried. */
  private static final int LARGEST_EXACT = 16;

  private ResultantChecker() {}

  public static Evidence check(Quotient f, Quotient g, Symbol x, Quotient claimed) {
    f.requirePolynomialIn(x);
    g.requirePolynomialIn(x);
    if (f.isZero() || g.isZero()) {
      return ofZero(claimed);
    }
    return Determinants.evidence(
        confirm(f, g, x, claimed), "equals the determinant of the Sylvester matrix");
  }

  /** Checks the resultant of n + 1 polynomials in n unknowns. */
  public static Evidence check(
      List<Quotient> polynomials, List<Symbol> unknowns, Quotient claimed) {
    Rejection.unless(
        !unknowns.isEmpty() && polynomials.size() == unknowns.size() + 1,
        "there must be one polynomial more than there are unknowns");
    polynomials.forEach(f -> unknowns.forEach(f::requirePolynomialIn));
    if (unknowns.size() == 1) {
      return check(polynomials.get(0), polynomials.get(1), unknowns.get(0), claimed);
    }
    List<Integer> degrees = polynomials.stream().map(f -> f.numerator().degree(unknowns)).toList();
    if (degrees.contains(-1)) {
      return ofZero(claimed);
    }
    if (degrees.contains(0)) {
      List<Integer> others = new ArrayList<>(degrees);
      others.remove(degrees.indexOf(0));
      Quotient power = others.contains(0) ? Quotient.ONE : polynomials.get(degrees.indexOf(0));
      for (int degree : others) {
        power = power.pow(degree);
      }
      Rejection.unless(claimed.equals(power), "it is not the right power of the constant");
      return Evidence.exact("is the power of the constant by the product of the other degrees");
    }
    String reason = "it disagrees with the determinants of Macaulay's matrix";
    MacaulayQuotient matrix = MacaulayQuotient.of(polynomials, unknowns);
    Optional<Quotient> exact = Determinants.isSmall(claimed) ? matrix.exactly() : Optional.empty();
    if (exact.isPresent()) {
      Rejection.unless(exact.get().equals(claimed), reason);
    } else {
      Sample.test(
          List.of(polynomials, unknowns, claimed),
          sample -> Rejection.unless(matrix.resultant(sample) == sample.of(claimed), reason));
    }
    return Determinants.evidence(
        exact.isPresent() ? Kind.EXACT : Kind.PROBABILISTIC,
        "equals the determinant of Macaulay's matrix over its extraneous minor");
  }

  private static Evidence ofZero(Quotient claimed) {
    Rejection.unless(claimed.isZero(), "a resultant with the zero polynomial is 0");
    return Evidence.exact("is 0, as one of the polynomials is");
  }

  /** Rejects a value that is not the resultant of non-zero f and g; else tells how it knows. */
  static Kind confirm(Quotient f, Quotient g, Symbol x, Quotient claimed) {
    String reason = "it disagrees with the determinant of the Sylvester matrix";
    Optional<Quotient> exact =
        f.degree(x) + g.degree(x) <= LARGEST_EXACT && Determinants.isSmall(claimed)
            ? Berkowitz.determinant(SylvesterChecker.matrix(f, g, x))
            : Optional.empty();
    if (exact.isPresent()) {
      Rejection.unless(exact.get().equals(claimed), reason);
      return Kind.EXACT;
    }
    Sample.test(
        List.of(f, g, x, claimed),
        sample ->
            Rejection.unless(
                SylvesterDeterminant.of(f, g, x, sample) == sample.of(claimed), reason));
    return Kind.PROBABILISTIC;
  }
}
