package eliminant.internal.site.examples;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.page.document.Address;
import eliminant.internal.page.html.example.History;
import eliminant.internal.page.html.example.History.Stage;
import eliminant.internal.page.html.example.Setting;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Gathers what the pages of an example show, by the tasks of {@link Stages}. */
public final class Histories {
  /** A repository with a folder of such a name cannot be checked out on Windows. */
  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]");

  /** Where a record says that its example stood, and the fingerprint that it states. */
  public record LastVersion(Address passage, String fingerprint) {}

  private Histories() {}

  /** The history of an example that has a block. */
  public static Faulted<History> live(
      Example example, List<RecordFile> records, Setting setting, Task.Runner runner) {
    if (DEVICE.matcher(example.id()).matches()) {
      return Faulted.failure(
          Fault.error(example.place(), "this id cannot name a folder")
              .withHint("Windows reserves this name for a device; choose another"));
    }
    int seconds = example.result().seconds();
    // The task holds wherever the block moves, and its fault is placed afterwards.
    Example unplaced = example.at(Place.of(""));
    return versions(records, seconds, runner)
        .then(
            versions ->
                runner
                    .compute(new Stages.Present(unplaced, History.lastOf(versions)))
                    .mapFaults(fault -> fault.at(example.place()))
                    .then(present -> Faulted.of(new History(present, versions, setting))));
  }

  /** The history of an example that has records but no block. */
  public static Faulted<History> withdrawn(
      List<RecordFile> records, Setting setting, Task.Runner runner) {
    return versions(records, Script.DEFAULT_SECONDS, runner)
        .then(versions -> Faulted.of(new History(null, versions, setting)));
  }

  private static Faulted<List<Stage>> versions(
      List<RecordFile> records, int seconds, Task.Runner runner) {
    List<Stage> versions = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (RecordFile record : records) {
      runner
          .compute(new Stages.Version(record))
          .then(audited -> drawn(audited, record, seconds, runner))
          .takeIfAny(faults)
          .ifPresent(versions::add);
    }
    return new Faulted<>(versions.size() == records.size() ? versions : null, faults);
  }

  /**
   * If the plots of a version exceed a limit, they are written as formulas and the fault is a
   * warning: the editor cannot change a record, and its page must stay.
   */
  private static Faulted<Stage> drawn(
      Stages.Audited audited, RecordFile record, int seconds, Task.Runner runner) {
    Stage plain = audited.stage();
    if (audited.plotted().isEmpty()) {
      return Faulted.of(plain);
    }
    Script.Language language = plain.facts().source().language();
    Faulted<Display> drawn =
        runner.compute(
            new Stages.Drawing(audited.plotted(), language, seconds, Place.of(record.path())));
    if (!drawn.failed()) {
      return Faulted.of(plain.with(drawn.value()));
    }
    Fault warning =
        Fault.warning(
                Place.of(record.path()),
                "this version is shown without plots: "
                    + drawn.faults().get(drawn.faults().size() - 1).message())
            .withHint("raise timeout on the example's block; its versions use the same limit");
    return new Faulted<>(plain, List.of(warning));
  }

  /** The task that audits a record, which can run before any page is read. */
  public static Task<?> audit(RecordFile record) {
    return new Stages.Version(record);
  }

  /** Reads a record without checking it; what is wrong with it is reported with its pages. */
  public static LastVersion last(RecordFile record, Task.Runner runner) {
    History.Facts last = runner.compute(new Stages.Unchecked(record)).result();
    return last == null
        ? new LastVersion(new Address("", ""), "")
        : new LastVersion(
            new Address(last.place().page(), last.place().passage()), last.fingerprint());
  }
}
