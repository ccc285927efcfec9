package eliminant.internal.compute.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.compute.runner.BlockTask;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The work that these tests stop is endless, so that none depends on the speed of the machine. */
class WorkerTest {
  private static final Place HERE = Place.of("page.adoc", 10);
  private static final String TIME = "the time exceeds the limit of 1 second";

  record Pid() implements Task<String> {
    @Override
    public Faulted<String> run() {
      return Faulted.of(Long.toString(ProcessHandle.current().pid()));
    }
  }

  /** Never ends, within two limits. It ignores interrupts. */
  record Endless(int outer, int inner) implements Task<Faulted<Object>> {
    @Override
    public Faulted<Faulted<Object>> run() {
      return BlockRunner.within(outer, HERE, () -> BlockRunner.within(inner, HERE, this::spin));
    }

    private Object spin() {
      Watchdog.tell(this);
      while (true) {
        Thread.onSpinWait();
      }
    }
  }

  record Crash() implements Task<Void> {
    @Override
    public Faulted<Void> run() {
      Watchdog.tell(HERE);
      throw new IllegalStateException("a bug");
    }
  }

  private static long pid() {
    return Long.parseLong(Worker.run(new Pid()).value());
  }

  private static void assertReplaced(long pid) {
    assertFalse(ProcessHandle.of(pid).isPresent(), "the worker is still running");
    assertNotEquals(pid, pid());
  }

  private static Faulted<BlockResult> javaScript(String text, int seconds) {
    var script = new Script(Script.Language.JAVASCRIPT, text, HERE, seconds);
    return Worker.run(new BlockTask(script, List.of()));
  }

  private static List<String> report(Faulted<?> result) {
    assertNull(result.result());
    return result.faults().stream().map(one -> one.place().line() + " " + one.message()).toList();
  }

  @Test
  void oneOtherJvmRunsEveryTaskEvenAfterAnError() {
    long first = pid();
    assertNotEquals(ProcessHandle.current().pid(), first);
    assertEquals(
        List.of("10 the depth of calls exceeds the limit of the stack"),
        report(javaScript("const f = () => f() + 1; f()", Scripts.AMPLE)));
    assertEquals(first, pid());
  }

  @ParameterizedTest
  @CsvSource({"1,86400", "86400,1"})
  void workThatExceedsEitherLimitIsKilled(int outer, int inner) {
    long before = pid();
    assertEquals(List.of("10 " + TIME), report(Worker.run(new Endless(outer, inner))));
    assertReplaced(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) { try { for (;;) {} } catch (e) {} finally { continue } }",
        "const again = () => { Promise.resolve().then(again) }; again()",
        "for (;;) 1n < '9'.repeat(5e7)"
      })
  void noScriptEscapesItsTimeLimit(String text) {
    assertEquals(List.of("10 " + TIME), report(javaScript(text, 1)));
  }

  @Test
  void aFullHeapIsBlamedOnItsLineAndEarlierFaultsAreKept() {
    long before = pid();
    String greedy = "check(1, 2)\nshow(3)\ntry { new Float64Array(2.6e8) } catch {}\nshow(4)";
    assertEquals(
        List.of("10 this check is false", "12 " + Watchdog.MEMORY),
        report(javaScript(greedy, Scripts.AMPLE)));
    assertReplaced(before);
  }

  @Test
  void cancellingKillsTheTaskAndRefusesTheNext() {
    long before = pid();
    var cancellation = new Cancellation();
    assertThrows(
        CancellationException.class,
        () -> Worker.run(new Endless(86400, 86400), cancellation, told -> cancellation.cancel()));
    assertReplaced(before);
    long after = pid();
    assertThrows(
        CancellationException.class, () -> Worker.run(new Pid(), cancellation, told -> {}));
    assertEquals(after, pid());
  }

  @Test
  void aWorkerThatDiesIsAFaultWithItsLastWords() {
    Fault fault = Worker.run(new Crash()).faults().get(0);
    assertEquals(HERE, fault.place());
    assertEquals("the JVM for the algebra ended with status 1", fault.message());
    assertTrue(fault.details().contains("java.lang.IllegalStateException: a bug"));
  }
}
