package eliminant.elimination;

import static eliminant.elimination.Systems.T;
import static eliminant.elimination.Systems.XY;
import static eliminant.elimination.Systems.XYZ;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Singular;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.systems.SolutionsChecker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares seeded random inputs with Singular. */
class SingularTest {
  /** Prints −1 for infinitely many solutions; else their three counts and a final equation. */
  private static final String DESCRIBE =
      """
      LIB "primdec.lib"; LIB "rootsmr.lib";
      proc describe(ideal I, poly h) {
        ideal G = std(I);
        vdim(G);
        if (vdim(G) <= 0) { return(); }
        ideal R = std(radical(G));
        vdim(R);
        sturmquery(1, qbase(R), R);
        ideal B = kbase(G);
        matrix M = coeffs(reduce(h * B, G), B);
        def before = basering;
        ring after = 0, t, dp;
        matrix M = imap(before, M);
        det(t * unitmat(nrows(M)) - M);
        setring before;
      }
      """;

  @TempDir private Path folder;

  private final StringBuilder script = new StringBuilder();
  private final List<Quotient> expected = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();

  private void expect(String input, Quotient value) {
    inputs.add(input);
    expected.add(value);
  }

  private void compare() throws IOException, InterruptedException {
    String output = Singular.run(script, folder);
    // Singular's short notation has t2 for t^2 wherever a ring's letters are single.
    List<String> lines =
        output.replaceAll("(\\d)t", "$1*t").replaceAll("t(\\d)", "t^$1").lines().toList();
    for (int i = 0; i < Math.min(lines.size(), expected.size()); i++) {
      assertEquals(Quotient.parse(lines.get(i)), expected.get(i), inputs.get(i));
    }
    assertEquals(expected.size(), lines.size(), output);
  }

  private static String list(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  @Test
  void agreesOnSystems() throws IOException, InterruptedException {
    Random random = new Random(1847);
    Set<String> kinds = new TreeSet<>();
    script.append(DESCRIBE);
    for (List<Symbol> unknowns : List.of(XY, XYZ)) {
      script.append("ring r%d = 0, (%s), dp;\n".formatted(unknowns.size(), list(unknowns)));
      for (int i = 0; i < 60; i++) {
        kinds.add(
            describe(
                Systems.any(random, unknowns), unknowns, Systems.sparse(random, unknowns, 2, 3)));
      }
    }
    assertEquals(Set.of("infinite", "none", "multiple", "simple"), kinds);
    compare();
  }

  private String describe(List<Quotient> system, List<Symbol> unknowns, Quotient h) {
    String call = "describe(ideal(%s), %s);\n".formatted(list(system), h);
    script.append(call);
    if (!Systems.isFinite(system, unknowns)) {
      expect(call, Quotient.of(-1));
      return "infinite";
    }
    Solutions solutions = Solver.solve(system, unknowns);
    SolutionsChecker.check(system, unknowns, solutions);
    expect(call, Quotient.of(solutions.count()));
    if (solutions.count() == 0) {
      return "none";
    }
    expect(call, Quotient.of(solutions.distinct()));
    expect(call, Quotient.of(solutions.real().orElseThrow()));
    expect(call, SymmetricFunctions.finalEquation(h, system, unknowns, T));
    return solutions.distinct() < solutions.count() ? "multiple" : "simple";
  }

  @Test
  void agreesOnResultants() throws IOException, InterruptedException {
    Random random = new Random(1879);
    Symbol x = XYZ.get(0);
    script.append("ring r = 0, (x, y, z), dp; short = 0;\n");
    for (int i = 0; i < 100; i++) {
      List<Symbol> letters = XYZ.subList(0, 1 + random.nextInt(3));
      Quotient f = Systems.sparse(random, letters, 1 + random.nextInt(6), 6);
      Quotient g = Systems.sparse(random, letters, 1 + random.nextInt(6), 6);
      if (f.degree(x) > 0 && g.degree(x) > 0) {
        String call = "resultant(%s, %s, x);\n".formatted(f, g);
        script.append(call);
        expect(call, Resultant.of(f, g, x));
      }
    }
    assertTrue(expected.size() > 50);
    compare();
  }
}
