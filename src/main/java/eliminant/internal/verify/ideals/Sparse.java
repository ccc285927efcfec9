package eliminant.internal.verify.ideals;

/** A polynomial: the numbers of its monomials, descending, and coefficients that are not zero. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
public record Sparse(int[] monomials, long[] coefficients) {
  int lead() {
    return monomials[0];
  }

  boolean isZero() {
    return monomials.length == 0;
  }
}
