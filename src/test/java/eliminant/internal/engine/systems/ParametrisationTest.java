package eliminant.internal.engine.systems;

import static eliminant.elimination.Systems.T;
import static eliminant.elimination.Systems.XY;
import static eliminant.elimination.Systems.XYZ;
import static eliminant.elimination.Systems.values;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.elimination.Solver;
import eliminant.internal.verify.systems.SolutionsChecker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParametrisationTest {
  private static List<Quotient> products(long seed, String pool) {
    Random random = new Random(seed);
    List<Quotient> factors = new ArrayList<>(values(pool));
    Collections.shuffle(factors, random);
    Supplier<Quotient> next = () -> factors.remove(0).pow(1 + random.nextInt(4) / 3);
    return List.of(next.get().times(next.get()), next.get().times(next.get()));
  }

  /** Many of these curves pass through one point, or touch. */
  @Property(seed = "1", tries = 40)
  void thePiecesGiveWhatTheWholeDoes(@ForAll long seed) {
    PolynomialSystem system =
        PolynomialSystem.of(
            products(seed, "x, y, x - y, 1 - x, 2*y - 3*x^2, x^2 + y^2 - 2, x*y - 1, y^2 - x^3"),
            XY);
    assertEquals(Parametrisation.of(system, T), Parametrisation.exactly(system, T));
  }

  @Property(seed = "1", tries = 25)
  void withParametersTheResultPassesItsCheck(@ForAll long seed) {
    List<Quotient> equations =
        products(seed, "x - a, y - a, x - y, b*x + y, y - a - (x - a)^2, x*y - a^2, y^2 - b*x");
    SolutionsChecker.check(equations, XY, Solver.solve(equations, XY));
  }

  @Example
  void theFinalEquationOfTheWholeIsNeverFormed() {
    List<Quotient> equations = values("(x-a)^2*(x-b), (y-c)^2*(y-d), (z-e)^2*(z-f)");
    Solutions solutions = Solver.solve(equations, XYZ);
    SolutionsChecker.check(equations, XYZ, solutions);
    assertEquals(
        List.of(1, 2, 4, 8),
        solutions.families().stream().map(Solutions.Family::multiplicity).toList());
    assertEquals(27, solutions.count());
  }
}
