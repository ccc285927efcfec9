package eliminant.internal.compute.display;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Script;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number that JavaScript computed by itself never looks verified. */
class ScriptNumbersTest {
  private static Display display(String script) {
    return Displays.onOwnPage(Scripts.sound(Scripts.runJs(script)), Script.Language.JAVASCRIPT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          check(6 * 7, 42)                              | CHECK_IN_PART  | 42.
          refute([1, -2], [1, '1/2'])                   | REFUTE_IN_PART | $[1, -2]$; $\\left[1, \\frac{1}{2}\\right]$.
          check(define('N', 6 * 7), 42)                 | CHECK_IN_PART  | $N$; 42.
          show(6 * 7)                                   | NONE           | 42.
          table(['$m$', 't', 'w'], [[2, terms('x'), 'a']]) | NONE        | the numbers under “$m$”.
          show(factor(6 * 7))                           | NONE           | ""
          check(det([[6, 0], [0, 7]]), 6 * 7)           | CHECK_EXACT    | ""
          check('6 * 7', 42)                            | CHECK_EXACT    | ""
          show(factorial(3))                            | RESULT_EXACT   | ""
          """)
  void itHasNoTickAndIsNamed(String script, LineSign sign, String named) {
    Display display = display(script);
    assertEquals(sign, display.lines().get(display.lines().size() - 1).sign());
    assertEquals(
        named.isEmpty() ? List.of() : List.of("Given by JavaScript, and not verified: " + named),
        display.scope().stream().map(runs -> TextRun.join(runs, words -> words)).toList());
  }

  @Test
  void theFooterOfSuchAClaimHasNoTick() {
    assertEquals(Certainty.UNCHECKED, display("check(6 * 7, 42)").checks().certainty());
  }
}
