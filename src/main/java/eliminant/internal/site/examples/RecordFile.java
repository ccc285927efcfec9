package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.citation.Release;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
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

  /** Checks it as a certificate, and that it is the one that was released under this name. */
  Faulted<CertificateCheck.Passed> examine() {
    CertificateCheck check = CertificateCheck.of(path(), text, BlockRunner.SECONDS_FOR_RECORDS);
    if (check instanceof CertificateCheck.Failed failed) {
      Fault fault = failed.fault();
      return Faulted.failure(fault.hint() == null ? fault.withHint(Records.RESTORE) : fault);
    }
    Certificate certificate = ((CertificateCheck.Passed) check).certificate();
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
    return Faulted.of((CertificateCheck.Passed) check);
  }

  private <T> Faulted<T> failed(String message) {
    return Faulted.failure(Fault.error(Place.of(path()), message).withHint(Records.RESTORE));
  }
}
