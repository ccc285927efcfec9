package eliminant.internal.compute.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.support.fault.Fault;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Released formulas are read again, so a script that a case states must never change. */
class ReadingTest {
  static Stream<FormulaCase> all() {
    return Stream.of("readings", "refusals", "textbook").flatMap(FormulaCase::in);
  }

  static Stream<FormulaCase> refusals() {
    return FormulaCase.in("refusals");
  }

  @ParameterizedTest
  @MethodSource("all")
  void aFormulaIsReadOrRefusedAsStated(FormulaCase one) {
    assertEquals(one.setting("> "), one.outcome(one.refuted()));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatIsInDoubtIsNotRefutedEither(FormulaCase one) {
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
