package eliminant.internal.engine.groebner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Compares monomials by rows of weights in turn, and then reverse lexicographically. */
public final class MonomialOrder implements Comparator<Monomial> {
  private final long[][] rows;
  private final long[] grading;
  private final boolean graded;
  private final boolean natural;

  /**
   * The order with these rows, in which each unknown's first weight that is not zero is positive.
   *
   * @param grading a positive weight for each unknown: pairs are taken by ascending degree in it
   */
  public MonomialOrder(List<int[]> rows, int[] grading) {
    this.rows = rows.stream().map(MonomialOrder::widened).toArray(long[][]::new);
    this.grading = widened(grading);
    graded = Arrays.equals(rows.get(0), grading);
    natural = graded && rows.size() == 1 && Arrays.stream(grading).allMatch(weight -> weight == 1);
  }

  /** The graded reverse lexicographic order, which is that of {@link Monomial} itself. */
  public static MonomialOrder byDegree(int unknowns) {
    int[] ones = new int[unknowns];
    Arrays.fill(ones, 1);
    return new MonomialOrder(List.of(ones), ones);
  }

  private static long[] widened(int[] weights) {
    return Arrays.stream(weights).asLongStream().toArray();
  }

  int unknowns() {
    return grading.length;
  }

  long degree(Monomial monomial) {
    return monomial.weight(grading);
  }

  /** Whether a leading monomial always has the highest {@link #degree} of its polynomial. */
  boolean isGraded() {
    return graded;
  }

  /** The weights of a monomial in the rows, which decide the order unless they are equal. */
  long[] weights(Monomial monomial) {
    long[] weights = new long[rows.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = monomial.weight(rows[i]);
    }
    return weights;
  }

  @Override
  public int compare(Monomial a, Monomial b) {
    if (natural) {
      return a.compareTo(b);
    }
    for (long[] row : rows) {
      int order = Long.compare(a.weight(row), b.weight(row));
      if (order != 0) {
        return order;
      }
    }
    return a.breakTie(b);
  }
}
