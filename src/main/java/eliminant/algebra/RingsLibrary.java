package eliminant.algebra;

import eliminant.algebra.internal.Factoring;
import eliminant.internal.support.platform.Platform;
import java.util.function.Function;

/** The way in to Rings. A browser has no class loaders, and stops work by ending its worker. */
final class RingsLibrary {
  private RingsLibrary() {}

  /** Runs one call of Rings. */
  static <T> T call(Function<Factoring, T> work) {
    try {
      return Platform.isBrowser() ? work.apply(new RingsCalls()) : StoppableRings.call(work);
    } catch (NullPointerException | IndexOutOfBoundsException | ArithmeticException overflow) {
      // Rings multiplies degrees as ints, and fails in one of these ways when they overflow.
      throw new AlgebraException(
          "the library that finds factors and gcds cannot handle this input");
    }
  }
}
