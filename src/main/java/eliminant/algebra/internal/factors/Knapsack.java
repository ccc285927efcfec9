package eliminant.algebra.internal.factors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A lattice that holds every subset, of some items, whose sums of given residues are all small.
 *
 * <p>A vector has a weight for each item, and then the leading bits of each sum. The subsets sought
 * are short vectors. After a reduction, a last vector of the basis that is far from the span of the
 * others can have no part in them, and is dropped.
 */
final class Knapsack {
  /** So many bits of each residue are used: few enough for a reduction in doubles. */
  static final int BITS = 36;

  private final int items;
  private final List<long[]> basis = new ArrayList<>();

  /** The square of a bound on the length of a subset's vector. */
  private double bound;

  Knapsack(int items) {
    this.items = items;
    // A weight of 1 counts for about as much as the rounding errors of a sum.
    for (int i = 0; i < items; i++) {
      basis.add(new long[items]);
      basis.get(i)[i] = items;
    }
    bound = Math.pow(items, 3);
  }

  /**
   * Requires the sum of these residues over a subset to be below the modulus over 2^BITS, and tells
   * whether that was news.
   */
  boolean require(List<BigInteger> residues, BigInteger modulus) {
    long[] rounded = new long[items];
    Arrays.setAll(
        rounded, i -> (residues.get(i).shiftLeft(BITS + 1).divide(modulus).longValue() + 1) / 2);
    long[] sums = new long[basis.size()];
    boolean news = false;
    for (int k = 0; k < sums.length; k++) {
      long slack = 0;
      for (int i = 0; i < items; i++) {
        long weight = basis.get(k)[i] / items;
        sums[k] += weight * rounded[i];
        slack += Math.abs(weight);
      }
      sums[k] = sums[k] << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
      news |= Math.abs(sums[k]) > 2 * slack;
    }
    if (news) {
      int width = basis.get(0).length;
      for (int k = 0; k < sums.length; k++) {
        basis.set(k, Arrays.copyOf(basis.get(k), width + 1));
        basis.get(k)[width] = sums[k];
      }
      basis.add(0, new long[width + 1]);
      basis.get(0)[width] = 1L << BITS;
      bound += Math.pow(items / 2.0 + 1, 2);
      double[] distances = Lll.reduce(basis);
      // The margin is far more than the rounding errors of a reduced basis.
      for (int k = basis.size() - 1; k >= 0 && distances[k] > 1.05 * Math.sqrt(bound); k--) {
        basis.remove(k);
      }
    }
    return news;
  }

  /**
   * The items that have equal weights in every vector, other than zero, if there are no more such
   * groups than vectors. Every subset sought is a union of these groups.
   */
  Optional<List<List<Integer>>> groups() {
    Map<List<Long>, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < items; i++) {
      int item = i;
      List<Long> weights = basis.stream().map(vector -> vector[item]).toList();
      if (weights.stream().anyMatch(weight -> weight != 0)) {
        groups.computeIfAbsent(weights, unused -> new ArrayList<>()).add(i);
      }
    }
    return groups.size() <= basis.size()
        ? Optional.of(List.copyOf(groups.values()))
        : Optional.empty();
  }
}
