package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    Run guessed = saved(script.getBytes(Charset.forName("windows-1252")));
    assertEquals(clean.out(), guessed.out());
    assertTrue(guessed.err().contains("warning"), guessed.err());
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
    assertTrue(endless.err().contains("the time passes the limit of 1 second"), endless.err());
  }

  @Test
  void aWrongCallIsNotAFaultInTheInput() {
    assertEquals(2, Run.of("eval").status());
    assertEquals(2, Run.of("eval", "--timeout=0", "-").status());
  }
}
