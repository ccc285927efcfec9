package eliminant.algebra;

import eliminant.internal.engine.modular.Crt;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Primes;
import eliminant.internal.engine.modular.Transform;
import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A sum of products by fast Fourier transforms modulo primes, with each packed monomial as a power
 * of one letter. It takes enough primes for the largest coefficient that there can be.
 */
final class DenseProduct {
  /** The images may take up to so many words: 128 MB. */
  private static final int MOST_WORDS = 1 << 24;

  private final List<PackedTerms> left;
  private final List<PackedTerms> right;

  /** One more than the highest key of the result. */
  private final int count;

  private final int length;
  private final int bits;

  private DenseProduct(List<PackedTerms> left, List<PackedTerms> right) {
    this.left = left;
    this.right = right;
    long top = 1;
    long summands = 0;
    int longest = 0;
    for (int k = 0; k < left.size(); k++) {
      PackedTerms f = left.get(k);
      PackedTerms g = right.get(k);
      top = Math.max(top, highest(f) + highest(g));
      summands += Math.min(f.count(), g.count());
      longest = Math.max(longest, f.bits + g.bits);
    }
    count = (int) top + 1;
    length = 2 * Integer.highestOneBit((int) top);
    bits = longest + Long.SIZE - Long.numberOfLeadingZeros(summands);
  }

  private static long highest(PackedTerms f) {
    return f.count() == 0 ? 0 : f.keys[0];
  }

  /** The sum of the products of corresponding items, if this way is the quicker one. */
  static Optional<PackedTerms> sum(
      List<PackedTerms> left, List<PackedTerms> right, Packing packing) {
    return packing.box() > Transform.LONGEST
        ? Optional.empty()
        : Optional.of(new DenseProduct(left, right))
            .filter(DenseProduct::pays)
            .map(DenseProduct::terms);
  }

  /** Compares estimates in products of words; the constants were fitted to timings. */
  private boolean pays() {
    double primes = bits / Primes.BITS_EACH + 1;
    double transform = 0.7 * length * Integer.numberOfTrailingZeros(length);
    double here = primes * (3000 + transform + count * (40 + primes));
    double byTerms = 0;
    for (int k = 0; k < left.size(); k++) {
      PackedTerms f = left.get(k);
      PackedTerms g = right.get(k);
      double first = (double) f.count() * f.digitCount();
      double second = (double) g.count() * g.digitCount();
      here += primes * 2 * (transform + first + second);
      byTerms += f.bits + g.bits < 60 ? 0.5 * f.count() * g.count() : first * second;
    }
    return here < byTerms && primes * count <= MOST_WORDS;
  }

  private PackedTerms terms() {
    List<Field> fields = Primes.forTransforms(bits);
    List<long[]> images =
        Workers.map(fields.size(), 30.0 * fields.size() * length, i -> image(fields.get(i)));
    Crt crt = new Crt(fields);
    List<BigInteger> values =
        Workers.map(
            count,
            40.0 * fields.size() * count,
            key -> {
              long[] residues = new long[images.size()];
              long any = 0;
              for (int i = 0; i < residues.length; i++) {
                residues[i] = images.get(i)[key];
                any |= residues[i];
              }
              return any == 0 ? BigInteger.ZERO : crt.lift(residues);
            });
    long[] keys =
        LongStream.range(0, count)
            .map(i -> count - 1 - i)
            .filter(key -> values.get((int) key).signum() != 0)
            .toArray();
    return new PackedTerms(
        keys,
        Arrays.stream(keys).mapToObj(key -> values.get((int) key)).toArray(BigInteger[]::new));
  }

  private long[] image(Field field) {
    Transform transform = new Transform(field, length);
    long[] sum = new long[length];
    for (int k = 0; k < left.size(); k++) {
      long[] f = values(left.get(k), field, transform);
      long[] g = values(right.get(k), field, transform);
      for (int i = 0; i < length; i++) {
        sum[i] = field.add(sum[i], field.multiply(f[i], g[i]));
      }
    }
    return transform.interpolate(sum, count);
  }

  private long[] values(PackedTerms f, Field field, Transform transform) {
    long[] residues = new long[f.count()];
    long base = field.of(1L << Integers.DIGIT_BITS);
    // The first factor of each product is a plain digit, so the second is in the field's form
    // twice.
    long weight = field.of(field.one());
    for (long[] digits : f.digits()) {
      for (int i = 0; i < residues.length; i++) {
        residues[i] = field.add(residues[i], field.multiply(digits[i], weight));
      }
      weight = field.multiply(weight, base);
    }
    long[] all = new long[length];
    for (int i = 0; i < residues.length; i++) {
      all[(int) f.keys[i]] = residues[i];
    }
    transform.evaluate(all);
    return all;
  }
}
