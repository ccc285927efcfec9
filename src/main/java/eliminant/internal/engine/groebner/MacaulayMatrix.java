package eliminant.internal.engine.groebner;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * The pattern of one of F4's matrices, which serves for every prime: rows to be reduced, and a
 * pivot row for each of the first columns. The other columns are called free.
 *
 * <p>The methods take the coefficients as a list of polynomials, to which the rows refer.
 */
final class MacaulayMatrix {
  /** A multiple of a polynomial, and the column of each of its terms. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(int polynomial, int[] columns) {}

  private final List<Row> rows;

  /** Pivot i starts with a 1 in column i, and has its other terms in later columns. */
  private final Row[] pivots;

  private final int width;

  MacaulayMatrix(List<Row> rows, Row[] pivots, int width) {
    this.rows = rows;
    this.pivots = pivots;
    this.width = width;
  }

  /**
   * The same with only the first rows whose remainders are independent, most being of no use.
   *
   * <p>Random values for the free columns give each remainder a value, in one pass over the matrix.
   * So these passes give random columns of the matrix of remainders, until one adds nothing.
   */
  MacaulayMatrix withIndependentRows(Field field, List<long[]> polynomials, Random random) {
    RowSpace columns = new RowSpace(field);
    long[] values = new long[width];
    boolean growing = true;
    while (growing && columns.rank() < rows.size()) {
      for (int c = width - 1; c >= 0; c--) {
        values[c] =
            c < pivots.length
                ? field.negate(value(field, polynomials, pivots[c], 1, values))
                : field.of(random.nextLong());
      }
      long[] column = new long[rows.size()];
      Arrays.setAll(column, i -> value(field, polynomials, rows.get(i), 0, values));
      growing = columns.add(column);
    }
    return new MacaulayMatrix(columns.pivots().stream().map(rows::get).toList(), pivots, width);
  }

  private static long value(
      Field field, List<long[]> polynomials, Row row, int from, long[] values) {
    Limits.checkpoint();
    return field.sparseDot(polynomials.get(row.polynomial()), row.columns(), from, values);
  }

  /** What the pivots leave of each row, in the free columns; notes the pivots that took part. */
  List<long[]> remainders(Field field, List<long[]> polynomials, BitSet used) {
    List<long[]> remainders = new ArrayList<>();
    long[] dense = new long[width];
    for (Row row : rows) {
      Limits.checkpoint();
      Arrays.fill(dense, 0);
      long[] coefficients = polynomials.get(row.polynomial());
      for (int i = 0; i < coefficients.length; i++) {
        dense[row.columns()[i]] = coefficients[i];
      }
      for (int c = 0; c < pivots.length; c++) {
        long factor = field.unsigned(dense[c]);
        if (factor != 0) {
          Row pivot = pivots[c];
          field.subtractSparse(dense, factor, polynomials.get(pivot.polynomial()), pivot.columns());
          used.set(c);
        }
      }
      long[] rest = new long[width - pivots.length];
      for (int c = 0; c < rest.length; c++) {
        rest[c] = field.unsigned(dense[pivots.length + c]);
      }
      remainders.add(rest);
    }
    return remainders;
  }

  /**
   * The same with only these pivots. The free columns keep their order; after them come the columns
   * that have lost their pivot, where terms cancel unless the prime is unlucky.
   */
  MacaulayMatrix withPivots(BitSet used) {
    int count = used.cardinality();
    int[] moved = new int[width];
    int next = 0;
    for (int c = 0; c < width; c++) {
      moved[c] = c >= pivots.length || used.get(c) ? next++ : -1;
    }
    List<Row> kept = new ArrayList<>();
    used.stream().forEach(c -> kept.add(pivots[c]));
    kept.addAll(rows);
    for (int k = 0; k < kept.size(); k++) {
      int[] columns = kept.get(k).columns().clone();
      for (int i = 0; i < columns.length; i++) {
        if (moved[columns[i]] < 0) {
          moved[columns[i]] = next++;
        }
        columns[i] = moved[columns[i]];
      }
      kept.set(k, new Row(kept.get(k).polynomial(), columns));
    }
    return new MacaulayMatrix(
        List.copyOf(kept.subList(count, kept.size())),
        kept.subList(0, count).toArray(Row[]::new),
        next);
  }

  /** Notes the polynomials that the matrix is made of. */
  void notePolynomials(BitSet needed) {
    rows.forEach(row -> needed.set(row.polynomial()));
    Arrays.stream(pivots).forEach(row -> needed.set(row.polynomial()));
  }
}
