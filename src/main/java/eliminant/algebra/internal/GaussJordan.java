package eliminant.algebra.internal;

import eliminant.algebra.Limits;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Gauss;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Inverses and kernels, from the reduced row echelon form. The elimination is fraction-free: every
 * entry stays a minor, so each division is exact, and all the pivots end as the last one. A large
 * matrix of numbers is reduced modulo primes instead.
 */
public final class GaussJordan {
  /** From this order on, the minors are long enough for images to be quicker. */
  private static final int LEAST_MODULAR = 16;

  /** The entries of the echelon form that are not in the columns of these pivots, as one row. */
  private record Images(List<Integer> shape, Function<Field, Gauss> eliminated)
      implements Lifting.Plan {
    @Override
    public List<long[]> image(Field field) {
      Gauss gauss = eliminated.apply(field);
      UnluckyPrime.unless(gauss.pivots().equals(shape));
      return List.of(Arrays.stream(gauss.reduced()).flatMapToLong(Arrays::stream).toArray());
    }
  }

  private final Polynomial[][] rows;

  /** The column of the pivot of each row that is not zero. */
  private final List<Integer> pivots = new ArrayList<>();

  private Polynomial pivot = Polynomial.ONE;

  private GaussJordan(Matrix matrix) {
    rows = matrix.rows().stream().map(GaussJordan::cleared).toArray(Polynomial[][]::new);
    List<Polynomial> entries = Arrays.stream(rows).flatMap(Arrays::stream).toList();
    if (Math.min(rows.length, matrix.width()) >= LEAST_MODULAR
        && entries.stream().allMatch(Polynomial::isConstant)) {
      lift(matrix, entries);
      return;
    }
    for (int column = 0; column < matrix.width(); column++) {
      int at = column;
      IntStream.range(pivots.size(), rows.length)
          .filter(i -> !rows[i][at].isZero())
          .boxed()
          .min(Comparator.comparingInt(i -> rows[i][at].termCount()))
          .ifPresent(row -> eliminate(row, at));
    }
  }

  /** The inverse of a square matrix, if it has one. */
  public static Optional<Matrix> inverse(Matrix matrix) {
    int n = matrix.height();
    GaussJordan form =
        new GaussJordan(Matrix.of(n, 2 * n, (i, j) -> j < n ? matrix.get(i, j) : unit(i + n, j)));
    return n > 0 && form.pivots.get(n - 1) >= n
        ? Optional.empty()
        : Optional.of(Matrix.of(n, n, (i, j) -> form.entry(i, n + j)));
  }

  /**
   * A basis of the vectors v with M·v = 0, as rows. There is one for each column without a pivot,
   * which has 1 there and 0 in the other such columns.
   */
  public static Matrix kernel(Matrix matrix) {
    GaussJordan form = new GaussJordan(matrix);
    int[] free = IntStream.range(0, matrix.width()).filter(j -> !form.pivots.contains(j)).toArray();
    return Matrix.of(
        free.length,
        matrix.width(),
        (k, j) -> {
          int row = form.pivots.indexOf(j);
          return row < 0 ? unit(free[k], j) : form.entry(row, free[k]).negate();
        });
  }

  private static Polynomial[] cleared(List<Quotient> row) {
    Quotient scale = Quotient.of(Quotient.commonDenominator(row));
    return row.stream().map(entry -> entry.times(scale).numerator()).toArray(Polynomial[]::new);
  }

  private void lift(Matrix matrix, List<Polynomial> entries) {
    Function<Field, Gauss> eliminated =
        field -> new Gauss(field, new RandomPoint(field, new Random(0)).values(matrix));
    Lifting.Result<Images> found =
        Lifting.of(
            entries,
            (double) entries.size() * rows.length,
            field -> new Images(eliminated.apply(field).pivots(), eliminated));
    pivots.addAll(found.plan().shape());
    Iterator<Rational> numbers =
        Rational.over(found.rows().get(0).numerators(), found.rows().get(0).denominator())
            .iterator();
    for (int i = 0; i < pivots.size(); i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = pivots.contains(j) ? Polynomial.ZERO : Polynomial.of(numbers.next());
      }
    }
  }

  private void eliminate(int row, int column) {
    Polynomial[] top = rows[row];
    rows[row] = rows[pivots.size()];
    rows[pivots.size()] = top;
    for (int i = 0; i < rows.length; i++) {
      Limits.checkpoint();
      Polynomial factor = rows[i][column];
      for (int j = 0; j < top.length && i != pivots.size(); j++) {
        Polynomial cross = rows[i][j].times(top[column]).minus(factor.times(top[j]));
        rows[i][j] = cross.dividedBy(pivot).orElseThrow();
      }
    }
    pivots.add(column);
    pivot = top[column];
  }

  private Quotient entry(int row, int column) {
    return pivot.equals(Polynomial.ONE)
        ? Quotient.of(rows[row][column])
        : Quotient.of(rows[row][column], pivot);
  }

  private static Quotient unit(int one, int place) {
    return place == one ? Quotient.ONE : Quotient.ZERO;
  }
}
