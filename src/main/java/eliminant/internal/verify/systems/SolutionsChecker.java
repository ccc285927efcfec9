package eliminant.internal.verify.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks the solutions of a system: each is one, none is missing, and the table shows them. */
public final class SolutionsChecker {
  private SolutionsChecker() {}

  /** Checks every part of the result. */
  public static Evidence check(List<Quotient> equations, List<Symbol> unknowns, Solutions result) {
    Trial trial = new Trial(equations, unknowns);
    List<Polynomial> polynomials =
        result.families().stream().flatMap(SolutionsChecker::parts).toList();
    List<Symbol> letters = new ArrayList<>(Polynomial.symbolsOf(polynomials));
    letters.remove(result.parameter());
    requireShape(trial, result, letters);
    TableCheck table = new TableCheck(result, letters.isEmpty() ? result.distinct() : 0);
    List<Integer> multiplicities = result.families().stream().map(Family::multiplicity).toList();
    Kind kind =
        trial.run(
            List.of(
                result.form(), result.parameter(), polynomials, multiplicities, result.points()),
            ring -> {
              new FamilyCheck(ring, equations, result).run();
              table.countCoincidences(ring);
            });
    table.confirm();
    if (result.families().isEmpty()) {
      return Determinants.evidence(
          kind, "a second computation, by Buchberger's algorithm, finds no solution either");
    }
    Evidence exactPart =
        Determinants.evidence(
            kind,
            "each solution satisfies the equations, and a second computation, by Buchberger's algorithm,"
                + " finds no other and the same multiplicities");
    return result.points().isEmpty()
        ? exactPart
        : new Evidence(
            kind, exactPart.method() + "; the table is confirmed by interval arithmetic");
  }

  static Stream<Polynomial> parts(Family family) {
    return Stream.concat(
        Stream.of(family.equation(), family.denominator()), family.numerators().stream());
  }

  private static void requireShape(Trial trial, Solutions result, List<Symbol> letters) {
    int count = trial.unknowns().size();
    Symbol t = result.parameter();
    Rejection.unless(
        result.unknowns().equals(trial.unknowns()), "its unknowns are not the system's");
    Rejection.unless(result.form().size() == count, "its form does not fit the unknowns");
    Rejection.unless(
        !trial.unknowns().contains(t) && !trial.isParameter(t), t + " is a letter of the system");
    Rejection.unless(
        letters.stream().allMatch(trial::isParameter), "it has a letter that is not a parameter");
    for (Family family : result.families()) {
      Rejection.unless(
          family.multiplicity() >= 1
              && family.equation().degree(t) >= 1
              && family.numerators().size() == count,
          "a family of solutions is empty or does not fit the unknowns");
    }
  }
}
