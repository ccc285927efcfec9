package eliminant.internal.site.stages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.page.read.scan.FormulaScan;
import eliminant.internal.page.read.scan.FormulaScan.Guess;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.examples.Records;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeadStartTest {
  private static final String QUICK = "show 1 + 1";
  private static final String ENDLESS =
      "check resultant(x^40 + k, x^41 + y + 1, x) == resultant(x^41 + y + 1, x^40 + k, x) for k in 1..9000, j in 1..9000";
  private static final Records NO_RECORDS = new Records(new TreeMap<>(), List.of());

  private final Cache cache = Cache.inMemory();
  private final Cancellation build = new Cancellation();

  private HeadStart begun(boolean plain, String... scripts) {
    var ahead = new HeadStart(cache, build);
    ahead.begin(() -> Stream.of(scripts).map(text -> new Guess(text, plain)).toList(), NO_RECORDS);
    return ahead;
  }

  private static boolean ran(HeadStart ahead, String script) {
    ahead.await();
    return ahead.take(ComputeStage.task(script)).isPresent();
  }

  @Test
  void aResultIsGivenOnceAndOnlyForTheSameTask() {
    HeadStart ahead = begun(true, QUICK, "check 1 == 2");
    assertFalse(ran(ahead, "show 1 + 2"));
    assertTrue(ahead.take(ComputeStage.task("check 1 == 2")).orElseThrow().failed());
    assertTrue(ran(ahead, QUICK));
    assertFalse(ran(ahead, QUICK));
  }

  @Test
  void aBlockWithSettingsOrACachedResultIsNotRun() {
    assertFalse(ran(begun(false, QUICK), QUICK));
    new BuildTools(cache, Progress.NONE, build).compute(ComputeStage.task(QUICK));
    assertFalse(ran(begun(true, QUICK), QUICK));
  }

  @Test
  void aScriptThatWasNoBlockIsNotRunAgain() {
    HeadStart first = begun(true, QUICK);
    assertTrue(ran(first, QUICK));
    first.remember(Stream.of());
    assertFalse(ran(begun(true, QUICK), QUICK));
  }

  @Test
  void aWrongGuessIsStoppedAndTheBuildGoesOn() throws InterruptedException {
    HeadStart ahead = begun(true, ENDLESS);
    Thread.sleep(500);
    ahead.end(List.of());
    assertFalse(ran(ahead, ENDLESS));
    assertFalse(Worker.run(ComputeStage.task(QUICK), build, note -> {}).failed());
  }

  @Test
  void stoppingTheBuildStopsItToo() throws InterruptedException {
    HeadStart ahead = begun(true, ENDLESS);
    Thread.sleep(500);
    build.cancel();
    assertFalse(ran(ahead, ENDLESS));
  }

  @Test
  void tasksThatRanTogetherAreKeptUnlessTheyFailed() {
    var tools = new BuildTools(cache, Progress.NONE, build);
    List<Task<?>> tasks =
        Stream.of(QUICK, "check 1 == 2", "show 3").<Task<?>>map(ComputeStage::task).toList();
    tools.prepare(tasks);
    assertEquals(List.of(false, true, false), tasks.stream().map(tools::lacks).toList());
    assertEquals(Worker.run(tasks.get(2)), tools.compute(tasks.get(2)));
  }

  @Test
  void theScanTellsWhichBlocksHaveSettings() {
    String page =
        Stream.of("", "#a,slider=\"n=1..2\"", "#b,uses=a", ",js", "%hidden, timeout=5")
            .map(head -> "[compute" + head + "]\n----\n" + QUICK + "\n----\n")
            .collect(Collectors.joining("\n"));
    assertEquals(
        Stream.of(true, true, false, false, false).map(plain -> new Guess(QUICK, plain)).toList(),
        FormulaScan.scripts(List.of("a.adoc"), path -> new SourceFiles.Text(page)));
  }
}
