package eliminant.internal.compute.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Place;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SystemFunctionsTest {
  private static final String HOLD =
      """
      check final_equation(y, [x - y, y^2 - 2], [x, y], y) == y^2 - 2
      check liouville([x - y, y^2 - 2], [x, y], x, [alpha]) == x^2 - 2*(1 + alpha)^2
      check liouville([x - 1, y - 2, z - 3], [x, y, z], t, [alpha]) == t - 1 - 2alpha - 3alpha^2
      check liouville([x^2 - 2], [x], t, []) == t^2 - 2
      check liouville_coordinates([x^2 - 2], [x]) == []
      check final_equation(x, [1], [x], t) == 1
      check laurent_matrix(x, [x + y, x + y + 1], [x, y]) == []
      check laurent_matrix(1/x, [x^2 - 2], [x]) == [[0, 1/2], [1, 0]]
      check laurent_matrix(x, [x - y^2, (y - 1)^2], [x, y]) == [[-1, 2], [-2, 3]]
      check laurent_matrix(x, [x^2 + y^2 - 5, y*x^2 - 2x], [x, y])[0] == [0, 5/2, 0, -1/2, 0, 0]
      check norm(1/(x - u), [x^2/a - 1], [x]) == 1/(u^2 - a)
      check norm(0, [x^2], [x]) == 0
      check norm(0, [1], [x]) == 1
      check norm(2/3, [x^3], [x]) == 8/27
      check symmetric_sum(1/(a*x), [x^2 - x - 1], [x]) == -1/a
      check symmetric_sum(x^100, [x^2 - x - 1], [x]) == 792070839848372253127
      check symmetric_sum(1, [x^3, y^2, x*y], [x, y]) == 4
      check solve([t^2 - 2, x - t], [t, x]).real == 2
      check remainders(0, x^2 + 1, x) == [[0, 0], [0, 0]]
      check remainders(x, a*x^2 + 1, x) == [[0, 1], [-1/a, 0]]
      """;

  private static final String REFUSED =
      """
      solve([], [x]) | the system has infinitely many solutions, of dimension 1
      solve([0], [x]) | the system has infinitely many solutions, of dimension 1
      solve([x], []) | a system needs at least one unknown
      solve([x^2501 - 2], [x]) | the number of solutions exceeds the limit of 2,500
      solve([x^2 - a], [x]).real | the number of real solutions depends on the parameters
      norm(1/x, [x^2 - x], [x]) | the denominator x vanishes at a solution
      symmetric_sum(1/x, [x^2 - x], [x]) | the denominator x vanishes at a solution
      laurent_matrix(1/x, [x^2 - x], [x]) | the denominator x vanishes at a solution
      final_equation(x, [x - t], [x], t) | t occurs in the equations
      final_equation(x + t, [x], [x], t) | t occurs in h
      liouville([x, y - alpha], [x, y], t, [alpha]) | alpha occurs in the equations
      liouville([x, y], [x, y], t, [t]) | t cannot be an indeterminate, since it has another use in this call
      liouville([x, y], [x, y], t, [y]) | y cannot be an indeterminate, since it has another use in this call
      liouville([x, y], [x, y], t, [alpha, beta]) | two unknowns need one indeterminate, not 2
      liouville([x, y, z], [x, y, z], t, []) | 3 unknowns need 2 indeterminates, or a single one, not 0
      liouville_coordinates([x, x - 1], [x, y]) | the system has no solution, so there are no coordinates to find
      remainders(x, y, x) | the divisor g needs degree 1 or more in x
      plot([x - y, x^2 - y^2], [x, y]) | the curves have a common factor, x - y, so they meet in infinitely many points
      plot([x - a*y], [x, y]) | cannot plot a curve that depends on a
      plot([x - y], [x, y, z]) | a plot needs two unknowns, not 3
      plot([x^1001 - y], [x, y]) | the degree of a curve exceeds the limit of 1,000
      plot([x, 0], [x, y]) | 0 is not a curve
      plot([], [x, y]) | a plot needs at least one curve
      """;

  private static Outcome run(String text) {
    Script script =
        new Script(Script.Language.COMPUTE, text, Place.of("test", 1), Script.DEFAULT_SECONDS);
    return Engine.run(script, List.of());
  }

  private static List<Entry.Step> steps(String text) {
    Outcome outcome = run(text);
    assertEquals(List.of(), outcome.faults());
    return outcome.transcript().entries().stream()
        .filter(Entry.Step.class::isInstance)
        .map(Entry.Step.class::cast)
        .toList();
  }

  private static String parameters(String call) {
    return steps("show " + call).get(0).parameters().toString();
  }

  @TestFactory
  Stream<DynamicTest> answersAtTheEdges() {
    return DynamicTest.stream(
        HOLD.lines(), line -> line, line -> assertEquals(List.of(), run(line).faults()));
  }

  @TestFactory
  Stream<DynamicTest> refusesWithTheReason() {
    return DynamicTest.stream(
        REFUSED.lines().map(line -> line.split(" \\| ", -1)),
        row -> row[0],
        row -> assertEquals(row[1], run("show " + row[0]).faults().get(0).message()));
  }

  @Test
  void namesTheLettersTakenAsGeneral() {
    assertEquals("[z, a]", parameters("norm(x - z, [x^2 - a], [x])"));
    assertEquals("[r]", parameters("liouville([x^2 - r, y], [x, y], t, [alpha])"));
    assertEquals("[]", parameters("solve([x^2 - 2], [x])"));
    assertEquals("[a]", parameters("remainders(x + b, a*x^2 + y, x)"));
  }

  @Test
  void checksTheWorkedCasesExactly() throws IOException {
    for (String name : List.of("laurent", "liouville", "edges")) {
      for (Entry.Step step :
          steps(Files.readString(Path.of("src/test/resources/cases", name + ".calc")))) {
        if (step.evidence() != null) {
          assertEquals(Evidence.Kind.EXACT, step.evidence().kind(), step.toString());
        }
      }
    }
  }

  @Test
  void theHintForCurvesWithACommonComponentLeadsToAPlot() {
    String curves = "f = (x - y) (x^2 + y^2 - 1)\ng = (x - y) (x + y)\n";
    assertEquals(
        "divide that factor out, or plot their product as one curve",
        run(curves + "show plot([f, g], [x, y])").faults().get(0).hint());
    assertEquals(1, steps(curves + "show plot([f/(x - y), g], [x, y])").size());
    assertEquals(1, steps(curves + "show plot(f g, [x, y])").size());
    assertEquals(1, steps(curves + "show plot([f, g, x], [x, y])").size());
  }

  @Test
  void checksEveryPartOfAPlot() {
    Entry.Step step = steps("show plot([x^2 + y^2 - 5, x*y - 2], [x, y])").get(0);
    Value.Plot right = (Value.Plot) step.output();
    Value.Plot other = (Value.Plot) steps("show plot([x^2 - 1, y^2 - 4], [x, y])").get(0).output();
    assertEquals(4, right.intersections().real().orElseThrow());
    Builtin plot = Functions.named("plot").orElseThrow();
    Arguments in = new Arguments(plot, step.inputs().stream().map(Entry.Operand::value).toList());
    for (Value wrong :
        List.of(
            new Value.Plot(other.curves(), right.x(), right.y(), right.intersections()),
            new Value.Plot(right.curves(), right.y(), right.x(), right.intersections()),
            new Value.Plot(right.curves(), right.x(), right.y(), other.intersections()))) {
      assertThrows(Rejection.class, () -> plot.check(in, wrong));
    }
  }

  @Test
  void plotsOneCurveWithNoPointMarked() {
    Value.Plot plot = (Value.Plot) steps("show plot([x*y - 1], [x, y])").get(0).output();
    assertEquals(List.of(Quotient.parse("x*y - 1")), plot.curves());
    assertEquals(List.of(), plot.intersections().points());
  }
}
