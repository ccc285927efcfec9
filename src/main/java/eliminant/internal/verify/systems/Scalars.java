package eliminant.internal.verify.systems;

import eliminant.algebra.Quotient;
import java.util.List;

/** The field in which a check runs: the exact values, or their residues in a sample. */
interface Scalars<E> {
  E of(Quotient value);

  E zero();

  E one();

  boolean isZero(E a);

  E plus(E a, E b);

  E negate(E a);

  E times(E a, E b);

  E inverse(E a);

  /** The coefficients of det(tI − M), ascending, for a square matrix given by its rows. */
  List<E> characteristic(List<List<E>> rows);

  /**
   * Requires that something did not vanish. In a sample it may have done so by chance, so the claim
   * is rejected, with the reason, only if that happens in every sample.
   */
  void requireGeneral(boolean holds, String reason);

  /** Requires that two polynomials have no common root. */
  void requireCoprime(Univariate<E> f, Univariate<E> g, String reason);
}
