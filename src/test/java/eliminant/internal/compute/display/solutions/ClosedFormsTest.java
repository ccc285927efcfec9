package eliminant.internal.compute.display.solutions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.elimination.Solver;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.Shown;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.systems.TriangleChecker;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Solutions are written as a person would write them, and checked as they are shown. */
class ClosedFormsTest {
  private static final Symbol X = Symbol.of("x");
  private static final Symbol Y = Symbol.of("y");

  private static String lead(String arguments) {
    return Shown.bare(
        Shown.solutions(arguments).lead().stream()
            .map(
                line ->
                    (line.before() + " " + String.join(", ", line.formulas()) + " " + line.after())
                        .strip())
            .collect(Collectors.joining(" "))
            .replace('\u00a0', ' '));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/compute/closed-forms.tsv", delimiter = '\t', quoteCharacter = '"')
  void writes(String arguments, String lead, String condition) {
    assertEquals(lead, lead(arguments));
    assertEquals(condition, Shown.bare(Shown.solutions(arguments).condition()));
  }

  @Test
  void whatHasNoShortFormIsLeftToTheTable() {
    LineContent.SolutionSet set = Shown.solutions("(x - 1)(x^17 - x - 1), x");
    assertEquals(List.of("x = 1"), set.lead().get(0).formulas());
    assertEquals("The table also has the other 17 solutions.", set.notes());
    assertFalse(set.complete() || set.explicit());
  }

  private static Polynomial conic(Random random, List<String> coefficients) {
    StringJoiner sum = new StringJoiner(" + ");
    for (String monomial : List.of("x^2", "x*y", "y^2", "x", "y", "1")) {
      sum.add("(" + coefficients.get(random.nextInt(coefficients.size())) + ")*" + monomial);
    }
    return Polynomial.parse(sum.toString());
  }

  private static Optional<Solutions> solved(List<Quotient> equations) {
    try {
      return Optional.of(Solver.solve(equations, List.of(X, Y)));
    } catch (AlgebraException infinitelyMany) {
      return Optional.empty();
    }
  }

  /** Each branch, solved again as a system of its own, gives its rows of the table. */
  @Test
  void theBranchesOfRandomSystemsHaveTheRowsOfTheTable() {
    Random random = new Random(1847);
    List<String> small = List.of("0", "0", "0", "1", "-1", "2");
    int complete = 0;
    for (int round = 0; round < 60; round++) {
      List<Quotient> system =
          List.of(Quotient.of(conic(random, small)), Quotient.of(conic(random, small)));
      Solutions all = solved(system).orElse(null);
      ClosedForms forms = all == null ? null : ClosedForms.of(all, system);
      if (all != null && forms != null && forms.others() == 0) {
        complete++;
        Set<List<Solutions.Coordinate>> rows = new HashSet<>();
        for (Branch branch : forms.branches()) {
          solved(branch.steps().stream().map(Step::equation).toList())
              .orElseThrow()
              .points()
              .forEach(point -> rows.add(point.coordinates()));
        }
        assertEquals(
            all.points().stream().map(Solutions.Point::coordinates).collect(Collectors.toSet()),
            rows,
            system::toString);
      }
    }
    assertTrue(complete > 40);
  }

  /**
   * At small whole values, many of which are special, the answer is right unless it is said not to
   * be.
   */
  @Test
  void theAnswerHoldsWhereverThePolynomialDoesNotVanish() {
    Random random = new Random(1879);
    List<String> coefficients = List.of("0", "0", "0", "0", "0", "1", "-1", "a", "b");
    int special = 0;
    int general = 0;
    for (int round = 0; round < 40; round++) {
      List<Quotient> system =
          List.of(
              Quotient.of(conic(random, coefficients)), Quotient.of(conic(random, coefficients)));
      Solutions answer = solved(system).orElse(null);
      if (answer == null) {
        continue;
      }
      ClosedForms forms = ClosedForms.of(answer, system);
      List<Branch> shown = forms.others() == 0 ? forms.branches() : List.of();
      Quotient condition =
          SpecialValues.of(system, answer, shown).map(Factorization::product).orElse(null);
      for (int k = 0; k < 9 && condition != null; k++) {
        Map<Symbol, Quotient> at =
            Map.of(Symbol.of("a"), Quotient.of(k / 3 - 1), Symbol.of("b"), Quotient.of(k % 3 - 1));
        if (condition.substitute(at).isZero()) {
          special++;
          continue;
        }
        general++;
        List<Quotient> there = system.stream().map(f -> f.substitute(at)).toList();
        Solutions right = solved(there).orElseThrow();
        assertEquals(
            List.of(answer.count(), answer.distinct()),
            List.of(right.count(), right.distinct()),
            system + " at " + at);
        for (Branch branch : shown) {
          Stream<Quotient> steps =
              branch.steps().stream().map(step -> step.equation().substitute(at));
          assertEquals(
              branch.count(),
              solved(Stream.concat(there.stream(), steps).toList()).orElseThrow().distinct());
        }
      }
    }
    assertTrue(special > 40 && general > 40, special + " and " + general);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t^2 - 2 | x^2 - 2       | y - 2/x       | ''
          t^2 - 2 | x^2 - 2       | y + x         | a solution does not satisfy it
          t^2 - 2 | x^2 - 3       | y - x         | a solution does not satisfy it
          t^2 - 2 | x^2 - 2       | y^2 - 2       | it has other solutions too
          t^2 - 2 | x*y - 2       | y^2 - 2       | it is not triangular
          t^2 - 2 | x^2 - 2       | (x^2 - 2)*y   | a leading coefficient or a denominator vanishes at a solution
          t^2 - 2 | x^2 - 2       | (y - x)/(x^2 - 2) | a leading coefficient or a denominator vanishes at a solution
          t - 1   | x - 1         | y - 1         | the factors are not those of the equation
          """)
  void theCheckerRejectsASystemWithOtherSolutions(
      String factor, String first, String second, String reason) {
    Solutions solutions =
        solved(List.of(Quotient.parse("x^2 - 2"), Quotient.parse("y - x"))).orElseThrow();
    var claim =
        new TriangleChecker.Triangle(
            Polynomial.parse(factor),
            List.of(X, Y),
            List.of(Quotient.parse(first), Quotient.parse(second)));
    String found = "";
    try {
      TriangleChecker.check(solutions, solutions.families().get(0), List.of(claim));
    } catch (Rejection rejection) {
      found = rejection.getMessage();
    }
    assertEquals(reason, found);
  }
}
