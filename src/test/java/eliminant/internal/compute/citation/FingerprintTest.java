package eliminant.internal.compute.citation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import eliminant.internal.compute.export.Peers;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintTest {
  private static String of(String script) {
    return Fingerprint.of(Samples.run(script.replace(';', '\n')));
  }

  @Test
  void hashesTheTextThatTheManualShows() {
    String text =
        """
        eliminant fingerprint 1
        (show (operand (1 (sum (-1/2) (3 x))) \
        (scalar (polynomial (-1/2) (3 x^1)) (polynomial (1)))))
        """;
    assertEquals(text, Fingerprint.text(Samples.run("show 3x - 1/2")));
    assertEquals(
        "ad59be8f3c7fd4d8978be503932ded4150ee4e25bc197bb988efa77beb8ac6ea", of("show 3x - 1/2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          f = 2x;show f       | ;  f=2 * x  # twice;;show   f
          show 2x y           | show 2·x×y
          show 2x y           | show x*(y*2)
          show -x/2           | show -0.5x
          show -x/2           | show (-1/2)*x
          show x² + 1         | show 1 + x**2
          show x^{12} − α     | show -alpha + (x^12)
          show a_0 + a′       | show a0 + a'
          show {a: 1, b: 2}   | show {b: 2, a: 1}
          """)
  void doesNotDependOnHowItIsTyped(String one, String other) {
    assertEquals(of(one), of(other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          show 2x                    | show 3x
          show x                     | show -x
          f = x                      | g = x
          f = x                      | f = x;show f
          show x;show y              | show y;show x
          check (x+1)^2 == x^2+2x+1  | check x^2+2x+1 == x^2+2x+1
          refute x == y              | refute y == x
          show factor(x^2 - 1)       | show x^2 - 1
          show resultant(x, x+1, x)  | show det([[1]])
          A = [[1]];B = [[2]];check A*B == B*A | A = [[1]];B = [[2]];check A*B == A*B
          """)
  void changesWithTheMathematics(String one, String other) {
    assertNotEquals(of(one), of(other));
  }

  @Test
  void coversTheBlocksThatAreUsed() {
    assertNotEquals(
        Fingerprint.of(Samples.run("show degree(f, x)", Samples.run("f = x + 1"))),
        Fingerprint.of(Samples.run("show degree(f, x)", Samples.run("f = x + 2"))));
  }

  @Test
  void doesNotDependOnTheLayoutOfJavaScript() {
    assertEquals(
        Fingerprint.of(Samples.run(Script.Language.JAVASCRIPT, "const p = expr('x+1'); show(p)")),
        Fingerprint.of(Samples.run(Script.Language.JAVASCRIPT, "// one\nshow(\n'x + 1');")));
  }

  @Test
  void doesNotDependOnEvidenceOrOnTheOrderAndSignsOfDisplay() {
    Certificate original =
        Samples.certificate("show factor((y - x)/(x - z))\nshow resultant(x + y, x - z, x)");
    for (List<String> edit :
        List.of(
            List.of("\"method\": \"", "\"method\": \"in other words, "),
            List.of("\"-y - z\"", "\"-z - y\""),
            List.of("(-x + y)/(x - z)", "(x - y)/(z - x)"),
            List.of(
                "\"-1\", \"factors\": [[\"x - y\", 1], [\"x - z\", -1]]",
                "\"1\", \"factors\": [[\"z - x\", -1], [\"x - y\", 1]]"))) {
      String text = Samples.forged(original.text(), edit.get(0), edit.get(1));
      assertEquals(original.fingerprint(), Certificate.read(text).fingerprint(), edit.toString());
    }
  }

  @Test
  void theProgramInTheManualFindsTheSameHashes(@TempDir Path folder) throws Exception {
    for (String name : List.of("functions", "javascript", "liouville", "typed", "uses")) {
      Transcript transcript = Samples.all().get(name);
      Certificate certificate = Samples.certificate("Bézout \"ψ\" \u007f 𝔽 \ud800", transcript);
      Path file = Files.writeString(folder.resolve(name + ".json"), certificate.text());
      assertEquals(
          new Peers.Printed(certificate.fingerprint() + "\n" + certificate.seal() + "\n", 0),
          Peers.python(Path.of("docs/_hashes.py"), file));
    }
  }
}
