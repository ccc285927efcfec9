package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.export.Exports;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.compute.runner.Transcripts;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.page.html.example.History;
import eliminant.internal.page.html.example.History.Stage;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tasks that make the displays, certificates and scripts of an example and its versions. */
final class Stages {
  private Stages() {}

  /**
   * The block as it stands. If it is as it was last released, it needs no proofs of its own.
   *
   * @param last the last version; null if there is none
   */
  record Present(Example example, History.@Nullable Facts last) implements Task<Stage> {
    @Override
    public Faulted<Stage> run() {
      return BlockRunner.within(example.result().seconds(), example.place(), this::stage);
    }

    private Stage stage() {
      ExampleContent content = example.statement();
      Certificate certificate = Certificate.of(content, null);
      Display display =
          example.source().language() == Script.Language.COMPUTE
              ? example.result().display()
              : Displays.onOwnPage(content.transcript(), Script.Language.JAVASCRIPT);
      History.Facts facts = History.Facts.of(certificate);
      return new Stage(facts, display, facts.isDraft(last) ? proofs(certificate) : Map.of(), "");
    }
  }

  /**
   * A version that has been audited. Its display has each plot written as a formula.
   *
   * @param plotted its confirmed transcript, as JSON; empty if it has no plot
   */
  record Audited(Stage stage, String plotted) {}

  /** Audits a record, and displays it. */
  record Version(RecordFile file) implements Task<Audited> {
    @Override
    public Faulted<Audited> run() {
      return file.examine().then(examined -> patiently(file, () -> audited(examined)));
    }

    private static Audited audited(RecordFile.Examined examined) {
      Transcript transcript = examined.transcript();
      Certificate certificate = examined.certificate();
      History.Facts facts = History.Facts.of(certificate);
      Display display = Displays.withoutDrawings(transcript, facts.source().language());
      boolean plots =
          transcript.entries().stream()
              .anyMatch(one -> one instanceof Entry.Step s && s.output() instanceof Value.Plot);
      return new Audited(
          new Stage(facts, display, proofs(certificate), examined.mistake()),
          plots ? TranscriptJson.write(transcript).toString() : "");
    }
  }

  /** Displays a transcript with its plots, within a time limit. */
  record Drawing(String transcript, Script.Language language, int seconds, Place place)
      implements Task<Display> {
    @Override
    public Faulted<Display> run() {
      return Transcripts.parse(List.of(transcript), place)
          .then(
              read ->
                  BlockRunner.within(
                      seconds, place, () -> Displays.onOwnPage(read.get(0), language)));
    }
  }

  /** Reads a record without checking it. */
  record Unchecked(RecordFile file) implements Task<History.Facts> {
    @Override
    public Faulted<History.Facts> run() {
      return patiently(file, () -> History.Facts.of(Certificate.read(file.text())));
    }
  }

  private static <T> Faulted<T> patiently(RecordFile file, Supplier<T> work) {
    return BlockRunner.within(BlockRunner.SECONDS_FOR_RECORDS, Place.of(file.path()), work);
  }

  private static Map<String, String> proofs(Certificate certificate) {
    var scripts = new Exports(certificate);
    return Map.of(
        History.CERTIFICATE,
        certificate.text(),
        "check.sing",
        scripts.singular(),
        "check.py",
        scripts.sympy());
  }
}
