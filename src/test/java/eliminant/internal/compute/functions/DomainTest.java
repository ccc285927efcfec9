package eliminant.internal.compute.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.citation.Fingerprint;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A denominator that is written in an equation excludes its zeros, cancelled or not. */
class DomainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve(x/(x - 2) - 2/(x - 2) = x - 1, x).count                  | 0
          solve(x^3/x, x).count                                          | 0
          solve(x^2 x^-1 (x - 1), x).points[0].re                        | [1]
          solve(1/(1/x), x).count                                        | 0
          solve(x + 0/x, x).count                                        | 0
          solve(x/((x - 1)/(x - 1)) = 1, x).count                        | 0
          solve([y/y = 1, x = y, x^2 = x], [x, y]).count                 | 1
          solve((x - 1)^3 (x - a)/(x - a), x).count                      | 3
          solve([x^2/x, x][1], x).count                                  | 1
          solve([x^2/x, x][0], x).count                                  | 0
          solve((2 * [x^2/x, x])[1], x).count                            | 1
          solve(([x, x^2/x] + [x, x])[1], x).count                       | 0
          solve({a: x^2/x, b: x}.b, x).count                             | 1
          solve((x = x^2/x).left, x).count                               | 1
          solve(subs((x - a)^2/(x - a), a, 3), x).count                  | 0
          solve(subs([x^2/x, x - a], a, 0)[1], x).count                  | 1
          solve(subs(y^2/y, y, 5) x, x).count                            | 1
          solve(subs(y^2/y, y, x - 1) x, x).points[0].re                 | [0]
          solve(diff(x^3/x, x), x).count                                 | 0
          solve(factor(x^2/x), x).count                                  | 0
          solve(det([[1/x, 0], [0, x^2]]), x).count                      | 0
          solve(numerator(x^2/x), x).count                               | 1
          eliminate([y = x^2/x, x^2 = x], x)                             | [y - 1]
          norm(x + 1, x^2/x = x^2, x)                                    | 2
          symmetric_sum(1, x^2/x = x^2, x)                               | 1
          final_equation(x, x^2/x = x^2, x, t)                           | t - 1
          laurent_matrix(y, [y = x^2/x, x^2 = x], [x, y])                | [[1]]
          liouville([y = x^2/x, x^2 = x], [x, y], t, [u])                | t - u - 1
          liouville_coordinates([y = x^3/x, x^2 = x], [x, y])            | [1]
          """)
  void gives(String expression, String value) {
    assertEquals(value, Scripts.valueOf(expression));
  }

  @Test
  void equalValuesThatAreWrittenDifferentlyAreSolvedApart() {
    String script =
        "f = x^2/x\ng = f\nshow [solve(x, x).count, solve(g, x).count, solve(x, x).count]";
    assertEquals(List.of("[1, 0, 1]"), Scripts.shown(Scripts.run(script)));
  }

  @Test
  void itReachesThroughUsesAndJavaScript() {
    Transcript used = Scripts.sound(Scripts.run("E = (x/(x - 2) - 2/(x - 2) = x - 1)"));
    assertEquals(List.of("0"), Scripts.shown(Scripts.run("show solve(E, x).count", used)));
    String script = "const f = expr('x^2').div(expr('x')); show(solve(f, expr('x')).count);";
    assertEquals(List.of("0"), Scripts.shown(Scripts.runJs(script)));
  }

  @Test
  void aLongChainOfDefinitionsIsFollowed() {
    String script = "f = x^2/x\n" + "f = f + 0\n".repeat(5000) + "show solve(f, x).count";
    assertEquals(List.of("0"), Scripts.shown(Scripts.run(script)));
  }

  @Test
  void aPlotMarksNoSuchPoint() {
    Transcript transcript = Scripts.sound(Scripts.run("show plot([y = x^2/x, y = x^2], [x, y])"));
    Value.Plot plot = (Value.Plot) Scripts.operandsShown(transcript).get(0).value();
    assertEquals(1, plot.intersections().count());
  }

  /** The fingerprint is the one that the release before this rule gave. */
  @Test
  void anUnchangedResultKeepsItsFingerprint() {
    String script =
        "E = [y = (x^2 - 1)/(x - 1), x^2 + y^2 = 25]\nshow solve(E, [x, y])\nshow plot(E, [x, y])";
    assertEquals(
        "e3fe0f16653409531f6242c47736de8c9c2f73237675cd65ccc46586b1ddbd49",
        Fingerprint.of(Scripts.sound(Scripts.run(script))));
  }
}
