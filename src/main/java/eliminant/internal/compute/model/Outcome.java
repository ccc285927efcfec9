package eliminant.internal.compute.model;

import eliminant.internal.support.fault.Fault;
import java.util.List;

/** What running a script gave. The transcript may be published only if no fault is an error. */
public record Outcome(Transcript transcript, List<Fault> faults) {
  public Outcome {
    faults = List.copyOf(faults);
  }

  /** Whether some fault is an error, and not just a warning. */
  public boolean failed() {
    return faults.stream().anyMatch(Fault::isError);
  }
}
