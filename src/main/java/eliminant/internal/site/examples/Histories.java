package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.export.Exports;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.page.document.Address;
import eliminant.internal.page.html.example.ExamplePaths;
import eliminant.internal.page.html.example.History;
import eliminant.internal.page.html.example.History.Stage;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Does all the algebra that the pages of an example need, within limits: it audits every record,
 * and makes the displays, the certificates and the scripts for other systems.
 */
public final class Histories {
  /** A repository with a folder of such a name cannot be checked out on Windows. */
  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]");

  /** Where a record says that its example stood, and the fingerprint that it states. */
  public record LastVersion(Address passage, String fingerprint) {}

  private Histories() {}

  /** The history of an example that has a block. */
  public static Faulted<History> live(Example example, List<RecordFile> records) {
    if (DEVICE.matcher(example.id()).matches()) {
      return Faulted.failure(
          Fault.error(example.place(), "this id cannot name a folder")
              .withHint("Windows reserves this name for a device; choose another"));
    }
    int seconds = example.result().seconds();
    ExampleContent.Location at = example.location();
    String link = ExamplePaths.of(at.page(), at.passage().isEmpty() ? example.id() : at.passage());
    return versions(records, seconds)
        .then(
            versions ->
                BlockRunner.within(
                    seconds,
                    example.place(),
                    () -> new History(present(example, versions), versions, link, "")));
  }

  /** A block that is as it was last released needs no proofs of its own. */
  private static Stage present(Example example, List<Stage> versions) {
    Certificate certificate = Certificate.of(example.statement(), null);
    Display display =
        example.source().language() == Script.Language.COMPUTE
            ? example.result().display()
            : Displays.onOwnPage(certificate.statement().transcript());
    return new Stage(
        certificate,
        display,
        History.isDraft(certificate, versions) ? proofs(certificate) : Map.of());
  }

  /** The history of an example that has records but no block. */
  public static Faulted<History> withdrawn(
      List<RecordFile> records, String link, String successor) {
    return versions(records, Script.DEFAULT_SECONDS)
        .then(versions -> Faulted.of(new History(null, versions, link, successor)));
  }

  private static Faulted<List<Stage>> versions(List<RecordFile> records, int seconds) {
    List<Stage> versions = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (RecordFile record : records) {
      Place place = Place.of(record.path());
      record
          .examine()
          .then(passed -> version(passed, seconds, place))
          .takeIfAny(faults)
          .ifPresent(versions::add);
    }
    return new Faulted<>(versions.size() == records.size() ? versions : null, faults);
  }

  private static Faulted<Stage> version(CertificateCheck.Passed passed, int seconds, Place place) {
    Certificate certificate = passed.certificate();
    return BlockRunner.version(passed.confirmed(), seconds, place)
        .then(
            display ->
                patiently(place, () -> new Stage(certificate, display, proofs(certificate))));
  }

  private static <T> Faulted<T> patiently(Place place, Supplier<T> work) {
    return BlockRunner.within(BlockRunner.SECONDS_FOR_RECORDS, place, work);
  }

  private static Map<String, String> proofs(Certificate certificate) {
    return Map.of(
        "certificate.json", certificate.text(),
        "check.sing", Exports.singular(certificate),
        "check.py", Exports.sympy(certificate));
  }

  /** Reads a record without checking it; what is wrong with it is reported with its pages. */
  public static Faulted<LastVersion> last(RecordFile record) {
    Certificate last =
        patiently(Place.of(record.path()), () -> Certificate.read(record.text())).result();
    if (last == null) {
      return Faulted.of(new LastVersion(new Address("", ""), ""));
    }
    ExampleContent.Location at = last.statement().place();
    return Faulted.of(new LastVersion(new Address(at.page(), at.passage()), last.fingerprint()));
  }
}
