package eliminant.internal.compute;

import static eliminant.internal.compute.Scripts.messages;
import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.runJs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.internal.compute.watchdog.Watchdog;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String NESTING = "the nesting exceeds the limit of 200 levels";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^100001             | an exponent exceeds the limit of 100,000
          x^(-10^30)           | an exponent exceeds the limit of 100,000
          x^60000*x^60000      | an exponent exceeds the limit of 100,000
          (a + b + c + d)^1000 | the number of terms exceeds the limit of 1,000,000
          (2^100000)^100       | the size of a number exceeds the limit of 1,000,000 bits
          general(a, 1001, x)  | the degree of a general polynomial exceeds the limit of 1,000
          """)
  void aValueThatIsTooLargeNamesTheLimit(String expression, String message) {
    assertEquals(List.of(message), messages(run("show " + expression)));
  }

  @Test
  void aNumeralThatIsTooLongIsNotRead() {
    assertEquals(
        List.of("the size of a number exceeds the limit of 1,000,000 bits"),
        messages(run("show " + "9".repeat(2_000_000))));
  }

  @ParameterizedTest
  @CsvSource({"(,)", "[,]", "-,''", "1^,''", "'',/1", "terms(,)", "{R:,}", "(1-2*,)"})
  void nestingIsAllowedUpToItsLimit(String before, String after) {
    Scripts.sound(run("show " + before.repeat(200) + "1" + after.repeat(200)));
    assertEquals(
        List.of(NESTING), messages(run("show " + before.repeat(5000) + "1" + after.repeat(5000))));
  }

  @Test
  void aListCannotGrowWithoutBound() {
    assertEquals(List.of(NESTING), messages(run("L = 1\n" + "L = [L]\n".repeat(300))));
    assertEquals(
        List.of("the number of items in a list exceeds the limit of 1,000,000"),
        messages(run("L = 1\n" + "L = [L, L]\n".repeat(100))));
    assertEquals(List.of(NESTING), messages(runJs("const a = []; a.push(a); show(a)")));
  }

  @Test
  void aLoopCannotRecordWithoutBound() {
    assertEquals(
        List.of("the number of statements and calls exceeds the limit of 100,000"),
        messages(runJs("const one = expr(1); for (;;) show(one)")));
  }

  @Test
  void anEndlessRecursionIsAFault() {
    assertEquals(
        List.of("the depth of calls exceeds the limit of the stack"),
        messages(runJs("const f = () => f() + 1; f()")));
  }

  @Test
  void aFailureOfTheMachineOrTheToolBecomesWords() {
    assertEquals(
        "the memory used exceeds the limit of the Java heap", after(new OutOfMemoryError()));
    assertEquals(
        "the depth of calls exceeds the limit of the stack", after(new StackOverflowError()));
    assertEquals(
        "the computation failed unexpectedly: java.lang.AssertionError: no",
        after(new AssertionError("no")));
  }

  private static String after(Error error) {
    return assertThrows(
            Watchdog.Stopped.class,
            () ->
                Watchdog.run(
                    Scripts.AMPLE,
                    () -> {
                      throw error;
                    }))
        .getMessage();
  }
}
