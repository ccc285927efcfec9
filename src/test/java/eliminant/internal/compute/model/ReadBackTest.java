package eliminant.internal.compute.model;

import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.sound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.internal.compute.Scripts;
import eliminant.internal.support.fault.Fault;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written can be read, and whatever is typed gets an answer. */
class ReadBackTest {
  private static final List<String> ATOMS =
      List.of("x", "y", "α", "a'", "b_1", "e", "e5", "0", "1", "2", "0.25", "f", "M[0, 1]");

  /** Each % stands for an expression. */
  private static final List<String> FORMS =
      List.of(
          "% + %",
          "% - %",
          "-%",
          "(%)",
          "%*%",
          "%*-%",
          "(%)(%)",
          "%/(%)",
          "%/3",
          "(%)^2",
          "(%)^-1",
          "(%)²",
          "diff(%, x)",
          "[%, %][1]",
          "{R: %}.R",
          "factor(%)");

  private static final List<String> SCRAPS =
      List.of(
          "show ", "check ", "f = ", "\n", " ", "(", ")", "[", "]", "{", "}", ",", ".", ":", "=",
          "==", "+", "-", "*", "/", "^", "²", "₀", "'", "_", "#", "x", "f", "2", "0", "e", "det",
          "subs", "\\", "😀", "\r", "\ufffc", "\u200b");

  private static final String NAMES = "f = x - 1\nM = [[1, y], [2, 3]]\n";

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return ATOMS.get(random.nextInt(ATOMS.size()));
    }
    StringBuilder text = new StringBuilder();
    for (char c : FORMS.get(random.nextInt(FORMS.size())).toCharArray()) {
      text.append(c == '%' ? expression(random, random.nextInt(depth)) : c);
    }
    return text.toString();
  }

  @Property(tries = 300, seed = "1879")
  void anExpressionAndItsValueBothReadBack(@ForAll long seed) {
    Outcome outcome = run(NAMES + "show " + expression(new Random(seed), 5));
    Assume.that(!Scripts.messages(outcome).equals(List.of("division by zero")));
    Transcript transcript = sound(outcome);
    Entry.Operand shown = Scripts.operandsShown(transcript).get(0);
    for (String text :
        List.of(PlainNotation.of(shown.value()), PlainNotation.of(shown.expr(), transcript))) {
      Value again = Scripts.operandsShown(sound(run(NAMES + "show " + text))).get(0).value();
      assertEquals(ValueOps.asScalar(shown.value()), ValueOps.asScalar(again), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "[[1/2, -x], [a'/(b + 1), []]]",
        "bezout_identity(x^2 + a, x + b, x, 0)",
        "solve([x^2 - 1, y^2 + 1], [x, y])",
        "solve([x^2 - a], [x])",
        "solve([1], [x])",
        "plot([x^2 + y^2 - 1, x - y], [x, y])"
      })
  void aValueOfAnyKindReadsBackAsItself(String expression) {
    String written = Scripts.valueOf(expression);
    assertEquals(written, Scripts.valueOf(written));
  }

  @Test
  void digitsAreNamedAsSuch() {
    String points = "(" + Scripts.valueOf("solve([x^2 - 2], [x])") + ").points";
    sound(run("check " + points + "[1].re_digits == [1.414213562]"));
  }

  @Property(tries = 2000, seed = "1888")
  void anyTextGivesOnlyFaultsThatPointIntoIt(@ForAll long seed) {
    Random random = new Random(seed);
    String script =
        "show "
            + random
                .ints(1 + random.nextInt(8), 0, SCRAPS.size())
                .mapToObj(SCRAPS::get)
                .collect(Collectors.joining());
    Outcome outcome = run(script);
    String report = Scripts.report(script, outcome);
    for (Fault fault : outcome.faults()) {
      assertFalse(fault.message().contains("unexpectedly"), script + "\n" + report);
    }
  }
}
