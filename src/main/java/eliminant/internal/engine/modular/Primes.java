package eliminant.internal.engine.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Primes that fit a {@link Field}. */
public final class Primes {
  /** Each prime of {@link #get} adds more than this many bits to a product. */
  public static final int BITS_EACH = Field.BITS - 1;

  /** As bases of the strong test, these twelve leave no composite below 2^64 undetected. */
  private static final int[] SMALL = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private static final int SHORT_BITS = 26;

  private static final List<Field> DESCENDING = new ArrayList<>();
  private static final List<Field> SHORT_DESCENDING = new ArrayList<>();
  private static final List<Field> FOR_TRANSFORMS = new ArrayList<>();

  private Primes() {}

  /** The field of the largest prime for index 0, of the next largest for 1, and so on. */
  public static Field get(int index) {
    return get(DESCENDING, Field.BITS, 2, index);
  }

  private static synchronized Field get(List<Field> known, int bits, int step, int index) {
    while (known.size() <= index) {
      Workers.checkpoint();
      known.add(below(known.isEmpty() ? 1L << bits : known.get(known.size() - 1).modulus(), step));
    }
    return known.get(index);
  }

  /** The first primes, enough to tell apart all integers of at most this many bits and a sign. */
  public static List<Field> covering(long bits) {
    List<Field> fields = new ArrayList<>();
    while ((long) fields.size() * BITS_EACH <= bits) {
      fields.add(get(fields.size()));
    }
    return fields;
  }

  /** The same of the primes that have the roots of unity for a {@link Transform}. */
  public static List<Field> forTransforms(int bits) {
    return IntStream.rangeClosed(0, bits / BITS_EACH)
        .mapToObj(index -> get(FOR_TRANSFORMS, Field.BITS, Transform.LONGEST, index))
        .toList();
  }

  /** The same of the primes below 2^26, of which the first 80,000 each add over 25.96 bits. */
  static List<Field> smallCovering(long bits) {
    return IntStream.rangeClosed(0, (int) ((bits + 1) / 25.96))
        .mapToObj(index -> get(SHORT_DESCENDING, SHORT_BITS, 2, index))
        .toList();
  }

  /**
   * Distinct primes, descending from a place between 2^58 and 2^59 that a hash decides. At this
   * size 512 products can be summed before they are reduced.
   */
  public static Supplier<Field> drawn(long hash) {
    long[] last = {(1L << 59) - (hash >>> 7)};
    return () -> {
      Field field = below(last[0], 2);
      last[0] = field.modulus();
      return field;
    };
  }

  /** Whether a number above 1 and below 2^61 is prime. */
  public static boolean isPrime(long n) {
    for (int small : SMALL) {
      if (n % small == 0) {
        return n == small;
      }
    }
    Field ring = new Field(n);
    int twos = Long.numberOfTrailingZeros(n - 1);
    long minusOne = ring.negate(ring.one());
    for (int base : SMALL) {
      long power = ring.pow(ring.of(base), (n - 1) >> twos);
      boolean passes = power == ring.one();
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == minusOne;
        power = ring.multiply(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** The largest prime below the bound that is 1 modulo the step. */
  private static Field below(long bound, int step) {
    long candidate = (bound - 2) / step * step + 1;
    while (!isPrime(candidate)) {
      candidate -= step;
    }
    return new Field(candidate);
  }
}
