package eliminant.internal.compute.display.solutions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.systems.TriangleChecker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The solutions of a system as a person would write them, as far as that is short.
 *
 * <p>The block's result was complete without them, so they must not be what makes it exceed a
 * limit. The bounds are sizes and not times, so that builds repeat.
 *
 * @param branches each has passed its check; the plainest come first
 * @param others how many distinct solutions are in none of them
 */
public record ClosedForms(List<Branch> branches, int others) {
  /** A family whose equation has a higher degree is not factored. */
  private static final int HIGHEST_FACTORED = 128;

  /** The highest degree of a factor that gets a triangular system. */
  private static final int HIGHEST_DEGREE = 16;

  /** The most bits of a family that is looked at, counting a word for each term. */
  private static final int MOST_BITS = 400_000;

  /** A branch of up to so many characters is shown even if the parametrisation is shorter. */
  private static final int SHORT = 100;

  private static final int LONGEST = 1200;

  /** For solutions that have passed their check, and those of their equations that are known. */
  public static ClosedForms of(Solutions solutions, List<Quotient> equations) {
    List<Branch> branches = new ArrayList<>();
    for (Solutions.Family family : solutions.families()) {
      try {
        List<Branch> found =
            branches(solutions, family, equations.stream().map(Quotient::numerator).toList());
        TriangleChecker.check(solutions, family, found.stream().map(ClosedForms::claim).toList());
        branches.addAll(found);
      } catch (AlgebraException tooLarge) {
        // The parametrisation stands for this family.
      }
    }
    branches.sort(plainestFirst(solutions.unknowns()));
    return new ClosedForms(
        branches, solutions.distinct() - branches.stream().mapToInt(Branch::count).sum());
  }

  private static List<Branch> branches(
      Solutions solutions, Solutions.Family family, List<Polynomial> equations) {
    Symbol t = solutions.parameter();
    List<Polynomial> parts = new ArrayList<>(List.of(family.equation(), family.denominator()));
    parts.addAll(family.numerators());
    long bits = parts.stream().mapToLong(ClosedForms::bits).sum();
    if (family.equation().degree(t) > HIGHEST_FACTORED || bits > MOST_BITS) {
      return List.of();
    }
    int room =
        Math.min(
            LONGEST, Math.max(SHORT, (family.equation() + "" + family.coordinates()).length()));
    List<Branch> branches = new ArrayList<>();
    for (Factorization.Factor factor : family.equation().factor().factors()) {
      int degree = factor.base().degree(t);
      if (degree >= 1 && degree <= HIGHEST_DEGREE) {
        Triangulation.of(solutions, family, factor.base(), equations)
            .filter(steps -> Branch.length(steps) <= (degree <= 2 ? LONGEST : room))
            .ifPresent(
                steps -> branches.add(new Branch(factor.base(), family.multiplicity(), steps)));
      }
    }
    return branches;
  }

  static long bits(Polynomial f) {
    return IntStream.range(0, f.termCount())
        .mapToLong(i -> Long.SIZE + f.numerator(i).bitLength())
        .sum();
  }

  private static TriangleChecker.Triangle claim(Branch branch) {
    return new TriangleChecker.Triangle(
        branch.factor(),
        branch.steps().stream().map(Step::unknown).toList(),
        branch.steps().stream().map(Step::equation).toList());
  }

  /** Points in numbers are sorted as the rows of the table are. */
  private static Comparator<Branch> plainestFirst(List<Symbol> unknowns) {
    Comparator<Branch> order =
        Comparator.comparingInt(Branch::count).thenComparing(Branch::isImaginary);
    for (Symbol unknown : unknowns) {
      order =
          order.thenComparing(
              branch ->
                  branch.step(unknown) instanceof Step.Given given
                      ? given.value().asNumber().orElse(Rational.ZERO)
                      : Rational.ZERO);
    }
    return order;
  }
}
