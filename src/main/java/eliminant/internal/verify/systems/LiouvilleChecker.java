package eliminant.internal.verify.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Checks Liouville's ψ, and the coordinates that he draws from it. */
public final class LiouvilleChecker {
  private LiouvilleChecker() {}

  /** Checks the product of t − x − αy − βz − …, or of t − x − αy − α²z − …. */
  public static Evidence psi(
      List<Quotient> equations,
      List<Symbol> unknowns,
      Symbol t,
      List<Symbol> indeterminates,
      Quotient result) {
    Trial trial = new Trial(equations, unknowns);
    int count = indeterminates.size();
    Rejection.unless(
        (count == unknowns.size() - 1 || (count == 1 && unknowns.size() > 1))
            && Set.copyOf(indeterminates).size() == count
            && indeterminates.stream()
                .noneMatch(a -> a.equals(t) || unknowns.contains(a) || trial.isParameter(a)),
        "the indeterminates do not fit the unknowns");
    Polynomial form = Polynomial.of(unknowns.get(0));
    Polynomial weight = Polynomial.ONE;
    for (int v = 1; v < unknowns.size(); v++) {
      weight =
          count == 1
              ? weight.times(Polynomial.of(indeterminates.get(0)))
              : Polynomial.of(indeterminates.get(v - 1));
      form = form.plus(weight.times(Polynomial.of(unknowns.get(v))));
    }
    return Determinants.evidence(
        SymmetricChecker.finalEquation(trial, Quotient.of(form), t, result),
        "equals the characteristic polynomial of multiplication by the linear form "
            + SymmetricChecker.REBUILT);
  }

  /** Checks that each coordinate is −ψ₁(x)/ψ′(x). */
  public static Evidence coordinates(
      List<Quotient> equations, List<Symbol> unknowns, List<Quotient> result) {
    Trial trial = new Trial(equations, unknowns);
    Rejection.unless(
        result.size() == unknowns.size() - 1, "it must give each unknown after the first");
    Kind kind = trial.run(result, ring -> coordinates(ring, unknowns, result));
    return Determinants.evidence(
        kind,
        "each quotient has Liouville's form, and equals its unknown " + SymmetricChecker.REBUILT);
  }

  /** With ψ square-free, −ψ₁ is the only polynomial of lower degree that equals y·ψ′(x). */
  private static void coordinates(Ring ring, List<Symbol> unknowns, List<Quotient> result) {
    Scalars field = ring.field();
    Symbol x = unknowns.get(0);
    long[][] byX = ring.matrix(x);
    Univariate psi = ring.characteristic(byX);
    field.requireGeneral(psi.degree() > 0, "the system has no solution");
    psi.requireSquareFree("the final equation has a multiple root");
    for (int v = 1; v < unknowns.size(); v++) {
      Symbol y = unknowns.get(v);
      Quotient claimed = result.get(v - 1);
      Univariate.Division cancelled =
          psi.derivative().dividedBy(Univariate.of(field, claimed.denominator(), x));
      Univariate above = Univariate.of(field, claimed.numerator(), x).times(cancelled.quotient());
      Rejection.unless(
          cancelled.remainder().isZero() && above.degree() < psi.degree(),
          "the value of " + y + " does not have Liouville's form");
      Rejection.unless(
          Arrays.equals(
              ring.times(above, byX, ring.one()),
              ring.times(psi.derivative(), byX, ring.element(Polynomial.of(y)))),
          "the value of " + y + " is wrong at a solution");
    }
  }
}
