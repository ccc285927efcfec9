package eliminant.internal.compute.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each case has a name, its settings, its TeX, and after {@code >} the script that holds or the
 * fault. Released formulas are read again, so a script here must never change.
 */
class ReadingTest {
  record Case(List<String> lines) {
    String setting(String name) {
      return lines.stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(name.length()))
          .collect(Collectors.joining("\n"));
    }

    PrintedClaim claim(boolean refuted) {
      String tex = lines.stream().takeWhile(line -> !line.startsWith("> ")).reduce("", (a, b) -> b);
      String[] macro = setting("macro: ").split(" ", 2);
      Map<String, String> macros = macro.length == 2 ? Map.of(macro[0], macro[1]) : Map.of();
      return new PrintedClaim(tex, refuted, setting("for: "), setting("given: "), "", macros);
    }

    String outcome(boolean refuted) {
      Faulted<FormulaResult> result = Formulas.run(claim(refuted), setting("let: "));
      if (result.faults().isEmpty()) {
        return result.value().script();
      }
      Fault fault = result.faults().get(0);
      Place at = fault.place();
      String marked =
          claim(refuted).tex().substring(at.column() - 1, at.column() - 1 + at.length());
      return "«" + marked + "» " + fault.message();
    }

    @Override
    public String toString() {
      return lines.get(0);
    }
  }

  static Stream<Case> cases(String file) {
    return Stream.of(
            Scripts.resource("checked-formulas/" + file + ".txt").strip().split("\n\n", -1))
        .map(text -> new Case(text.lines().toList()));
  }

  static Stream<Case> all() {
    return Stream.of("readings", "refusals", "textbook").flatMap(ReadingTest::cases);
  }

  static Stream<Case> refusals() {
    return cases("refusals");
  }

  @ParameterizedTest
  @MethodSource("all")
  void aFormulaIsReadOrRefusedAsStated(Case one) {
    assertEquals(one.setting("> "), one.outcome(one.lines().contains("refute")));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatIsInDoubtIsNotRefutedEither(Case one) {
    assertTrue(one.outcome(true).startsWith("«"), one.outcome(true));
  }

  @Test
  void aFalseFormulaNamesItsFirstFailingCaseAndTheDifference() {
    String tex = "n^2 = n \\cdot n = 2n";
    Fault fault = Formulas.check(tex, "n in 2..4").faults().get(0);
    assertEquals("this formula is false for n = 3", fault.message());
    assertEquals(tex.lastIndexOf('=') + 1, fault.place().column());
    assertEquals(List.of("left:  9", "right: 6", "difference: 3"), fault.details());
  }

  @Test
  void anInequalityMustHoldInEveryCase() {
    assertTrue(Formulas.check("k^2 \\ne k", "k in 0..2").failed());
    assertEquals(List.of(), Formulas.check("k^2 \\ne k", "k in 2..4").faults());
  }

  @Test
  void oneCaseIsWrittenOut() {
    var display =
        Formulas.check("1 + x + \\dots + x^n = \\frac{x^{n+1} - 1}{x - 1}", "n in 2..3")
            .value()
            .display();
    assertEquals("n = 3", display.sample());
    assertEquals(List.of("1 + x + x^{2} + x^{3} = \\frac{x^{4} - 1}{x - 1}"), display.writtenOut());
  }

  @Test
  void aRefutationWritesOutTheCaseThatFails() {
    var claim = new PrintedClaim("k^2 = k", true, "k in 0..5", "", "", Map.of());
    assertEquals(List.of("2^{2} \\ne 2"), Formulas.run(claim, "").value().display().writtenOut());
  }

  @Test
  void deepNestingIsAnErrorAndNoCrash() {
    for (String level :
        List.of("(", "{", "\\sqrt", "\\sum_{k=1}^1 ", "\\det ", "\\frac{d}{dx}", "x^{")) {
      assertTrue(Formulas.check(level.repeat(5000) + "1 = 1", "").failed(), level);
    }
  }
}
