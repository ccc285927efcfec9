package eliminant.internal.compute.runner;

import static eliminant.internal.compute.model.Script.Language.COMPUTE;
import static eliminant.internal.compute.model.Script.Language.JAVASCRIPT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.render.Scripts;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlockRunnerTest {
  private static final Place START = Place.of("page.adoc", 10);
  private static final String SLOW_CURVE = "(x + y + 1)^20 + 10^20 (x - y)^19 - 7^20 x y - 1";
  private static final String SLOW_PLOT = "show plot([" + SLOW_CURVE + "], [x, y])";
  private static final String SLOW_TO_WRITE = "(3^99999)^6 (x + 1)^400";

  private static Faulted<BlockResult> run(Script.Language language, String text, int seconds) {
    return BlockRunner.run(new Script(language, text, START, seconds), List.of());
  }

  private static void assertTimedOut(int line, Faulted<?> result) {
    assertNull(result.result());
    assertEquals(1, result.faults().size());
    Fault fault = result.faults().get(0);
    assertTrue(fault.message().endsWith("limit of 1 second"), fault.message());
    assertEquals(line, fault.place().line());
    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(thread -> thread.getName().equals("eliminant-compute")));
  }

  @Test
  void aSlowPlotIsStoppedAtItsOwnLine() {
    assertTimedOut(11, run(COMPUTE, "show 1\n" + SLOW_PLOT + "\nshow 2", 1));
  }

  @Test
  void aSlowPlotOfJavaScriptIsStopped() {
    assertTimedOut(10, run(JAVASCRIPT, "show(plot(['" + SLOW_CURVE + "'], ['x', 'y']));", 1));
  }

  @Test
  void writingHugeNumbersIsStopped() {
    assertTimedOut(10, run(COMPUTE, "show " + SLOW_TO_WRITE, 1));
    assertTimedOut(10, BlockRunner.evaluate(SLOW_TO_WRITE, START, Transcript.EMPTY, 1));
  }

  @Test
  void aBlockWithAnErrorIsNotDrawn() {
    var result = run(COMPUTE, "check 1 == 2\n" + SLOW_PLOT, 30);
    assertNull(result.result());
    assertEquals(
        List.of("this check is false"), result.faults().stream().map(Fault::message).toList());
  }

  @Test
  void aCurveOfHighDegreeIsDrawn() {
    var lines = run(COMPUTE, "show plot([x^200 - y], [x, y])", 60).value().display().lines();
    var figure = assertInstanceOf(LineContent.Figure.class, lines.get(0).content());
    assertTrue(figure.drawing().curves().get(0).path().startsWith("M"));
  }

  @Test
  void aVersionWhosePlotIsTooSlowKeepsItsOtherLines() {
    var result = BlockRunner.version(Scripts.run(SLOW_PLOT + "\nshow 2"), 1, START);
    assertEquals(
        List.of(Fault.Severity.WARNING), result.faults().stream().map(Fault::severity).toList());
    var plot =
        assertInstanceOf(LineContent.Equation.class, result.value().lines().get(0).content());
    assertTrue(plot.tex().startsWith("\\operatorname{plot}"), plot.tex());
    assertEquals(new LineContent.Equation("2"), result.value().lines().get(1).content());
  }

  @Test
  void aRefusalInOtherWorkIsAFaultAtItsPlace() {
    var result = BlockRunner.within(60, START, () -> Quotient.ONE.dividedBy(Quotient.ZERO));
    assertEquals(List.of(Fault.error(START, "division by zero")), result.faults());
  }
}
