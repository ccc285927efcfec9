package eliminant.internal.cli;

import eliminant.internal.compute.audit.Audit;
import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.concurrent.atomic.AtomicReference;

/** Checks the text of a certificate. It has a result unless it is stopped. */
record VerifyTask(String file, String text, int seconds) implements Task<Faulted<String>> {
  /** What held, ending with the fingerprint, to be compared with the one in a citation. */
  Faulted<String> verdict() {
    var reached = new AtomicReference<Audit.Reached>();
    var answer = Worker.run(this, new Cancellation(), note -> reached.set((Audit.Reached) note));
    if (answer.failed()) {
      Fault stop = answer.faults().get(0);
      return Faulted.failure(CertificateCheck.stopped(file, text, reached.get(), stop.message()));
    }
    return answer.value();
  }

  @Override
  public Faulted<Faulted<String>> run() {
    CertificateCheck check = CertificateCheck.of(file, text, seconds);
    return Faulted.of(
        check instanceof CertificateCheck.Passed passed
            ? Faulted.of(passed.summary() + "; fingerprint " + passed.certificate().fingerprint())
            : Faulted.failure(((CertificateCheck.Failed) check).fault()));
  }
}
