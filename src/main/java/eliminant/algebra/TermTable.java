package eliminant.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running sum of terms with packed monomials, from which the largest can be taken.
 *
 * <p>Where the possible monomials are few beside the work, each has a place of its own, which is
 * its key. Otherwise only those that occur are given one.
 */
final class TermTable {
  /** A place for every monomial may take up to so many pairs of words: 64 MB. */
  private static final int MOST_PLACES = 1 << 22;

  private final int words;
  private final TermSums sums;
  private final @Nullable SparseMonomials sparse;
  private int[] places = {};

  /** Without {@link #sparse}, no place above this one is in use. */
  private int top = -1;

  /**
   * Prepares for sums with so many digits.
   *
   * @param work roughly how many products will be added
   * @param terms roughly the least number of monomials that will occur
   */
  TermTable(Packing packing, int digits, double work, int terms) {
    words = packing.words();
    boolean dense = packing.box() <= Math.min(4 * work, (double) MOST_PLACES / digits);
    sparse = dense ? null : new SparseMonomials(words, terms);
    sums = new TermSums(digits, dense ? (int) packing.box() : terms);
  }

  /** The sum of the products of corresponding items. */
  static PackedTerms sum(List<PackedTerms> left, List<PackedTerms> right, Packing packing) {
    int digits = 1;
    double work = 0;
    int terms = 0;
    for (int k = 0; k < left.size(); k++) {
      digits = Math.max(digits, TermSums.digits(left.get(k).bits, right.get(k).bits));
      work += (double) left.get(k).count() * right.get(k).count();
      terms = Math.max(terms, left.get(k).count() + right.get(k).count());
    }
    TermTable table = new TermTable(packing, digits, work, terms);
    for (int k = 0; k < left.size(); k++) {
      boolean inOrder = left.get(k).count() <= right.get(k).count();
      PackedTerms shorter = (inOrder ? left : right).get(k);
      for (int i = 0; i < shorter.count(); i++) {
        table.addMultiple(
            shorter.coefficients[i], shorter.keys, i, (inOrder ? right : left).get(k), 0);
      }
    }
    return table.takeAll(terms + 1);
  }

  /** Adds the terms of g from the given one on, times a number and one of the packed monomials. */
  void addMultiple(BigInteger factor, long[] keys, int term, PackedTerms g, int from) {
    Limits.checkpoint();
    Limits.checkBits(factor.bitLength() + g.bits - 1L);
    if (sparse != null) {
      places = places.length < g.count() ? new int[g.count()] : places;
      sparse.number(keys, term, g, from, places);
      sums.ensureCapacity(sparse.size());
      sums.addMultiple(factor, g, from, places, 0);
    } else if (from < g.count()) {
      top = Math.max(top, (int) (keys[term] + g.keys[from]));
      sums.addMultiple(factor, g, from, g.places(), (int) keys[term]);
    }
  }

  /**
   * Takes out the largest term, or gives zero if there is none. Only smaller ones may then be
   * added.
   *
   * @param keys receives its monomial, as the given term
   */
  BigInteger takeLargest(long[] keys, int term) {
    while (true) {
      int place = sparse == null ? top : sparse.next();
      if (place < 0) {
        return BigInteger.ZERO;
      }
      top--;
      BigInteger value = sums.take(place);
      if (value.signum() != 0) {
        if (sparse == null) {
          keys[term] = place;
        } else {
          sparse.copy(place, keys, term);
        }
        return value;
      }
    }
  }

  private PackedTerms takeAll(int expected) {
    long[] keys = new long[expected * words];
    List<BigInteger> coefficients = new ArrayList<>(expected);
    for (int i = 0; ; i++) {
      keys = keys.length > i * words ? keys : Arrays.copyOf(keys, 2 * keys.length);
      BigInteger next = takeLargest(keys, i);
      if (next.signum() == 0) {
        return new PackedTerms(
            Arrays.copyOf(keys, i * words), coefficients.toArray(BigInteger[]::new));
      }
      coefficients.add(next);
    }
  }
}
