package eliminant.internal.site;

import static eliminant.internal.compute.model.Script.Language.COMPUTE;
import static eliminant.internal.compute.model.Script.Language.JAVASCRIPT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.site.stages.LongBlocks;
import eliminant.internal.site.stages.LongBlocks.Request;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LongBlocksTest {
  private static final Place TOP = Place.of("", 1);

  private final List<Integer> limitsTried = new ArrayList<>();

  @BeforeEach
  void moveAfterOneSecond() {
    System.setProperty(LongBlocks.PROPERTY, "1");
  }

  @AfterEach
  void moveNone() {
    System.clearProperty(LongBlocks.PROPERTY);
  }

  private static Request request(
      Script.Language language, String text, int seconds, String... uses) {
    return new Request(new Script(language, text, TOP, seconds), List.of(uses));
  }

  private Faulted<BlockResult> runHere(Request request) {
    limitsTried.add(request.script().seconds());
    return request.run(60, TranscriptJson::readOwn);
  }

  /** Stands for a first try that uses up its time. */
  private Faulted<BlockResult> timeOut(Request request) {
    return runHere(request(JAVASCRIPT, "for (;;) {}", request.script().seconds()));
  }

  @Test
  void aLongBlockGivesTheSameResultInTheOtherJvm() {
    String used =
        request(COMPUTE, "f = x^2 - 2", 60).run(60, TranscriptJson::readOwn).value().json();
    Request second = request(COMPUTE, "show resultant(f, x - y, x)\ncheck f == x^2 - 2", 60, used);
    var expected = second.run(60, TranscriptJson::readOwn);
    assertEquals(1, expected.value().checks());
    assertEquals(expected, LongBlocks.run(second, this::timeOut));
    assertEquals(List.of(1), limitsTried);
  }

  @Test
  void itsFaultsComeBackWithTheirPlaces() {
    Request wrong = request(COMPUTE, "f = x\ncheck f == 2", 60);
    var moved = LongBlocks.run(wrong, this::timeOut);
    assertEquals("this check is false", moved.faults().get(0).message());
    assertEquals(runHere(wrong), moved);
  }

  @Test
  void aQuickBlockAndOneWithLittleTimeStayHere() {
    assertEquals(
        1, LongBlocks.run(request(COMPUTE, "check 1 == 2", 60), this::runHere).faults().size());
    assertNull(LongBlocks.run(request(COMPUTE, "show 1", 2), this::timeOut).result());
    assertEquals(List.of(1, 2), limitsTried);
  }

  @Test
  void anInterruptEndsTheOtherJvm() {
    Request endless = request(JAVASCRIPT, "for (;;) {}", 600);
    assertThrows(
        CancellationException.class,
        () ->
            LongBlocks.run(
                endless,
                script -> {
                  var result = timeOut(script);
                  Thread.currentThread().interrupt();
                  return result;
                }));
    assertTrue(Thread.interrupted());
    ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("LongBlocks"))
        .forEach(
            child -> child.onExit().orTimeout(20, java.util.concurrent.TimeUnit.SECONDS).join());
  }
}
