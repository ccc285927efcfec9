package eliminant.algebra;

import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A determinant by expansion in minors, each computed once.
 *
 * <p>It never divides, and only multiplies a minor by a single entry. For entries in many symbols
 * that is far cheaper than elimination, whose products are of two large minors.
 */
final class MinorExpansion {
  /** A signed entry, and the minor that it multiplies. */
  private record Product(PackedTerms entry, PackedTerms minor) {}

  private MinorExpansion() {}

  /** The determinant of at most 31 rows of polynomials with integer coefficients. */
  static Polynomial determinant(Polynomial[][] rows) {
    int n = rows.length;
    Packing packing = packing(rows);
    // The non-zero minors of the last rows, by the set of their columns.
    Map<Integer, PackedTerms> minors = Map.of(0, packing.pack(Polynomial.ONE));
    for (int i = n - 1; i >= 0; i--) {
      Map<Integer, List<Product>> expansions = expansions(rows[i], minors, packing);
      List<Integer> columns = List.copyOf(expansions.keySet());
      List<List<Product>> products = List.copyOf(expansions.values());
      double cost =
          products.stream()
              .flatMap(List::stream)
              .mapToDouble(p -> 10.0 * p.entry().count() * p.minor().count())
              .sum();
      List<PackedTerms> sums =
          Workers.map(columns.size(), cost, k -> sum(products.get(k), packing));
      minors = new HashMap<>();
      for (int k = 0; k < sums.size(); k++) {
        if (sums.get(k).count() > 0) {
          minors.put(columns.get(k), sums.get(k));
        }
      }
    }
    PackedTerms whole = minors.get((1 << n) - 1);
    return whole == null ? Polynomial.ZERO : packing.unpack(whole, BigInteger.ONE);
  }

  private static Packing packing(Polynomial[][] rows) {
    List<Symbol> symbols =
        Polynomial.symbolsOf(Arrays.stream(rows).flatMap(Arrays::stream).toList());
    int[] degrees = new int[symbols.size()];
    for (Polynomial[] row : rows) {
      Arrays.setAll(
          degrees,
          v ->
              degrees[v]
                  + Arrays.stream(row)
                      .mapToInt(f -> f.degree(symbols.get(v)))
                      .reduce(0, Math::max));
    }
    return new Packing(symbols, degrees);
  }

  private static Map<Integer, List<Product>> expansions(
      Polynomial[] row, Map<Integer, PackedTerms> minors, Packing packing) {
    List<PackedTerms> plain = Arrays.stream(row).map(packing::pack).toList();
    List<PackedTerms> negated = Arrays.stream(row).map(f -> packing.pack(f.negate())).toList();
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
                  .add(new Product((even ? plain : negated).get(j), minor));
            }
          }
        });
    return expansions;
  }

  private static PackedTerms sum(List<Product> products, Packing packing) {
    return TermTable.sum(
        products.stream().map(Product::entry).toList(),
        products.stream().map(Product::minor).toList(),
        packing);
  }
}
