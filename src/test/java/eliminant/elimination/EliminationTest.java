package eliminant.elimination;

import static eliminant.elimination.Systems.letters;
import static eliminant.elimination.Systems.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.export.Peers;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.ideals.EliminationChecker;
import eliminant.internal.verify.systems.SolutionsChecker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EliminationTest {
  private static final List<Symbol> LETTERS = letters("t, x, y, z, a");

  private record Problem(List<Quotient> equations, List<Symbol> unknowns) {
    List<Polynomial> solved() {
      return Elimination.of(equations, unknowns);
    }

    /** The ideal for Singular, whose ring has w to invert the denominators. */
    String ideal() {
      return "ideal(%s, w*(%s) - 1)"
          .formatted(
              joined(equations.stream().map(f -> f.numerator().primitivePart()), ", "),
              joined(equations.stream().map(Quotient::denominator), ")*("));
    }
  }

  @TempDir private Path folder;

  private static String joined(Stream<?> items, String separator) {
    return items.map(Object::toString).collect(Collectors.joining(separator));
  }

  private static Quotient equation(Random random, List<Symbol> letters) {
    Quotient above = Systems.sparse(random, letters, 1 + random.nextInt(3), 2 + random.nextInt(3));
    Quotient below = Systems.sparse(random, letters, 1, 1 + random.nextInt(2));
    return random.nextInt(4) > 0 || below.isZero() ? above : above.dividedBy(below);
  }

  private static List<Problem> problems(long seed, int count) {
    Random random = new Random(seed);
    List<Problem> problems = new ArrayList<>();
    while (problems.size() < count) {
      List<Symbol> letters = new ArrayList<>(LETTERS);
      Collections.shuffle(letters, random);
      List<Symbol> used = letters.subList(0, 2 + random.nextInt(3));
      List<Symbol> unknowns = used.subList(0, 1 + random.nextInt(used.size() - 1));
      int equations = unknowns.size() + random.nextInt(3);
      problems.add(
          new Problem(
              Stream.generate(() -> equation(random, used)).limit(equations).toList(), unknowns));
    }
    return problems;
  }

  private List<String> singular(String script) throws Exception {
    Path file = Files.writeString(folder.resolve("compare.sing"), script + "quit;\n");
    return Peers.singular(file).lines().toList();
  }

  @Test
  void agreesWithSingular() throws Exception {
    List<Problem> problems = problems(1899, 200);
    StringBuilder script =
        new StringBuilder("ring r = 0, (w, t, x, y, z, a), dp; short = 0; option(redSB);\n");
    for (Problem problem : problems) {
      script.append(
          "string(simplify(std(eliminate(%s, w*%s)), 2));\n"
              .formatted(problem.ideal(), joined(problem.unknowns().stream(), "*")));
    }
    List<String> lines = singular(script.toString());
    assertEquals(problems.size(), lines.size());
    Set<String> kinds = new TreeSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Problem problem = problems.get(i);
      List<Polynomial> expected =
          Stream.of(lines.get(i).split(","))
              .map(text -> Polynomial.parse(text).primitivePart())
              .filter(f -> !f.isZero())
              .toList();
      assertEquals(expected, problem.solved(), problem.toString());
      EliminationChecker.check(problem.equations(), problem.unknowns(), expected);
      kinds.add(
          lines.get(i).matches("[01]") ? lines.get(i) : expected.size() == 1 ? "one" : "many");
    }
    assertEquals(Set.of("0", "1", "one", "many"), kinds);
  }

  @Test
  void systemsWithDenominatorsHaveSingularsCountAndDimension() throws Exception {
    Random random = new Random(1929);
    StringBuilder script = new StringBuilder("ring r = 0, (w, x, y, z), dp; ideal G;\n");
    List<String> found = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      List<Quotient> equations =
          Stream.generate(() -> equation(random, Systems.XYZ)).limit(i % 10 == 0 ? 1 : 3).toList();
      script.append("G = std(%s);\n".formatted(new Problem(equations, Systems.XYZ).ideal()));
      script.append("if (dim(G) > 0) { \"dimension \" + string(dim(G)); } else { vdim(G); }\n");
      try {
        Solutions solutions = Solver.solve(equations, Systems.XYZ);
        SolutionsChecker.check(equations, Systems.XYZ, solutions);
        found.add(Integer.toString(solutions.count()));
      } catch (AlgebraException refusal) {
        found.add(refusal.getMessage().replaceFirst(".* of dimension", "dimension"));
      }
    }
    assertEquals(singular(script.toString()), found);
    assertTrue(found.containsAll(List.of("0", "4", "dimension 1", "dimension 2")));
  }

  @Test
  void aPointWhereADenominatorVanishesIsRejectedThoughItsFormIsRight() {
    List<Quotient> equations = values("(x - 1)/y, y*(y - 2)");
    SolutionsChecker.check(equations, Systems.XY, Solver.solve(values("x - 1, y - 2"), Systems.XY));
    Solutions wrong = Solver.solve(values("x - 1, y"), Systems.XY);
    assertThrows(Rejection.class, () -> SolutionsChecker.check(equations, Systems.XY, wrong));
  }

  @Test
  void theOrderOfEquationsAndUnknownsDoesNotMatter() {
    for (Problem problem : problems(1926, 40)) {
      List<Quotient> equations = new ArrayList<>(problem.equations());
      List<Symbol> unknowns = new ArrayList<>(problem.unknowns());
      Collections.reverse(equations);
      Collections.reverse(unknowns);
      assertEquals(problem.solved(), Elimination.of(equations, unknowns), problem.toString());
    }
  }

  @Test
  void theCheckerRejectsAnExtraFactorAndEachDroppedEquation() {
    for (Problem problem : problems(1965, 40)) {
      List<Polynomial> right = problem.solved();
      for (int k = 0; k < right.size(); k++) {
        List<Polynomial> dropped = new ArrayList<>(right);
        Polynomial f = dropped.remove(k);
        assertRejected(problem, dropped);
        if (!f.isConstant()) {
          List<Polynomial> padded = new ArrayList<>(right);
          padded.set(k, f.times(Polynomial.of(f.symbols().get(0)).plus(Polynomial.ONE)));
          assertRejected(problem, padded);
        }
      }
    }
  }

  @Test
  void aLargeResultantIsAcceptedOnlyIfItHasNoExtraneousFactor() {
    String f = "(y + z + a + 1)^6";
    Problem plain = new Problem(values("x^3 + a*x - " + f + ", y*x^2 + z*x - 1"), Systems.X);
    List<Polynomial> right = List.of(resultant(plain));
    assertEquals(right, plain.solved());
    assertTrue(
        EliminationChecker.check(plain.equations(), Systems.X, right)
            .method()
            .contains("resultant"));
    assertRejected(plain, List.of(right.get(0).plus(Polynomial.ONE)));
    assertRejected(plain, List.of(right.get(0).times(Polynomial.parse("y + 1"))));

    // The leading coefficients share y; then the roots come in pairs, so the resultant is a square.
    for (String equations :
        List.of(
            "y*a*x^2 + z*x - " + f + ", y*z*x^2 + a*x - 1",
            "x^4 - " + f + ", x^2 + y^4 + a^4 - z^4")) {
      Problem problem = new Problem(values(equations), Systems.X);
      assertTrue(resultant(problem).termCount() > 500);
      assertRejected(problem, List.of(resultant(problem)));
      EliminationChecker.check(problem.equations(), Systems.X, problem.solved());
    }
  }

  private static Polynomial resultant(Problem problem) {
    return Resultant.of(problem.equations().get(0), problem.equations().get(1), Systems.X.get(0))
        .numerator()
        .primitivePart();
  }

  private static void assertRejected(Problem problem, List<Polynomial> wrong) {
    assertThrows(
        Rejection.class,
        () -> EliminationChecker.check(problem.equations(), problem.unknowns(), wrong),
        problem::toString);
  }
}
