package eliminant.internal.compute.interpreter;

import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2x y                        | 2*x*y
          2(x + 1)(x - 1)             | 2*x^2 - 2
          a b/c                       | a*b/c
          a/b*c                       | a*c/b
          12/2/3                      | 2
          1 - 2 - 3                   | -4
          2*-x - -1 + +1              | -2*x + 2
          -2^2                        | -4
          2^-2^2                      | 1/16
          x^2y^3                      | x^2*y^3
          x^2(x + 1)                  | x^3 + x^2
          x^1/2                       | x/2
          x^-1 + x⁻¹ + x**-1 + x^{-1} | 4/x
          x¹²y³                       | x^12*y^3
          x^{1 + 2}y                  | x^3*y
          (x + 1)²                    | x^2 + 2*x + 1
          x2 + x_2 + x₂ + x_{2}       | 4*x2
          a₁₀x²                       | a10*x^2
          a0' + a'_0 + a′₀ + a₀’      | 4*a0'
          a″ - a''                    | 0
          a'x                         | a'*x
          Δ + ∆ + Delta               | 3*Delta
          ϖ + π                       | pi + varpi
          𝑥 𝛼                         | alpha*x
          （２ｘ）                     | 2*x
          6 ÷ 3 – 1 ⋅ 2               | 0
          .5 + 0.250 + 007            | 31/4
          2 e1 + 2e - 1               | 2*e + 2*e1 - 1
          0^0                         | 1
          g(2)                        | 2*g
          [1, 2,]                     | [1, 2]
          [[1, 2], [3, 4]][1][0]      | 3
          {R: 1, V: [x, y]}.V[1]      | y
          """)
  void readsAsMeant(String typed, String value) {
    assertEquals(value, Scripts.valueOf(typed));
  }

  @ParameterizedTest
  @ValueSource(ints = {'\t', 0xA0, 0x2009, 0x202F, 0x2062})
  void everyKindOfSpaceSeparates(int space) {
    assertEquals("a*x", Scripts.valueOf("a" + Character.toString(space) + "x"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0xAD, 0x200B, 0x2060, 0xFEFF})
  void whatCannotBeSeenIsNotThere(int invisible) {
    assertEquals("1000", Scripts.valueOf("1" + Character.toString(invisible) + "000"));
  }

  @Test
  void spellingsOfALetterAreOneDefinition() {
    assertEquals(List.of("3"), shown(run("α = 1\nR_1 = 2\nshow alpha + R₁")));
  }

  @Test
  void aNameMayBeDefinedAgainFromItself() {
    assertEquals(List.of("x^2 + 1"), shown(run("f = x\nf = f^2\nf = f + 1\nshow f")));
  }

  @Test
  void aFunctionsNameMayAlsoBeDefined() {
    assertEquals(List.of("3"), shown(run("rank = rank([[1]])\nshow 2rank + rank([[5]])")));
  }

  @Test
  void aNumberMultipliesTheBracketAfterIt() {
    assertEquals(List.of("6", "-4"), shown(run("m = 4\nshow m(m - 1)/2\nshow m(-1)^3")));
  }

  @Test
  void aDefinedNameMayStandForALetter() {
    assertEquals(List.of("2*y"), shown(run("unknown = y\nshow diff(y^2, unknown)")));
  }

  @Test
  void aProductGoesOnInsideRoundBrackets() {
    assertEquals("x^2 - 1", Scripts.valueOf("((x + 1) # first\n\n (x - 1))"));
  }

  @Test
  void anEmptyScriptDoesNothing() {
    assertEquals(Transcript.EMPTY, Scripts.sound(run("\n  # (only a comment\n")));
  }

  @Test
  void aLongSumIsFlat() {
    String sum =
        IntStream.range(0, 10_000).mapToObj(k -> k + "x^" + k).collect(Collectors.joining(" - "));
    Transcript transcript = Scripts.sound(run("show " + sum + "\nshow " + "1*".repeat(9999) + "1"));
    List<Entry.Operand> operands = Scripts.operandsShown(transcript);
    assertEquals(10_000, ((Expr.Sum) operands.get(0).expr()).terms().size());
    assertEquals(
        9999, ValueOps.asScalar(operands.get(0).value()).orElseThrow().numerator().termCount());
    assertEquals(ValueOps.of(1), operands.get(1).value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void placesCountFromTheStartOfTheBlock(String lineEnd) {
    String text = "show xy" + lineEnd + lineEnd + "show 𝑥² + ab";
    Script script = new Script(Script.Language.COMPUTE, text, new Place("p.adoc", 40, 7, 1), 60);
    assertEquals(
        List.of(new Place("p.adoc", 40, 12, 2), new Place("p.adoc", 42, 12, 2)),
        Engine.run(script, List.of()).faults().stream().map(fault -> fault.place()).toList());
  }
}
