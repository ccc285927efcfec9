package eliminant.internal.compute.display.tex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.formula.Formulas;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.render.Scripts;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ExprTexTest {
  static final String NAMES =
      """
      f = x^2 + y^2 - 5
      g = x y - 2
      A = [f, g]
      C = bezout(f, g, x)
      H = bezout_identity(f, g, x, 1)
      """;

  private static Optional<String> lastShown(String script) {
    Transcript transcript = Scripts.run(script);
    int last = transcript.entries().size() - 1;
    var writer = new ExprTex(transcript);
    for (int i = 0; i < last; i++) {
      if (transcript.entries().get(i) instanceof Entry.Definition definition) {
        writer.define(definition.name(), i);
      }
    }
    Entry.Show show = (Entry.Show) transcript.entries().get(last);
    return writer.write(show.operand().expr());
  }

  private static String tex(String script) {
    return lastShown(script).orElseThrow().replace("\\allowbreak ", "").replace("\\allowbreak", "");
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/theme-cases/notation.tsv", "/theme-cases/ranges.tsv"},
      delimiter = '\t',
      quoteCharacter = '"')
  void writesTheNotationOfPrint(String expression, String expected) {
    assertEquals(expected, tex(NAMES + "show " + expression));
  }

  @Test
  void parenthesesKeepTheValueOfRandomExpressions() {
    Random random = new Random(1847);
    for (int round = 0; round < 400; round++) {
      String typed = expression(random, 4);
      String written = tex("show " + typed);
      assertEquals(
          Scripts.value(typed), Scripts.value(Formulas.read(written)), typed + " as " + written);
    }
  }

  private static String expression(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return new String[] {"x", "a0", "b'", "alpha", "2", "13", "0.5"}[random.nextInt(7)];
    }
    String left = "(" + expression(random, depth - 1) + ")";
    String right = "(" + expression(random, depth - 1) + ")";
    return switch (random.nextInt(7)) {
      case 0 -> left + " + " + right;
      case 1 -> left + " - " + right;
      case 2, 3 -> left + " * " + right;
      case 4 -> left + " / (" + right + " + z)";
      case 5 -> left + "^2";
      default -> "-" + left;
    };
  }

  @Test
  void partsOfTwoIdentitiesAreToldApart() {
    assertEquals("V_{1}(K)", tex(NAMES + "K = bezout_identity(f, x y + 1, x, 1)\nshow K.V"));
  }

  @Test
  void aPartIsNotGivenANameThatMeansSomethingElse() {
    assertEquals("R_{1}(H) + R_{1}", tex(NAMES + "R1 = 7\nshow H.R + R1"));
  }

  @Test
  void anExpressionTooLongToReadIsNotWritten() {
    assertTrue(lastShown("show " + "x + ".repeat(500) + "1").isEmpty());
  }
}
