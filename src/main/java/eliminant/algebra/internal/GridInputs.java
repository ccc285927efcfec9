package eliminant.algebra.internal;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Integers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Integer polynomials, prepared for giving values to their symbols one after another. Terms that
 * differ only in a symbol that has its value are added, so that each step has fewer than the last.
 */
final class GridInputs {
  private final int inputs;
  private final long[][] digits;

  /** For each symbol, and each term that is left before its turn: its exponent there. */
  private final int[][] exponents;

  /** The same: the term that it goes into, or after the last symbol the input. */
  private final int[][] targets;

  private final int[] degrees;

  /** With no symbol, there is still one step, for a symbol that does not occur. */
  GridInputs(List<Polynomial> polynomials, List<Symbol> symbols) {
    inputs = polynomials.size();
    int count = Math.max(1, symbols.size());
    // A row has its input, its exponents from the last symbol to the first, and its term.
    List<int[]> rows = new ArrayList<>();
    for (int input = 0; input < inputs; input++) {
      Polynomial f = polynomials.get(input);
      int[] places = f.symbols().stream().mapToInt(x -> count - symbols.indexOf(x)).toArray();
      for (int i = 0; i < f.termCount(); i++) {
        int[] row = new int[count + 2];
        row[0] = input;
        for (int v = 0; v < places.length; v++) {
          row[places[v]] = f.exponent(i, v);
        }
        row[count + 1] = i;
        rows.add(row);
      }
    }
    rows.sort(Arrays::compare);
    digits =
        rows.stream()
            .map(row -> Integers.digits(polynomials.get(row[0]).numerator(row[count + 1])))
            .toArray(long[][]::new);
    exponents = new int[count][];
    targets = new int[count][];
    for (int v = 0; v < count; v++) {
      int place = count - v;
      exponents[v] = rows.stream().mapToInt(row -> row[place]).toArray();
      targets[v] = new int[rows.size()];
      List<int[]> fewer = new ArrayList<>();
      for (int i = 0; i < rows.size(); i++) {
        if (i == 0 || !Arrays.equals(rows.get(i - 1), 0, place, rows.get(i), 0, place)) {
          fewer.add(rows.get(i));
        }
        targets[v][i] = place == 1 ? rows.get(i)[0] : fewer.size() - 1;
      }
      rows = fewer;
    }
    degrees =
        Arrays.stream(exponents)
            .mapToInt(column -> Arrays.stream(column).max().orElse(0))
            .toArray();
  }

  /** How many terms the last symbol meets. */
  int lastTerms() {
    return targets[targets.length - 1].length;
  }

  int degree(int symbol) {
    return degrees[symbol];
  }

  /** The coefficients modulo a prime. */
  long[] terms(Field field) {
    return Arrays.stream(digits).mapToLong(field::ofDigits).toArray();
  }

  /** The terms that are left when a symbol has the given powers; after the last, the values. */
  long[] at(Field field, long[] terms, int symbol, long[] powers) {
    int[] into = targets[symbol];
    int[] column = exponents[symbol];
    long[] sums = new long[symbol + 1 < targets.length ? targets[symbol + 1].length : inputs];
    for (int i = 0; i < terms.length; i++) {
      long term = column[i] == 0 ? terms[i] : field.multiply(terms[i], powers[column[i]]);
      sums[into[i]] = field.add(sums[into[i]], term);
    }
    return sums;
  }
}
