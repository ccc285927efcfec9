package eliminant.internal.compute.functions;

import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.sound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Polynomials;
import eliminant.algebra.Rational;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.Rejection;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          general(a', 1, x)                     | a1'*x + a0'
          general(a, 0, x)                      | a0
          subs(x - 2y, [x, y], [y, x])          | -2*x + y
          subs([x, [1/x]], x, 1/y)              | [1/y, [y]]
          diff([1/x, y], x)                     | [-1/x^2, 0]
          coeff((x + 1)^3/a, x, 2)              | 3/a
          coeff(x, x, 5)                        | 0
          degree(x^2 y^3 + z^9, [x, y])         | 5
          degree(0, x)                          | -1
          terms(0)                              | 0
          monic(a x + b, x)                     | (a*x + b)/a
          weights(a0 b2^2 + a1 x + a2 b1^2 + 7) | [0, 1, 4]
          quo(x^2, a x + 1, x)                  | (a*x - 1)/a^2
          rem(x^2, a x + 1, x)                  | 1/a^2
          [quo(x, x^3, x), rem(x, x^3, x)]      | [0, x]
          [quo(x, 2, x), rem(x, 2, x)]          | [x/2, 0]
          gcd(2 - 2x^2, 4x + 4)                 | x + 1
          factor(2 - 2x^2)                      | -2*(x + 1)*(x - 1)
          factor(x^2 - 1) + 1                   | x^2
          [factor(0), factor(12)]               | [0, 12]
          det([])                               | 1
          trace([[a, b], [c, d]])               | a + d
          transpose([[1, 2]])                   | [[1], [2]]
          rank([[x, 1], [x^2, x]])              | 1
          charpoly([[0, 1], [2, 3]], t)         | t^2 - 3*t - 2
          sylvester(2x + 3, 5x + 7, x)          | [[2, 3], [5, 7]]
          [1, x] + [y, 1] - 2[1, 1]             | [y - 1, x - 1]
          [[1, 1], [1, 0]]^10                   | [[89, 55], [55, 34]]
          [[1, 2], [3, 4]]^0/2                  | [[1/2, 0], [0, 1/2]]
          [[1, 2]]*[[3], [4]]                   | [[11]]
          [[1, 2], [3, 4]]*[x, y]               | [x + 2*y, 3*x + 4*y]
          """)
  void givesItsValue(String call, String value) {
    assertEquals(value, Scripts.valueOf(call));
  }

  @Property(tries = 40, seed = "1847")
  void divisionLeavesARemainderOfLowerDegree(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int n = random.below(3);
    String script =
        "f = %s\ng = %s\ncheck f == g*quo(f, g, x) + rem(f, g, x)\nshow degree(rem(f, g, x), x)"
            .formatted(random.inX(random.below(5)), random.inX(n));
    assertTrue(Integer.parseInt(Scripts.shown(run(script)).get(0)) < n);
  }

  @Test
  void eachCallIsAStepWithTheEvidenceOfItsChecker() {
    List<Entry.Step> steps =
        Scripts.entries(sound(run("show terms(det(bezout(x^2 + a, x + b, x)))")), Entry.Step.class);
    assertEquals(
        List.of("bezout true", "det true", "terms true"),
        steps.stream().map(step -> step.function() + " " + (step.evidence() != null)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rank([[b, a]])                         | [a, b]
          resultant(b x^2 + c, a x + d, x)       | [a, b]
          resultant(x^2 + c, 0, x)               | []
          bezout_identity(a x + c, x + d, x, 0)  | [a]
          discriminant(a x^2 + b x + c, x)       | [a]
          monic(a x + b, x)                      | [a]
          rem(a x^2, b x + c, x)                 | [b]
          diff(a x, x)                           | []
          """)
  void aStepNamesTheLettersThatItTakesAsGeneral(String call, String letters) {
    Entry.Step step = Scripts.entries(sound(run("show " + call)), Entry.Step.class).get(0);
    assertEquals(letters, step.parameters().toString());
  }

  @Test
  void aResultThatFailsItsCheckIsNeverRecorded() {
    Builtin broken =
        Builtin.checked(
            "broken(e)",
            in -> ValueOps.of(1),
            (in, result) -> {
              throw new Rejection("it is wrong");
            });
    Recorder recorder = new Recorder(List.of());
    List<Entry.Operand> inputs = List.of(Operands.constant(Rational.ONE));
    assertEquals(
        "the result of broken failed its check: it is wrong",
        assertThrows(Calls.Unverified.class, () -> recorder.call(broken, inputs)).getMessage());
    assertEquals(Transcript.EMPTY, recorder.transcript());
  }
}
