package eliminant.internal.compute.citation;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.audit.Audit;
import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.compute.formula.Reading;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of checking the text of a certificate: its form, its mathematics and its hashes. */
public sealed interface CertificateCheck {
  /**
   * The first thing found to be wrong.
   *
   * @param mistaken null unless the file is just as an earlier release wrote it, with a mistake
   */
  record Failed(Fault fault, @Nullable Mistaken mistaken) implements CertificateCheck {
    Failed(Fault fault) {
      this(fault, null);
    }
  }

  /** An unaltered certificate with a wrong result, and its transcript, which is safe to show. */
  record Mistaken(Certificate certificate, Transcript transcript) {}

  /**
   * A certificate that holds. Only {@link CertificateCheck#of} makes one, so none goes unchecked.
   */
  final class Passed implements CertificateCheck {
    private final Certificate certificate;
    private final Transcript confirmed;

    private Passed(Certificate certificate, Transcript confirmed) {
      this.certificate = certificate;
      this.confirmed = confirmed;
    }

    public Certificate certificate() {
      return certificate;
    }

    /** The transcript with the evidence that was just found, in place of what it states. */
    public Transcript confirmed() {
      return confirmed;
    }

    /** Names the version, and says what held and how firmly. */
    public String summary() {
      CheckCounts counts = CheckCounts.of(confirmed);
      List<String> weaker = new ArrayList<>();
      if (counts.probabilistic() > 0) {
        weaker.add(Count.of(counts.probabilistic(), "step") + " by a probabilistic check");
      }
      if (counts.partial() > 0) {
        weaker.add(Count.of(counts.partial(), "step") + " checked only in part");
      }
      return "%s %s: %s and %s hold, %s"
          .formatted(
              certificate.statement().id(),
              certificate.release().map(release -> "v" + release.version()).orElse("(draft)"),
              Count.of(counts.steps(), "step"),
              Count.of(counts.claims(), "claim"),
              weaker.isEmpty() ? "exactly" : String.join(", ", weaker));
    }
  }

  /** Checks a text that nobody vouches for, giving the mathematics so many seconds. */
  static CertificateCheck of(String file, String text, int seconds) {
    Watchdog.tell(Place.of(file));
    try {
      // Even reading can be made slow, since a quotient is brought to its lowest terms.
      return Watchdog.run(seconds, () -> read(file, text, seconds));
    } catch (Watchdog.Stopped stop) {
      return new Failed(stopped(file, text, null, stop.getMessage()));
    }
  }

  /** The fault of a check that was stopped at an entry or, if that is null, while reading. */
  static Fault stopped(String file, String text, Audit.@Nullable Reached at, String reason) {
    return at == null
        ? Fault.error(Place.of(file), "this file could not be checked: " + reason)
        : Fault.error(
            JsonReading.locate(file, text, List.of("entries", at.entry())),
            at.stopped(reason).message());
  }

  private static CertificateCheck read(String file, String text, int seconds) {
    try {
      return check(Certificate.read(text), file, text, seconds);
    } catch (FormatException e) {
      return new Failed(
          MergeConflicts.first(file, text)
              .map(CertificateCheck::conflict)
              .orElseGet(() -> e.asFault(file, text)));
    } catch (AlgebraException e) {
      return new Failed(Fault.error(Place.of(file), String.valueOf(e.getMessage())));
    }
  }

  private static Fault conflict(Place marker) {
    return Fault.error(marker, "this is a merge conflict: two branches have released this version")
        .withHint(
            "keep the published record unchanged: `git checkout --ours` or `--theirs` on"
                + " this file. `eliminant release` then releases the other branch's change as the next version");
  }

  /**
   * The mathematics comes first: it says what is wrong, where a hash says only that something is.
   */
  private static CertificateCheck check(
      Certificate certificate, String file, String text, int seconds) {
    Transcript transcript = certificate.statement().transcript();
    Audit.Verdict verdict = Audit.check(transcript, seconds);
    if (verdict instanceof Audit.Flawed flaw) {
      return failed(file, text, List.of("entries", flaw.entry()), flaw.message());
    }
    if (!Fingerprint.of(transcript).equals(certificate.fingerprint())) {
      return failed(
          file, text, List.of("fingerprint"), "the fingerprint does not match the mathematics");
    }
    PrintedClaim formula = certificate.statement().source().formula();
    Optional<String> doubt =
        formula == null || verdict instanceof Audit.Mistaken
            ? Optional.empty()
            : misfit(formula, transcript, certificate.fingerprint());
    if (doubt.isPresent()) {
      return failed(file, text, List.of("source", "formula"), doubt.get());
    }
    if (!certificate.isSealWhole()) {
      return failed(
          file, text, List.of("seal"), "the seal does not match: the file has been altered");
    }
    if (verdict instanceof Audit.Mistaken mistaken) {
      Place place = JsonReading.locate(file, text, List.of("entries", mistaken.flaw().entry()));
      return new Failed(
          Fault.error(place, mistaken.flaw().message())
              .withHint("the file is unaltered: the release that wrote it made this mistake"),
          new Mistaken(certificate, mistaken.confirmed()));
    }
    return new Passed(certificate, ((Audit.Sound) verdict).confirmed());
  }

  /**
   * Why a printed formula is not what an audited transcript proves, if it is not. The fingerprint
   * covers every expression, so an equal one means that the audit has tried the formula's cases.
   */
  private static Optional<String> misfit(
      PrintedClaim formula, Transcript transcript, String fingerprint) {
    var uses = List.of(new Transcript(transcript.entries().subList(0, transcript.inherited()), 0));
    Faulted<Transcript> again = Reading.of(formula, uses).then(reading -> reading.transcribe(uses));
    return again.faults().stream()
        .filter(Fault::isError)
        .findFirst()
        .map(fault -> "the formula does not pass its check: " + fault.message())
        .or(
            () ->
                Optional.of("the formula does not match the mathematics")
                    .filter(unused -> !Fingerprint.of(again.value()).equals(fingerprint)));
  }

  private static CertificateCheck failed(
      String file, String text, List<Object> path, String message) {
    return new Failed(Fault.error(JsonReading.locate(file, text, path), message));
  }
}
