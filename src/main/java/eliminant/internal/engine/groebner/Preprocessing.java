package eliminant.internal.engine.groebner;

import eliminant.algebra.Limits;
import eliminant.internal.engine.groebner.MacaulayMatrix.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** F4's symbolic preprocessing: gathers the multiples of the basis that can reduce some rows. */
final class Preprocessing {
  /**
   * The monomials of a polynomial, the leading one first.
   *
   * <p>The key of a monomial is its weight, for 64-bit weights that are drawn anew for each prime.
   * So keys add when monomials multiply, and a clash is no likelier than an unlucky prime.
   */
  @SuppressWarnings("ArrayRecordComponent") // Supports are never compared.
  record Support(int polynomial, List<Monomial> monomials, long[] keys) {
    Monomial lead() {
      return monomials.get(0);
    }
  }

  /** A matrix, and the monomials of its free columns, descending. */
  record Result(MacaulayMatrix matrix, List<Monomial> free) {}

  private static final class Column {
    final Monomial monomial;
    final long[] weights;
    final int arrival;
    @Nullable Row pivot;

    Column(Monomial monomial, long[] weights, int arrival) {
      this.weights = weights;
      this.monomial = monomial;
      this.arrival = arrival;
    }

    /** Those with pivots come first, and each kind descends. */
    int compare(Column other) {
      if ((pivot == null) != (other.pivot == null)) {
        return pivot == null ? 1 : -1;
      }
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] != other.weights[i]) {
          return Long.compare(other.weights[i], weights[i]);
        }
      }
      return other.monomial.breakTie(monomial);
    }
  }

  private final long[] weights;
  private final MonomialOrder order;
  private final List<Support> divisors;
  private final Monomial[] leads;
  private final List<Row> rows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** An open-addressed table from keys to one more than the order of arrival. */
  private long[] keys = new long[64];

  private int[] arrivals = new int[64];

  /** Where several of the divisors would do, the first is used. */
  Preprocessing(long[] weights, MonomialOrder order, List<Support> divisors) {
    this.order = order;
    leads = divisors.stream().map(Support::lead).toArray(Monomial[]::new);
    this.weights = weights;
    this.divisors = divisors;
  }

  /** Adds the multiple of a polynomial that has the given leading monomial, as a row to reduce. */
  void add(Support polynomial, Monomial lead) {
    rows.add(multiple(polynomial, lead));
  }

  /** The divisor that the matrix uses for a monomial, if it can be reduced. */
  @Nullable Support divisor(Monomial monomial) {
    for (int i = 0; i < leads.length; i++) {
      if (leads[i].divides(monomial)) {
        return divisors.get(i);
      }
    }
    return null;
  }

  Result finish() {
    List<Row> pivots = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      Support divisor = divisor(column.monomial);
      column.pivot = divisor == null ? null : multiple(divisor, column.monomial);
    }
    columns.sort(Column::compare);
    int[] places = new int[columns.size()];
    List<Monomial> free = new ArrayList<>();
    for (int c = 0; c < places.length; c++) {
      Column column = columns.get(c);
      places[column.arrival] = c;
      if (column.pivot == null) {
        free.add(column.monomial);
      } else {
        pivots.add(column.pivot);
      }
    }
    Stream.concat(rows.stream(), pivots.stream()).forEach(row -> move(row.columns(), places));
    return new Result(new MacaulayMatrix(rows, pivots.toArray(Row[]::new), places.length), free);
  }

  private static void move(int[] row, int[] places) {
    for (int i = 0; i < row.length; i++) {
      row[i] = places[row[i]];
    }
  }

  private Row multiple(Support polynomial, Monomial lead) {
    Limits.checkpoint();
    Monomial factor = lead.dividedBy(polynomial.lead());
    long shift = factor.weight(weights);
    long[] own = polynomial.keys();
    int[] row = new int[own.length];
    for (int i = 0; i < row.length; i++) {
      int at = find(own[i] + shift);
      row[i] =
          arrivals[at] > 0
              ? arrivals[at] - 1
              : insert(at, own[i] + shift, factor.times(polynomial.monomials().get(i)));
    }
    return new Row(polynomial.polynomial(), row);
  }

  private int find(long key) {
    int mask = keys.length - 1;
    int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (keys[at] != key && arrivals[at] > 0) {
      at = (at + 1) & mask;
    }
    return at;
  }

  private int insert(int at, long key, Monomial monomial) {
    int arrival = columns.size();
    columns.add(new Column(monomial, order.weights(monomial), arrival));
    keys[at] = key;
    arrivals[at] = arrival + 1;
    if (4 * arrival > keys.length) {
      Limits.checkTerms(arrival);
      long[] oldKeys = keys;
      int[] oldArrivals = arrivals;
      keys = new long[4 * oldKeys.length];
      arrivals = new int[keys.length];
      for (int old = 0; old < oldKeys.length; old++) {
        if (oldArrivals[old] > 0) {
          int place = find(oldKeys[old]);
          keys[place] = oldKeys[old];
          arrivals[place] = oldArrivals[old];
        }
      }
    }
    return arrival;
  }
}
