package eliminant.internal.compute.citation;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.verify.Evidence;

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
    for (Entry entry : transcript.entries()) {
      if (entry instanceof Entry.Step step) {
        Evidence evidence = step.evidence();
        steps++;
        partial += evidence == null || evidence.kind() == Evidence.Kind.PARTIAL ? 1 : 0;
        probabilistic += evidence != null && evidence.kind() == Evidence.Kind.PROBABILISTIC ? 1 : 0;
      } else if (entry instanceof Entry.Claim) {
        claims++;
      }
    }
    return new CheckCounts(steps, probabilistic, partial, claims);
  }
}
