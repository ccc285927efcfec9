package eliminant.internal.compute;

import eliminant.internal.fault.Fault;
import java.util.List;

/** What running a script gave. The transcript may be published only if there is no fault. */
public record Outcome(Transcript transcript, List<Fault> faults) {
  public Outcome {
    faults = List.copyOf(faults);
  }
}
