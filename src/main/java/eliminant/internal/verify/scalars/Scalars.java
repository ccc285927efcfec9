package eliminant.internal.verify.scalars;

import eliminant.algebra.Quotient;

/**
 * The field in which a check runs: the exact values, or their residues in a sample.
 *
 * <p>Either way an element is a long, so that vectors are plain arrays. Zero is 0, and equal
 * elements are equal longs.
 */
public interface Scalars {
  long of(Quotient value);

  long one();

  long plus(long a, long b);

  long negate(long a);

  long times(long a, long b);

  long inverse(long a);

  /** The sum of a[first + i]·b[second + i], for i below the length. */
  long dot(long[] a, int first, long[] b, int second, int length);

  /** Adds a multiple of a vector to the first entries of a sum. */
  void addMultiple(long[] sum, long factor, long[] vector);

  /**
   * Subtracts factor·vector[i] from sum[places[i]], for every i but 0. Entries of the sum must then
   * be read through {@link #settled}.
   */
  void subtractTail(long[] sum, long factor, long[] vector, int[] places);

  long settled(long entry);

  /**
   * How many polynomials may be tested for zero at once, as a combination with a {@link #weight}.
   */
  int batch();

  /** An element that is drawn anew at each call, if a batch has more than one member. */
  long weight();

  /** The coefficients of det(tI − M), ascending, for a square matrix given by its rows. */
  long[] characteristic(long[][] rows);

  /**
   * Requires that something did not vanish. In a sample it may have done so by chance, so the claim
   * is rejected, with the reason, only if that happens in every sample.
   */
  void requireGeneral(boolean holds, String reason);

  /** Requires that two polynomials have no common root. */
  void requireCoprime(Univariate f, Univariate g, String reason);
}
