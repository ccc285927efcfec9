package eliminant.internal.site.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.compute.citation.StyledText;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.example.ExampleFiles;
import eliminant.internal.page.html.example.History;
import eliminant.internal.page.html.example.Setting;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.site.output.FileTree;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
  private static final SiteInfo SITE =
      new SiteInfo("Site", "Site", "", List.of(), List.of(), false, List.of());
  private static final Typesetter TYPESETTER = formula -> new Typeset.Html("formula", "");

  @TempDir Path source;

  @BeforeEach
  void releaseTwoVersions() throws IOException {
    assertEquals(1, release("show diff(x^2, x)").written().size());
    assertEquals(1, release("show diff(x^3, x)").written().size());
  }

  private Releases release(String script) throws IOException {
    var block =
        new Script(Script.Language.COMPUTE, script, Place.of("a.adoc", 1), Script.DEFAULT_SECONDS);
    var example =
        new Example(
            "slope",
            StyledText.of("A slope"),
            StyledText.of("Look."),
            new ExampleContent.Location("a.html", "A", "en", ""),
            new ExampleContent.Source(Script.Language.COMPUTE, List.of(), script),
            BlockRunner.run(block, List.of()).value(),
            block.start());
    return Releases.make(source, List.of(example), Samples.FIRST.date());
  }

  @Test
  void aVersionWhosePlotExceedsALimitKeepsItsOtherLines() throws IOException {
    release("show plot([x^2 - y], [x, y])\nshow 2");
    Task.Runner tooSlowToDraw =
        new Task.Runner() {
          @Override
          public <T> Faulted<T> compute(Task<T> task) {
            return task instanceof Stages.Drawing drawing
                ? Faulted.failure(Fault.error(Place.of(""), "over " + drawing.seconds() + " s"))
                : task.run();
          }
        };
    var history =
        Histories.withdrawn(
            Records.read(source).of("slope"), Setting.withdrawn("", "", false), tooSlowToDraw);
    assertEquals(
        List.of("WARNING _released/slope/v3.json this version is shown without plots: over 60 s"),
        history.faults().stream()
            .map(fault -> fault.severity() + " " + fault.place().file() + " " + fault.message())
            .toList());
    var lines = history.value().versions().get(2).display().lines();
    assertTrue(lines.get(0).content().toString().contains("\\operatorname{plot}"));
    assertEquals(2, lines.size());
  }

  private Path file(String name) {
    return source.resolve("_released").resolve(name);
  }

  /** What a build would report. An example with a flawed record must get no page at all. */
  private List<String> faults() {
    Records records = Records.read(source);
    List<Fault> faults = new ArrayList<>(records.faults());
    for (List<RecordFile> versions : records.byId().values()) {
      var history = Histories.withdrawn(versions, Setting.withdrawn("", "", false), Worker::run);
      assertEquals(history.faults().isEmpty(), history.result() != null);
      faults.addAll(history.faults());
    }
    return faults.stream()
        .map(fault -> (fault.isError() ? "" : "warning: ") + fault.message())
        .toList();
  }

  @Test
  void soundRecordsPassWithAnyLineEnds() throws IOException {
    for (Path file : List.of(file("slope/v1.json"), file("ledger.txt"))) {
      Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
    }
    Files.writeString(file("slope/.DS_Store"), "");
    assertEquals(List.of(), faults());
  }

  @ParameterizedTest
  @CsvSource({
    "A slope,A hill",
    "Look.,See.",
    "2025-03-09,2020-03-09",
    "show diff,show  diff",
    "a.html,b.html"
  })
  void anyAlterationFailsEvenIfItIsSealedAgain(String from, String to) throws IOException {
    String text = Files.readString(file("slope/v1.json"));
    Files.writeString(file("slope/v1.json"), text.replace(from, to));
    assertEquals(List.of("the seal does not match: the file has been altered"), faults());
    Files.writeString(file("slope/v1.json"), Samples.forged(text, from, to));
    assertEquals(
        List.of("this is not the record that was released: ledger.txt has another seal"), faults());
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void aDeletedVersionIsMissedAndItsNumberIsNotGivenAgain(int version) throws IOException {
    Files.delete(file("slope/v" + version + ".json"));
    assertEquals(
        List.of("version " + version + " of slope was released, but its record is missing"),
        faults());
    assertEquals(List.of(), release("show 5").written());
  }

  @Test
  void aGapIsSeenWithoutTheLedger() throws IOException {
    Files.delete(file("slope/v1.json"));
    Files.delete(file("ledger.txt"));
    assertTrue(faults().contains("version 1 of slope was released, but its record is missing"));
  }

  @Test
  void aRecordUnderAnotherIdOrNumberFails() throws IOException {
    Files.copy(file("slope/v1.json"), file("slope/v3.json"));
    Files.copy(file("slope/v1.json"), Files.createDirectory(file("hill")).resolve("v1.json"));
    assertTrue(faults().contains("this is version 1 of slope, not version 3 of slope"));
    assertTrue(faults().contains("this is version 1 of slope, not version 1 of hill"));
  }

  @Test
  void aNewerFormatIsRefusedClearly() throws IOException {
    Files.writeString(file("slope/v2.json"), "{\"format\": 4}");
    assertEquals(
        List.of("this file is in format 4, and this Eliminant reads formats up to 3"), faults());
  }

  @Test
  void aDamagedLedgerFailsAndAStrayFileIsNamed() throws IOException {
    String ledger = Files.readString(file("ledger.txt"));
    Files.writeString(file("ledger.txt"), ledger + "slope 3\nslope v1 " + "0".repeat(64));
    Files.writeString(file("slope/v1.json.bak"), "");
    assertEquals(
        List.of(
            "expected an id, a version and a seal",
            "warning: this is not a record, and is ignored",
            "this version was released twice, with different contents"),
        faults());
  }

  @Test
  void aReleaseThatWasCutShortIsFinishedByTheNext() throws IOException {
    String ledger = Files.readString(file("ledger.txt"));
    Files.writeString(file("ledger.txt"), ledger.substring(0, ledger.indexOf("slope v2")));
    assertEquals(List.of("warning: this record has no line in ledger.txt"), faults());
    assertEquals(List.of(), release("show diff(x^3, x)").written());
    assertEquals(ledger, Files.readString(file("ledger.txt")));
  }

  @ParameterizedTest
  @CsvSource({"''", "ledger.txt", "slope", "slope/v2.json"})
  void nothingIsReleasedThroughALinkThatLeavesTheSource(String name, @TempDir Path elsewhere)
      throws IOException {
    Path outside = Files.move(file(name), elsewhere.resolve("moved"));
    Files.createSymbolicLink(file(name), outside);
    var before = FileTree.leaves(elsewhere).keySet();
    assertEquals("this symbolic link leads outside the source folder", faults().get(0));
    assertEquals(List.of(), release("show 5").written());
    assertEquals(before, FileTree.leaves(elsewhere).keySet());

    FileTree.delete(outside);
    assertEquals("cannot read what this link leads to: it does not exist", faults().get(0));
    assertEquals(List.of(), release("show 5").written());
    assertFalse(Files.exists(outside));
  }

  @Test
  void aLinkThatStaysInsideTheSourceIsFollowed() throws IOException {
    Files.createSymbolicLink(file(""), Files.move(file(""), source.resolve("_kept")));
    assertEquals(1, release("show 5").written().size());
    assertTrue(Files.exists(source.resolve("_kept/slope/v3.json")));
  }

  @Test
  void aRecordIsNeverOverwritten() throws IOException {
    String text = Files.readString(file("slope/v1.json"));
    assertThrows(IOException.class, () -> Releases.create(file("slope/v1.json"), "other"));
    assertEquals(text, Files.readString(file("slope/v1.json")));
    try (Stream<Path> files = Files.list(file("slope"))) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void theFrozenRecordsStillMakeTheirPages() {
    Records records = Records.read(Path.of("src/test/resources/citation"));
    assertEquals(List.of(), records.faults());
    Typesetter strict =
        formula ->
            formula.tex().equals("x y = 2")
                ? new Typeset.BadTex("no longer understood", 0, 1)
                : TYPESETTER.typeset(formula);
    History history =
        Histories.withdrawn(records.of("frozen"), Setting.withdrawn("", "", false), Worker::run)
            .value();
    var files = ExampleFiles.of(history, SITE, strict).written().files();
    String page = new String(files.get("examples/frozen/v1/index.html"), UTF_8);
    assertTrue(page.contains("A <em>circle</em> and <code>x y = 2</code>"));
    assertFalse(page.contains("passage-link"));
  }

  @Test
  void whatAKilledReleaseLeftIsDeletedButNotWhatALiveOneIsWriting() throws IOException {
    Path dead = Files.createFile(file("slope/.999999999_" + UUID.randomUUID() + ".tmp"));
    Path older = Files.createFile(file("." + UUID.randomUUID() + ".tmp"));
    Path live =
        Files.createFile(
            file("." + ProcessHandle.current().pid() + "_" + UUID.randomUUID() + ".tmp"));
    release("show diff(x^3, x)");
    assertEquals(List.of(live), Stream.of(dead, older, live).filter(Files::exists).toList());
  }
}
