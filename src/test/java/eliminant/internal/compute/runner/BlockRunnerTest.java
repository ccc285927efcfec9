package eliminant.internal.compute.runner;

import static eliminant.internal.compute.model.Script.Language.COMPUTE;
import static eliminant.internal.compute.model.Script.Language.JAVASCRIPT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.Told;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlockRunnerTest {
  private static final Place START = Place.of("page.adoc", 10);
  private static final String PLOT = "show plot([x^2 - y], [x, y])";

  private static Faulted<BlockResult> run(Script.Language language, String text, int seconds) {
    return BlockRunner.run(new Script(language, text, START, seconds), List.of());
  }

  @Test
  void eachStatementIsRunThenDrawnThenWrittenWithinOneLimit() {
    assertEquals(
        "10 7( 10 11 12 10 11 12 10 )",
        Told.by(() -> run(COMPUTE, "show 1\n" + PLOT + "\nshow 2", 7)));
  }

  @Test
  void javaScriptTellsEachStatementThatItReaches() {
    assertEquals("10 7( 11 12 10 )", Told.by(() -> run(JAVASCRIPT, "\nconst n = 1;\nshow(n);", 7)));
  }

  @Test
  void anInlineValueHasItsLimit() {
    assertEquals(
        "10 7( 10 )",
        Told.by(() -> BlockRunner.evaluate("x + 1", START, Transcript.EMPTY, 7, false)));
  }

  @Test
  void aBlockWithAnErrorIsNotDrawn() {
    String told = Told.by(() -> assertNull(run(COMPUTE, "check 1 == 2\n" + PLOT, 7).result()));
    assertTrue(told.matches("(?s)10 7\\( 10 Fault.*this check is false.* 11 \\)"), told);
  }

  @Test
  void aCurveOfHighDegreeIsDrawn() {
    var lines = run(COMPUTE, "show plot([x^200 - y], [x, y])", 60).value().display().lines();
    var figure = assertInstanceOf(LineContent.Figure.class, lines.get(0).content());
    assertTrue(figure.drawing().curves().get(0).path().startsWith("M"));
  }

  @Test
  void aRefusalInOtherWorkIsAFaultAtItsPlace() {
    var result = BlockRunner.within(60, START, () -> Quotient.ONE.dividedBy(Quotient.ZERO));
    assertEquals(List.of(Fault.error(START, "division by zero")), result.faults());
  }
}
