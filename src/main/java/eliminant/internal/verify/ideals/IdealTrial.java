package eliminant.internal.verify.ideals;

import eliminant.algebra.Polynomial;
import eliminant.internal.verify.Budget;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.scalars.ExactScalars;
import eliminant.internal.verify.scalars.SampledScalars;
import eliminant.internal.verify.scalars.Scalars;
import java.util.List;
import java.util.function.Consumer;

/** Runs a check on ideals: exactly if that is cheap, and otherwise in two samples. */
final class IdealTrial {
  /** A result of more terms than this is beyond the exact check, which is then not even tried. */
  private static final int MOST_EXACT_TERMS = 500;

  private IdealTrial() {}

  /**
   * Runs the check, and tells how.
   *
   * @param claim the inputs and the result
   * @param result the polynomials of the result, which hint at the cost
   */
  static Evidence run(
      List<?> claim, List<Polynomial> result, String method, Consumer<Scalars> check) {
    return ranExactly(result, check) ? Evidence.exact(method) : sampled(claim, method, check);
  }

  static boolean ranExactly(List<Polynomial> result, Consumer<Scalars> check) {
    return result.stream().mapToLong(Polynomial::termCount).sum() <= MOST_EXACT_TERMS
        && Budget.suffices(() -> check.accept(new ExactScalars(Long.SIZE)));
  }

  static Evidence sampled(List<?> claim, String method, Consumer<Scalars> check) {
    Sample.test(claim, sample -> check.accept(new SampledScalars(sample)));
    return Evidence.probabilistic(method + ", modulo two pseudo-random 61-bit primes");
  }
}
