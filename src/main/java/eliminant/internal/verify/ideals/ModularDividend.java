package eliminant.internal.verify.ideals;

import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.Sample;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A division modulo the prime of a sample. */
final class ModularDividend implements Dividend<long[]> {
  private final Sample sample;
  private final Field field;
  private long[] terms = new long[0];
  private long taken;
  private long[] kept = new long[16];
  private int keptCount;

  ModularDividend(Sample sample) {
    this.sample = sample;
    field = sample.field();
  }

  @Override
  public long[] monic(List<BigInteger> coefficients) {
    return scaled(coefficients.stream().mapToLong(field::of).toArray());
  }

  @Override
  public void reserve(int capacity) {
    terms = terms.length < capacity ? Arrays.copyOf(terms, capacity) : terms;
  }

  @Override
  public void load(int[] monomials, long[] coefficients) {
    for (int i = 0; i < monomials.length; i++) {
      terms[monomials[i]] = coefficients[i];
    }
  }

  @Override
  public boolean take(int monomial) {
    taken = terms[monomial];
    terms[monomial] = 0;
    return taken != 0;
  }

  @Override
  public void subtractTail(int[] monomials, long[] coefficients) {
    for (int i = 1; i < monomials.length; i++) {
      int at = monomials[i];
      terms[at] = field.subtract(terms[at], field.multiply(taken, coefficients[i]));
    }
  }

  @Override
  public void keep() {
    kept = keptCount == kept.length ? Arrays.copyOf(kept, 2 * keptCount) : kept;
    kept[keptCount++] = taken;
  }

  @Override
  public long[] remainder() {
    long[] remainder = Arrays.copyOf(kept, keptCount);
    keptCount = 0;
    return scaled(remainder);
  }

  private long[] scaled(long[] residues) {
    long scale = residues.length == 0 ? 0 : sample.divide(field.one(), residues[0]);
    Arrays.setAll(residues, i -> field.multiply(residues[i], scale));
    return residues;
  }
}
