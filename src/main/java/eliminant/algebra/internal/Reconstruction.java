package eliminant.algebra.internal;

import eliminant.algebra.internal.Lifting.Fractions;
import eliminant.internal.engine.modular.Crt;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Rebuilds rows of fractions from ever more images, by Chinese remainders and rational
 * reconstruction. The latest image is held back, to confirm what the others give.
 *
 * <p>A row is read from its end. Each entry is first multiplied by the denominator so far, which
 * usually leaves an integer: that takes half as many primes as a fraction.
 */
final class Reconstruction {
  private final List<Field> fields = new ArrayList<>();
  private final List<List<long[]>> images = new ArrayList<>();
  private final List<Integer> lengths;
  private final List<Fractions> done = new ArrayList<>();

  /** The entries of the current row, from its end, and the denominator that each was found over. */
  private final List<BigInteger> numerators = new ArrayList<>();

  private final List<BigInteger> denominators = new ArrayList<>();
  private BigInteger denominator = BigInteger.ONE;

  /** Prepares for images with rows as long as these. */
  Reconstruction(List<long[]> sample) {
    lengths = lengths(sample);
  }

  static List<Integer> lengths(List<long[]> image) {
    return image.stream().map(row -> row.length).toList();
  }

  boolean fits(List<long[]> image) {
    return lengths(image).equals(lengths);
  }

  void add(Field field, List<long[]> image) {
    fields.add(field);
    images.add(image);
  }

  int primes() {
    return fields.size();
  }

  long bits() {
    return (long) primes() * Field.BITS;
  }

  List<Fractions> fractions() {
    return List.copyOf(done);
  }

  /** Goes on as far as the images allow, and tells whether all the rows are known. */
  boolean advance() {
    Crt crt = new Crt(fields.subList(0, primes() - 1));
    while (done.size() < lengths.size()) {
      long[] scales = scales();
      while (numerators.size() < lengths.get(done.size())) {
        long[] residues = residues(scales);
        BigInteger value = crt.lift(residues);
        Field last = fields.get(primes() - 1);
        long witness = residues[primes() - 1];
        if (last.of(value) != witness) {
          Optional<Integers.Fraction> fraction =
              Integers.fraction(value, crt.modulus())
                  .filter(f -> last.of(f.above()) == last.multiply(witness, last.of(f.below())));
          if (fraction.isEmpty()) {
            return false;
          }
          value = fraction.get().above();
          denominator = denominator.multiply(fraction.get().below());
          scales = scales();
        }
        numerators.add(value);
        denominators.add(denominator);
      }
      finishRow();
    }
    return true;
  }

  private long[] scales() {
    long[] digits = Integers.digits(denominator);
    long[] scales = new long[primes()];
    Arrays.setAll(scales, k -> fields.get(k).ofDigits(digits));
    return scales;
  }

  /** The next entry times the denominator so far, modulo each prime. */
  private long[] residues(long[] scales) {
    int place = lengths.get(done.size()) - 1 - numerators.size();
    long[] residues = new long[scales.length];
    for (int k = 0; k < residues.length; k++) {
      residues[k] = fields.get(k).multiply(images.get(k).get(done.size())[place], scales[k]);
    }
    return residues;
  }

  private void finishRow() {
    List<BigInteger> row = new ArrayList<>();
    BigInteger over = denominator;
    BigInteger scale = BigInteger.ONE;
    for (int i = numerators.size() - 1; i >= 0; i--) {
      if (!over.equals(denominators.get(i))) {
        over = denominators.get(i);
        scale = denominator.divide(over);
      }
      row.add(numerators.get(i).multiply(scale));
    }
    done.add(new Fractions(row, denominator));
    numerators.clear();
    denominators.clear();
    denominator = BigInteger.ONE;
  }
}
