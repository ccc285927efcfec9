package eliminant.internal.compute.citation;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * How much a transcript holds, the entries of the blocks that it uses included.
 *
 * @param probabilistic how many of the steps passed a check that is not a proof
 * @param partial how many state more than their checks could show
 */
public record CheckCounts(int steps, int probabilistic, int partial, int claims) {
  public static CheckCounts of(Transcript transcript) {
    int steps = 0;
    int probabilistic = 0;
    int partial = 0;
    int claims = 0;
    for (int at = 0; at < transcript.entries().size(); at++) {
      Entry entry = transcript.entries().get(at);
      List<Evidence> checks = new ArrayList<>();
      transcript
          .findingsAt(at)
          .calls()
          .forEach(calls -> checks.addAll(Collections.nCopies(calls.times(), calls.evidence())));
      if (entry instanceof Entry.Step step && checks.isEmpty()) {
        checks.add(
            Objects.requireNonNullElse(step.evidence(), new Evidence(Evidence.Kind.PARTIAL, "")));
      }
      steps += checks.size();
      for (Evidence check : checks) {
        partial += check.kind() == Evidence.Kind.PARTIAL ? 1 : 0;
        probabilistic += check.kind() == Evidence.Kind.PROBABILISTIC ? 1 : 0;
      }
      claims += entry instanceof Entry.AnyClaim ? 1 : 0;
    }
    return new CheckCounts(steps, probabilistic, partial, claims);
  }
}
