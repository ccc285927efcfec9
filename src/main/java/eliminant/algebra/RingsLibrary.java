package eliminant.algebra;

import java.util.function.Function;

/** The way in to Rings. It ignores interrupts, so they are noticed only between its calls. */
final class RingsLibrary {
  private RingsLibrary() {}

  /** Runs one call of Rings. */
  static <T> T call(Function<RingsCalls, T> work) {
    try {
      T result = work.apply(new RingsCalls());
      Limits.checkpoint();
      return result;
    } catch (NullPointerException | IndexOutOfBoundsException | ArithmeticException overflow) {
      // Rings multiplies degrees as ints, and fails in one of these ways when they overflow.
      throw new AlgebraException(
          "the library that finds factors and gcds cannot handle this input");
    }
  }
}
