package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
  @TempDir Path folder;

  private static Run piped(String script) {
    return Run.withInput(script.getBytes(UTF_8), "eval", "-");
  }

  private Run saved(byte[] script) throws IOException {
    return Run.of("eval", Files.write(folder.resolve("my script.calc"), script));
  }

  @Test
  void printsOneLineForEachShowAndNothingElse() {
    assertEquals(
        new Run(0, "3*x^2 - 1/2\n[[1, 2], [3, 4]]\n", ""),
        piped("f = 3x² − 0.5\ncheck f == f\nshow f\nshow [\n[1, 2],\n[3, 4]]\n"));
  }

  @Test
  void aFalseCheckFailsWithItsPlaceAndBothSides() {
    String report =
        """
        <stdin>:2:7: error: this check is false
        check resultant(x + 2, x^3, x) == 8
              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
          left:  -8
          right: 8
          difference: -16
          hint: the two sides differ only in sign
        """;
    assertEquals(new Run(1, "1\n", report), piped("show 1\ncheck resultant(x + 2, x^3, x) == 8"));
  }

  @Test
  void aWarningDoesNotFail() {
    Run run = piped("f = x^2\nshow f'");
    assertEquals(0, run.status());
    assertTrue(run.err().startsWith("<stdin>:2:6: warning: "), run.err());
  }

  @Test
  void readsAFileHoweverItWasSaved() throws IOException {
    String script = "f = 2×x²  \r\nshow f + a’\r\n";
    Run clean = new Run(0, "2*x^2 + a'\n", "");
    assertEquals(clean, saved(script.getBytes(UTF_16)));
    assertEquals(clean, saved(("\ufeff" + script).getBytes(UTF_8)));
    Run refused = saved(script.getBytes(Charset.forName("windows-1252")));
    assertEquals("", refused.out());
    assertTrue(
        refused.err().contains(":1:6: error: these bytes are not valid in UTF-8"), refused.err());
  }

  @Test
  void aMissingFileIsAFaultInTheInput() {
    Path missing = folder.resolve("missing.calc");
    Run run = Run.of("eval", missing);
    assertEquals(1, run.status());
    assertTrue(run.err().startsWith(missing + ": error: cannot read this file"), run.err());
  }

  @Test
  void runsJavaScriptWithinTheTimeGiven() {
    byte[] loop = "for (const k of [1, 2]) show(`x^${k}`)".getBytes(UTF_8);
    assertEquals(new Run(0, "x\nx^2\n", ""), Run.withInput(loop, "eval", "--js", "-"));
    Run endless = Run.withInput("for (;;);".getBytes(UTF_8), "eval", "--js", "--timeout=1", "-");
    assertTrue(endless.err().contains("the time exceeds the limit of 1 second"), endless.err());
  }

  @Test
  void saysWhichLettersWereTakenAsGeneral() {
    Run run = piped("show solve([x + y - a, x^2 + y^2 - b, x^3 + y^3 - c], [x, y]).count");
    String note = "<stdin>: note: a, b and c are taken as general; special values may give";
    assertEquals(new Run(0, "0\n", note + " another result\n"), run);
    assertEquals(
        "<stdin>: note: leading coefficients that involve a are taken to be non-zero\n",
        piped("show resultant(a x + b, x - 1, x)").err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --timeout=600 | show 7\\nshow 9^9^9                        | exponent
          --js        | show(7); const f = () => f() + 1; f()     | stack
          --js        | show(7); new Float64Array(2.6e8)          | memory
          """)
  void whatWasShownBeforeALimitIsPrinted(String option, String script, String limit) {
    Run run = Run.withInput(script.translateEscapes().getBytes(UTF_8), "eval", option, "-");
    assertEquals(List.of(1, "7\n"), List.of(run.status(), run.out()));
    assertTrue(run.err().lines().findFirst().orElseThrow().contains(limit), run.err());
  }

  @Test
  void aWrongCallIsNotAFaultInTheInput() {
    assertEquals(2, Run.of("eval").status());
    assertEquals(2, Run.of("eval", "--timeout=0", "-").status());
  }

  @Test
  void saysThatACommonRootWithLettersNeedNotExist() {
    String note = "<stdin>: note: the common root holds only for values of a and b at which";
    assertEquals(
        new Run(0, "a - b\n", note + " there is exactly one\n"),
        piped("show common_root(factor(x^2 - a), x^2 - x - b, x)"));
    assertEquals(new Run(0, "1\n", ""), piped("show common_root(x^2 - 1, x^2 - x, x)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eliminate([x = t^2, y = t^3], t) == [y^2 - x^3] | [x^3 - y^2] == [-x^3 + y^2], only the sign differs
          (2x + 2)/y == (x + 1)/y   | (2*x + 2)/y == (x + 1)/y, only a constant factor differs: the left side is the right times 2
          [x, 2y, 0] == [-x, y, 0]  | [x, 2*y, 0] == [-x, y, 0], only constant factors differ, item by item
          18 == -18                 | 18 == -18, only the sign differs
          18 == 36                  |
          [x, 1] == [x, 2]          |
          x^2 == x                  |
          x == 0                    |
          """)
  void aRefutationThatRestsOnConstantFactorsSaysSo(String claim, @Nullable String note) {
    String said = note == null ? "" : "<stdin>: note: in refute " + note + "\n";
    assertEquals(new Run(0, "", said), piped("refute " + claim));
  }
}
