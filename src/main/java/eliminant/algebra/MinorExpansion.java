package eliminant.algebra;

import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A determinant by expansion in minors, each computed once.
 *
 * <p>It never divides, and only multiplies a minor by a single entry. For entries in many symbols
 * that is far cheaper than elimination, whose products are of two large minors.
 */
final class MinorExpansion {
  /** A signed entry, and the minor that it multiplies. */
  private record Product(Polynomial entry, Polynomial minor) {}

  private MinorExpansion() {}

  /** The determinant of at most 31 rows of polynomials with integer coefficients. */
  static Polynomial determinant(Polynomial[][] rows) {
    int n = rows.length;
    Optional<Packing> packing = packing(rows);
    // The non-zero minors of the last rows, by the set of their columns.
    Map<Integer, Polynomial> minors = Map.of(0, Polynomial.ONE);
    for (int i = n - 1; i >= 0; i--) {
      Map<Integer, List<Product>> expansions = expansions(rows[i], minors);
      List<Integer> columns = List.copyOf(expansions.keySet());
      List<List<Product>> products = List.copyOf(expansions.values());
      double cost =
          products.stream()
              .flatMap(List::stream)
              .mapToDouble(p -> 10.0 * p.entry().termCount() * p.minor().termCount())
              .sum();
      List<Polynomial> sums = Workers.map(columns.size(), cost, k -> sum(products.get(k), packing));
      minors = new HashMap<>();
      for (int k = 0; k < sums.size(); k++) {
        if (!sums.get(k).isZero()) {
          minors.put(columns.get(k), sums.get(k));
        }
      }
    }
    return minors.getOrDefault((1 << n) - 1, Polynomial.ZERO);
  }

  private static Optional<Packing> packing(Polynomial[][] rows) {
    List<Symbol> symbols =
        Polynomial.symbolsOf(Arrays.stream(rows).flatMap(Arrays::stream).toList());
    return Packing.upTo(
        symbols, symbols.stream().mapToInt(x -> (int) Determinant.degreeBound(rows, x)).toArray());
  }

  private static Map<Integer, List<Product>> expansions(
      Polynomial[] row, Map<Integer, Polynomial> minors) {
    Polynomial[] negated = Arrays.stream(row).map(Polynomial::negate).toArray(Polynomial[]::new);
    Map<Integer, List<Product>> expansions = new TreeMap<>();
    minors.forEach(
        (columns, minor) -> {
          Limits.checkpoint();
          for (int j = 0; j < row.length; j++) {
            int column = 1 << j;
            if ((columns & column) == 0 && !row[j].isZero()) {
              boolean even = Integer.bitCount(columns & (column - 1)) % 2 == 0;
              expansions
                  .computeIfAbsent(columns | column, unused -> new ArrayList<>())
                  .add(new Product(even ? row[j] : negated[j], minor));
            }
          }
        });
    return expansions;
  }

  private static Polynomial sum(List<Product> products, Optional<Packing> packing) {
    if (packing.isEmpty()) {
      return Polynomial.sum(products.stream().map(p -> p.entry().times(p.minor())).toList());
    }
    TermTable table = new TermTable();
    for (Product p : products) {
      table.addProduct(
          p.entry(), packing.get().pack(p.entry()), p.minor(), packing.get().pack(p.minor()));
    }
    return table.over(BigInteger.ONE, packing.get());
  }
}
