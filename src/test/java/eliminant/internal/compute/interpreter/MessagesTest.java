package eliminant.internal.compute.interpreter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Outcome;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Pins whole messages. In each paragraph of the files, the lines after "> " are the script. */
class MessagesTest {
  @TestFactory
  Stream<DynamicTest> textThatCannotBeRead() {
    return cases("syntax.txt", Scripts::run);
  }

  @TestFactory
  Stream<DynamicTest> namesThatAreUnknownOrMisused() {
    return cases("names.txt", Scripts::run);
  }

  @TestFactory
  Stream<DynamicTest> valuesThatAreRefused() {
    return cases("values.txt", Scripts::run);
  }

  @TestFactory
  Stream<DynamicTest> claimsThatDoNotHold() {
    return cases("claims.txt", Scripts::run);
  }

  @TestFactory
  Stream<DynamicTest> rangesHypothesesAndRoots() {
    return cases("ranges.txt", Scripts::run);
  }

  @TestFactory
  Stream<DynamicTest> faultsInJavaScript() {
    return cases("javascript.txt", Scripts::runJs);
  }

  private static Stream<DynamicTest> cases(String file, Function<String, Outcome> runner) {
    return Arrays.stream(Scripts.resource("compute/" + file).split("\n\n", -1))
        .map(
            paragraph -> {
              String script =
                  paragraph
                      .lines()
                      .filter(line -> line.startsWith("> "))
                      .map(line -> line.substring(2))
                      .collect(Collectors.joining("\n"));
              String expected =
                  paragraph
                      .lines()
                      .filter(line -> !line.startsWith("> "))
                      .map(line -> line + "\n")
                      .collect(Collectors.joining());
              return dynamicTest(
                  script,
                  () -> {
                    assertFalse(expected.isEmpty());
                    assertEquals(expected, Scripts.report(script, runner.apply(script)));
                  });
            });
  }
}
