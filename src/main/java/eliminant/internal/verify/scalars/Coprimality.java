package eliminant.internal.verify.scalars;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Sample;
import java.util.List;

/** Proves that two polynomials have no common factor. */
public final class Coprimality {
  private Coprimality() {}

  /**
   * Rejects, with the reason, two polynomials that are not zero and share a factor. One that holds
   * x would show in every sample in which they keep their degrees in x, so one sample is a proof.
   */
  public static void require(Polynomial f, Polynomial g, String reason) {
    for (Symbol x : f.symbols()) {
      if (g.symbols().contains(x)) {
        Sample.test(
            List.of(f, g, x),
            sample -> {
              Scalars field = new SampledScalars(sample);
              field.requireCoprime(Univariate.of(field, f, x), Univariate.of(field, g, x), reason);
            });
      }
    }
  }
}
