package eliminant.internal.verify;

import eliminant.algebra.Polynomial;

/**
 * The work that an exact check may do before it gives way to a probabilistic one. Work is counted
 * and not timed, so whether a check is exact depends on the claim alone and never on the machine.
 */
public final class Budget {
  /** The work allowed has been spent. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final int bitsPerTerm;
  private long left;

  /** Allows so many products of terms; a coefficient counts as one more for so many bits. */
  public Budget(long products, int bitsPerTerm) {
    this.bitsPerTerm = bitsPerTerm;
    left = products;
  }

  /** Runs a check, and tells whether it ended before a budget of its own was spent. */
  public static boolean suffices(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Spent e) {
      return false;
    }
  }

  public void spend(long products) {
    left -= products;
    if (left < 0) {
      throw new Spent();
    }
  }

  /** The product, once it has been paid for. */
  public Polynomial times(Polynomial f, Polynomial g) {
    spend(size(f) * size(g));
    return f.times(g);
  }

  /** The number of terms, a long coefficient counting as several. */
  public long size(Polynomial f) {
    return f.isZero()
        ? 0
        : f.termCount()
            * (1L + (f.numerator(0).bitLength() + f.denominator().bitLength()) / bitsPerTerm);
  }
}
