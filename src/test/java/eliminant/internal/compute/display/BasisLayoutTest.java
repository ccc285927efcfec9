package eliminant.internal.compute.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Script;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          groebner(x - y^2, [x, y], lex)         | [x - y^2]          | [x - y^{2}]                       | {lex},\\ x > y
          groebner(x - y^2, [y, x], grlex)       | [y^2 - x]          | [y^{2} - x]                       | {grlex},\\ y > x
          groebner(a - b x, [a, x], lex)[0]      | a - b*x            | a - b x                           | {lex},\\ a > x
          groebner((a + 1) y - x/b, [y, x])      | [y - x/(a*b + b)]  | y - \\frac{1}{a b + b} x          | {grevlex},\\ y > x
          groebner(y + (1 - a) x, [y, x])        | [y - a*x + x]      | [y - (a - 1) x]                   | {grevlex},\\ y > x
          saturate(x (x + y^2), x, [x, y])       | [y^2 + x]          | [y^{2} + x]                       | {grevlex},\\ x > y
          reduce(x + y^3, x^2, [x, y], lex)      | x + y^3            | x + y^{3}                         | {lex},\\ x > y
          eliminate([x = u^2, y = u v, z = v^2], [u, v]) | [-y^2 + x*z] | [-y^{2} + x z]                  | {grevlex},\\ x > y > z
          """)
  void eachLeadingTermComesFirstAndTheOrderIsNamed(
      String call, String plain, String tex, String order) {
    String script = "G = " + call + "\nshow G";
    Display.Line line =
        Displays.onOwnPage(Scripts.sound(Scripts.run(script)), Script.Language.COMPUTE)
            .lines()
            .get(0);
    String shown = ((LineContent.Equation) line.content()).tex();
    assertTrue(shown.contains(tex) && shown.endsWith(order + ")"), shown);
    assertEquals(plain, line.copy().text());
    assertEquals(plain + "\n", Run.withInput(script.getBytes(UTF_8), "eval", "-").out());
    Scripts.sound(Scripts.run(script + "\ncheck G == " + plain));
  }

  @Test
  void aSeriesAscends() {
    String script = "show series(1/(x (a + x)), x, 1)";
    Display.Line line =
        Displays.onOwnPage(Scripts.sound(Scripts.run(script)), Script.Language.COMPUTE)
            .lines()
            .get(0);
    assertEquals("1/(a*x) - 1/a^2 + x/a^3", line.copy().text());
    assertEquals("\\frac{1}{a x} - \\frac{1}{a^{2}} + \\frac{1}{a^{3}} x", line.copy().latex());
  }

  @Test
  void javaScriptNamesTheOrderWithAString() {
    assertEquals(
        List.of("[y^3 - 1, -y^2 + x]"),
        Scripts.shown(Scripts.runJs("show(groebner(['x^2 - y', 'x y - 1'], ['x', 'y'], 'lex'))")));
  }
}
