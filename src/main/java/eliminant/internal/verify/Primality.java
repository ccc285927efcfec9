package eliminant.internal.verify;

import eliminant.internal.engine.modular.Field;

/** The checkers' own test of the primes that they draw. */
final class Primality {
  /** As bases of the strong test, these seven leave no composite below 2^64 undetected. */
  private static final int[] BASES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  private Primality() {}

  /** Whether an odd number between 2^31 and 2^61 is prime. */
  static boolean holds(long n) {
    Field ring = new Field(n);
    long minusOne = ring.negate(ring.one());
    long odd = (n - 1) >> Long.numberOfTrailingZeros(n - 1);
    for (int base : BASES) {
      long power = ring.pow(ring.of(base), odd);
      if (power != ring.one()) {
        for (long exponent = odd; power != minusOne; exponent *= 2) {
          if (2 * exponent == n - 1) {
            return false;
          }
          power = ring.multiply(power, power);
        }
      }
    }
    return true;
  }
}
