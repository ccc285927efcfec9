package eliminant.internal.engine.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
    return of(TermOrder.GREVLEX, unknowns);
  }

  /** The order of that name. */
  public static MonomialOrder of(TermOrder name, int unknowns) {
    List<int[]> rows = new ArrayList<>();
    if (name != TermOrder.LEX || unknowns == 0) {
      rows.add(row(unknowns, v -> true));
    }
    for (int i = 0; i < unknowns && name != TermOrder.GREVLEX; i++) {
      int unknown = i;
      rows.add(row(unknowns, v -> v == unknown));
    }
    return new MonomialOrder(rows, row(unknowns, v -> true));
  }

  /** This order with one more unknown, the first, whose exponent decides before all else. */
  public MonomialOrder belowNewFirst() {
    return extended(row(unknowns() + 1, v -> v == 0), 1, row(unknowns() + 1, v -> true));
  }

  /** This order with one more unknown, the last, for polynomials that it makes homogeneous. */
  public MonomialOrder homogeneous() {
    int[] ones = row(unknowns() + 1, v -> true);
    return extended(ones, 0, ones);
  }

  /** This graded order with one more unknown, the first, which counts as the given degree. */
  public MonomialOrder withFirstOfDegree(int degree) {
    int[] grading = IntStream.rangeClosed(0, unknowns()).map(v -> v == 0 ? degree : 1).toArray();
    return extended(grading, 1, grading);
  }

  private MonomialOrder extended(int[] firstRow, int shift, int[] newGrading) {
    List<int[]> all = new ArrayList<>(List.of(firstRow));
    for (long[] row : rows) {
      int[] longer = new int[row.length + 1];
      for (int v = 0; v < row.length; v++) {
        longer[v + shift] = (int) row[v];
      }
      all.add(longer);
    }
    return new MonomialOrder(all, newGrading);
  }

  private static int[] row(int unknowns, IntPredicate counts) {
    return IntStream.range(0, unknowns).map(v -> counts.test(v) ? 1 : 0).toArray();
  }

  private static long[] widened(int[] weights) {
    return Arrays.stream(weights).asLongStream().toArray();
  }

  public int unknowns() {
    return grading.length;
  }

  long degree(Monomial monomial) {
    return monomial.weight(grading);
  }

  /** Whether a leading monomial always has the highest {@link #degree} of its polynomial. */
  public boolean isGraded() {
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
