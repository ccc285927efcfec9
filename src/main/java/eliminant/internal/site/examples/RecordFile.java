package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.citation.Release;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Optional;

/**
 * The file of one released version, decoded but not yet read or trusted.
 *
 * @param id the example that its folder is named for
 * @param version the number in its name
 * @param seal the seal that the ledger holds for it; empty where the ledger has no line for it
 */
public record RecordFile(String id, int version, String seal, String text) {
  /** Its path in the source folder. */
  public String path() {
    return key().path();
  }

  Ledger.Key key() {
    return new Ledger.Key(id, version);
  }

  /**
   * A record that may be shown.
   *
   * @param mistake what the release that wrote it got wrong; empty if it has passed its audit
   */
  record Examined(Certificate certificate, Transcript transcript, String mistake) {}

  /** Checks it as a certificate, and that it is the one that was released under this name. */
  Faulted<Examined> examine() {
    CertificateCheck check = CertificateCheck.of(path(), text, BlockRunner.SECONDS_FOR_RECORDS);
    if (check instanceof CertificateCheck.Passed passed) {
      return identified(new Examined(passed.certificate(), passed.confirmed(), ""));
    }
    Fault fault = ((CertificateCheck.Failed) check).fault();
    CertificateCheck.Mistaken mistaken = ((CertificateCheck.Failed) check).mistaken();
    if (mistaken == null) {
      return Faulted.failure(fault.hint() == null ? fault.withHint(Records.RESTORE) : fault);
    }
    Fault warning =
        fault
            .asWarning()
            .withHint(
                "an earlier Eliminant made this mistake, and the version's page says so; keep the record, and release a corrected version");
    return identified(new Examined(mistaken.certificate(), mistaken.transcript(), fault.message()))
        .then(examined -> new Faulted<>(examined, List.of(warning)));
  }

  private Faulted<Examined> identified(Examined examined) {
    Certificate certificate = examined.certificate();
    String named = certificate.statement().id();
    Optional<Integer> number = certificate.release().map(Release::version);
    if (!named.equals(id) || !number.equals(Optional.of(version))) {
      String what = number.map(n -> "version " + n).orElse("a draft") + " of " + named;
      return failed("this is " + what + ", not version " + version + " of " + id);
    }
    if (!seal.isEmpty() && !seal.equals(certificate.seal())) {
      return failed(
          "this is not the record that was released: " + Ledger.NAME + " has another seal");
    }
    return Faulted.of(examined);
  }

  private <T> Faulted<T> failed(String message) {
    return Faulted.failure(Fault.error(Place.of(path()), message).withHint(Records.RESTORE));
  }
}
