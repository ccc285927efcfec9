package eliminant.internal.compute;

import static eliminant.internal.compute.Scripts.messages;
import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.runJs;
import static eliminant.internal.compute.Scripts.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.compute.functions.Assumptions;
import eliminant.internal.compute.model.Entry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations as people write them, and the use of results, from the script to the certificate. */
class EquationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [x == y + 1, (2 = x)]                                 | [x = y + 1, 2 = x]
          subs([x^2 = a], a, 2)                                 | [x^2 = 2]
          diff(y = t^3, t, 2)                                   | 0 = 6*t
          (x = 1/y).right                                       | 1/y
          eliminate([x^2, y = x], x)                            | [y^2]
          solve([eliminate([x = t, y = t^2], t), x = 3], [x, y]).points[0].re | [3, 9]
          eliminate([x + 1/y = 1/y, y^2 = y + x], x)            | [y - 1]
          solve(x + 1/(x - 1) = 1 + 1/(x - 1), x).count         | 0
          solve([1/x = 1/x, x^2 = x], x).points[0].re           | [1]
          solve((x^2 - 1)/(x - 1) = 2, x).count                 | 0
          solve([(x - 1)^2/y, y^3 = y^2], [x, y]).count         | 2
          solve(1/u + 1/v = 1/f, v).families[0].coordinates     | [-f*u/(f - u)]
          final_equation(u x, 1/x = x, x, t)                    | t^2 - u^2
          norm(x, [1/x + 1/y = 1, 1/x = 2/y], [x, y])           | 3/2
          laurent_matrix(y, [1/x + 1/y = 1, 1/x = 2/y], [x, y]) | [[3]]
          liouville([1/x + 1/y = 1, 1/x = 2/y], [x, y], t, u)   | t - 3*u - 3/2
          solve(x^2 = 2, x).points[1].re_digits                 | [707106781/500000000]
          solve([x^2 = 1, y^2 = 1], [x, y]).form                | x + 2*y
          factors(-2x^2/(y^2 - 1))                              | [[-2, 1], [x, 2], [y + 1, -1], [y - 1, -1]]
          [factors(y^3), factors(1), factors(0)]                | [[[y, 3]], [], [[0, 1]]]
          numerator([3/4, x/2 + 1/3, 1/(2 - 2x)])               | [3, 3*x + 2, -1]
          denominator([3/4, x/2 + 1/3, 1/(2 - 2x)])             | [4, 6, 2*x - 2]
          [diff(1/x, x, 3), diff(x, x, 0), diff(x, x, 10^9)]    | [-6/x^4, x, 0]
          """)
  void gives(String expression, String value) {
    assertEquals(value, Scripts.valueOf(expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          show 1 == 2                               | show does not test an equation
          a = b = 2                                 | a second = is ambiguous
          show [x = 1 = y]                          | unexpected =
          show [[x] = [1]]                          | a side of an equation must be a scalar, not a list of 1 item
          show 2*(x = 1)                            | there is no arithmetic on an equation
          check (x = 1) == x - 1                    | cannot compare an equation with x - 1
          show solve([x y = 0, x z = 0], [x, y, z]) | the system has infinitely many solutions, of dimension 2
          show solve(x^2 = a, x).points             | the table of solutions depends on the parameters
          show plot(1/x, [x, y])                    | 1/x is not a curve
          show diff(x)                              | diff takes 2 or 3 arguments, not 1
          show diff(x, x, -1)                       | n in diff(e, x, n) must be 0 or more, not -1
          """)
  void refuses(String script, String message) {
    assertEquals(List.of(message), messages(run(script)));
  }

  @Test
  void aLineInsideBracketsIsAnEquationUnlessTheyAreNeverClosed() {
    assertEquals(List.of("[x = t, y = 2]"), shown(run("E = [\nx = t,\ny = 2\n]\nshow E")));
    assertEquals(
        List.of("this [ is never closed"), messages(run("E = [x = t,\ny = 2\ncheck y == 2")));
  }

  @Test
  void everyFieldThatIsPrintedCanBeRead() {
    String solved = "solve([(x^2 - 2)^2 (x^2 + 1) = 0, y = x^2], [x, y])";
    StringBuilder script =
        new StringBuilder("S = " + solved + "\nP = " + Scripts.valueOf(solved) + "\n");
    for (String field :
        "count distinct real unknowns parameter form families points".split(" ", -1)) {
      script.append("check S.%s == P.%s\n".formatted(field, field));
    }
    assertEquals(List.of(), messages(run(script.toString())));
  }

  @Test
  void aLoneEquationTakesItsOtherLettersAsGeneral() {
    Assumptions assumptions = Assumptions.none();
    Scripts.entries(Samples.run("show [solve(x^2 - a, x), eliminate(x = b, x)]"), Entry.Step.class)
        .forEach(assumptions::add);
    assertEquals("[a] []", assumptions.general() + " " + assumptions.leading());
  }

  @Test
  void aScriptMayDefineTheNameOfAFunction() {
    assertEquals(
        List.of("x/2"), shown(run("numerator = x\ndenominator = 2\nshow numerator/denominator")));
    String js = "const numerator = 1; function factors(n) { return n + 1; } var eliminate = 5;";
    assertEquals(List.of("7"), shown(runJs(js + "show(numerator + factors(eliminate))")));
  }

  @Test
  void javaScriptHasAllOfIt() {
    String js =
        """
        const E = [expr`x = ${expr("t^2")}`, "y == t^3"];
        const S = solve("2/x = x", "x");
        show([eliminate(E, "t"), E[0].right, S.families[0].equation, Object.keys(S).length]);
        show([factors("x^2")[0], numerator("1/x"), denominator("1/x"), diff("x^4", "x", 2)]);
        """;
    assertEquals(
        List.of("[[x^3 - y^2], t^2, t^2 - 2, 3]", "[[x, 2], 1, x, 12*x^2]"), shown(runJs(js)));
  }

  @Test
  void theFingerprintSeesTheSidesButNotTheSpellingOfTheSign() {
    String fingerprint = Samples.certificate("E = [x = 1]").fingerprint();
    assertEquals(fingerprint, Samples.certificate("E = [x == 1]").fingerprint());
    assertNotEquals(fingerprint, Samples.certificate("E = [1 = x]").fingerprint());
  }

  @Test
  void verifyRejectsAnExtraneousFactorThoughTheHashesMatch() {
    String text = Samples.certificate("show eliminate([x y = 1, x y + x = 2], y)").text();
    assertInstanceOf(CertificateCheck.Passed.class, CertificateCheck.of("c", text, 600));
    CertificateCheck found =
        CertificateCheck.of("c", Samples.forged(text, "\"x - 1\"", "\"x^2 - x\""), 600);
    assertTrue(found.toString().contains("extraneous factor"), found::toString);
  }
}
