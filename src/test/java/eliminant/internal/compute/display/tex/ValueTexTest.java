package eliminant.internal.compute.display.tex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.tex.ValueTex.Room;
import eliminant.internal.compute.formula.Formulas;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.render.Scripts;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTexTest {
  private record Written(String tex, boolean whole) {}

  private static Written write(Value value, Room room) {
    var writer = new ValueTex(room);
    return new Written(writer.write(value), writer.whole());
  }

  private static Written write(String expression, Room room) {
    return write(Scripts.value(expression), room);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0 | 0
          -1/2 | -\\frac{1}{2}
          1 - x + 3 a x^2/4 | \\tfrac{3}{4} a x^{2} - x + 1
          -2/(3 x) | -\\frac{2}{3 x}
          factor(1 - x) | -(x - 1)
          factor(2 x^3 - 2 x^2) | 2 x^{2} (x - 1)
          factor((x + 1)/(2 y^2)) | \\frac{x + 1}{2 y^{2}}
          [] | []
          (a - b) x^2 - (c + 1) x + a + 2 | (a - b) x^{2} - (c + 1) x + a + 2
          [1, [x, y]] | [1, [x, y]]
          """)
  void writesAValueAsOnePrintsIt(String expression, String expected) {
    assertEquals(new Written(expected, true), write(expression, Room.LINE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x - a/2 + alpha)^9",
        "-(x + y + 1)^6/(x - 3 y)^2",
        "-7 x/(x + y + z)^6",
        "factor(-(x + 1)^3 (y - 2)/(5 (x - y)^2))",
        "factor(-(x^2 + 1)/3)",
        "factor(-1/(x + 1))",
        "3^500/7"
      })
  void theWholeOfAValueReadsBack(String expression) {
    Written written = write(expression, Room.WHOLE);
    assertTrue(written.whole());
    assertEquals(
        ValueOps.asScalar(Scripts.value(expression)),
        ValueOps.asScalar(Scripts.value(Formulas.read(written.tex()))));
  }

  @Test
  void aLongPolynomialKeepsItsFirstTerms() {
    assertEquals(
        new Written("x^{20} + 20 x^{19} + 190 x^{18} + 1140 x^{17} + \\cdots", false),
        write("(x + 1)^20", Room.CELL));
    assertTrue(write("(x + 1)^20", Room.LINE).whole());
  }

  @Test
  void aLongNumberKeepsItsEnds() {
    assertEquals(
        new Written("1000000000{\\ldots}0000000007", false), write("10^400 + 7", Room.LINE));
  }

  @Test
  void aLongQuotientCanBreak() {
    assertFalse(write("(x + y + 1)^6/(x - y)", Room.LINE).tex().contains("\\frac"));
  }

  @Test
  void nestingDoesNotGetRoundTheLimit() {
    Value value = Scripts.value("(x + y)^12");
    for (int depth = 0; depth < 5; depth++) {
      value = new Value.Sequence(Collections.nCopies(20, value));
    }
    Written written = write(value, Room.LINE);
    assertFalse(written.whole());
    assertTrue(written.tex().length() < 10_000, () -> "length " + written.tex().length());
  }

  @Test
  void namesAreLettersOrWords() {
    assertEquals("R_{p}", LetterTex.name("R_p"));
    assertEquals("\\psi_{1}'", LetterTex.name("psi_1'"));
    assertEquals("\\textit{left\\_side}", LetterTex.name("left_side"));
  }

  @Test
  void aRunOfLettersIsToldByItsEnds() {
    assertEquals(
        "a_{0},\\dots,a_{3},b_{0},b_{1},c",
        LetterTex.list(Stream.of("a0", "a1", "a2", "a3", "b0", "b1", "c").map(Symbol::of).toList())
            .replace("\\allowbreak ", ""));
  }
}
