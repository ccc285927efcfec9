package eliminant.internal.compute;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Transcript;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked cases, whose values come from other algebra systems. */
class CasesTest {
  /** The words that meet each requirement of the second column of refused.tsv. */
  private static final Map<String, List<String>> WORDS =
      Map.ofEntries(
          entry("the check is false; both values", List.of("is false", "left:  -8", "right: 8")),
          entry("the two sides are equal", List.of("the two sides are equal")),
          entry("unknown function; suggests resultant", List.of("unknown function", "resultant?")),
          entry("unknown name; suggests x*y", List.of("unknown name", "did you mean x*y?")),
          entry("ambiguous; both readings", List.of("ambiguous", "(1/2)*x", "1/(2*x)")),
          entry("suggests subs or f*(2)", List.of("subs(f, x, 2)", "f*(2)")),
          entry("where the bracket opened", List.of("1:6 «(»", "never closed")),
          entry("division by zero", List.of("division by zero")),
          entry("an exponent must be a whole number", List.of("exponent must be a whole number")),
          entry("not a polynomial in x", List.of("not a polynomial in x")),
          entry("the arguments it takes", List.of("takes 3 arguments", "resultant(f, g, x)")),
          entry("needs deg f >= deg g; suggests swapping", List.of("deg f >= deg g", "swap")),
          entry("needs degree 1 or more", List.of("needs degree 1 or more")),
          entry("rows of unequal length", List.of("rows of unequal length")),
          entry("infinitely many solutions", List.of("infinitely many solutions")),
          entry("a multiple root; suggests solve", List.of("multiple root", "solve")),
          entry(
              "x is not a polynomial in y; suggests norm",
              List.of("x is not a polynomial in y", "norm")),
          entry("the limit it exceeds, at once", List.of("exceeds the limit of")));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "typed",
        "hioux",
        "edges",
        "laurent",
        "liouville",
        "slow",
        "eliminate",
        "ranges",
        "language"
      })
  void everyClaimHoldsAndIsRecorded(String name) {
    String script = Scripts.resource("cases/" + name + ".calc");
    Transcript transcript = Scripts.sound(Scripts.run(script));
    assertEquals(
        script.lines().filter(line -> line.matches("(check|refute) .*")).count(),
        Scripts.entries(transcript, Entry.AnyClaim.class).size());
  }

  @TestFactory
  Stream<DynamicTest> eachRefusalSaysWhatItMust() {
    return Scripts.resource("cases/refused.tsv")
        .lines()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(row -> dynamicTest(row[0], () -> refused(row[0].replace("\\n", "\n"), row[1])));
  }

  private static void refused(String script, String requirement) {
    Outcome outcome = Scripts.run(script);
    assertTrue(outcome.failed());
    assertEquals(1, outcome.faults().size());
    // The underlined text is left out, so that the script cannot supply the words itself.
    String report = Scripts.report(script, outcome).replaceFirst("«.{2,}»", "");
    for (String words : WORDS.get(requirement)) {
      assertTrue(report.contains(words), report);
    }
  }
}
