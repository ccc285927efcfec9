package eliminant.internal.compute.citation;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.verify.Evidence;

/**
 * How much a transcript holds, the entries of the blocks that it uses included.
 *
 * @param probabilistic how many of the steps passed a check that is not a proof
 * @param recomputed how many have no checker, so that an audit only does them again
 */
public record CheckCounts(int steps, int probabilistic, int recomputed, int claims) {
  public static CheckCounts of(Transcript transcript) {
    int steps = 0;
    int probabilistic = 0;
    int recomputed = 0;
    int claims = 0;
    for (Entry entry : transcript.entries()) {
      if (entry instanceof Entry.Step step) {
        Evidence evidence = step.evidence();
        steps++;
        recomputed += evidence == null ? 1 : 0;
        probabilistic += evidence != null && evidence.kind() != Evidence.Kind.EXACT ? 1 : 0;
      } else if (entry instanceof Entry.Claim) {
        claims++;
      }
    }
    return new CheckCounts(steps, probabilistic, recomputed, claims);
  }
}
