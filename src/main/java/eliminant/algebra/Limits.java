package eliminant.algebra;

import eliminant.internal.engine.modular.Workers;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/**
 * The sizes that no value may pass, and the way to stop a computation: interrupt its thread.
 *
 * <p>Each check throws an {@link AlgebraException} that names the limit.
 */
public final class Limits {
  private static final int EXPONENT = 100_000;
  private static final int TERMS = 1_000_000;
  private static final int BITS = 1_000_000;

  private Limits() {}

  /** Throws {@link CancellationException} if this thread is interrupted. Long loops call it. */
  public static void checkpoint() {
    Workers.checkpoint();
  }

  /** Refuses an exponent, or a degree in one letter, that is too large. */
  public static void checkExponent(long exponent) {
    if (exponent > EXPONENT || exponent < -EXPONENT) {
      throw passed("an exponent exceeds the limit of %,d", EXPONENT);
    }
  }

  /** Refuses a polynomial, list or matrix with too many terms or entries. */
  public static void checkTerms(long terms) {
    if (terms > TERMS) {
      throw passed("the number of terms exceeds the limit of %,d", TERMS);
    }
  }

  /** Refuses a number with too many bits. */
  public static void checkBits(long bits) {
    if (bits > BITS) {
      throw passed("the size of a number exceeds the limit of %,d bits", BITS);
    }
  }

  private static AlgebraException passed(String format, int limit) {
    return new AlgebraException(String.format(Locale.ROOT, format, limit));
  }
}
