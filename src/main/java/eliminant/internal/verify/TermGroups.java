package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The checkers' own way to take a polynomial apart: by reading its terms one at a time. */
public final class TermGroups {
  private TermGroups() {}

  /**
   * For each list of exponents that the letters have in a term of f, its coefficient in the other
   * letters, times the denominator of f.
   */
  public static Map<List<Integer>, Polynomial> numerators(Polynomial f, List<Symbol> letters) {
    List<Symbol> others = f.symbols().stream().filter(s -> !letters.contains(s)).toList();
    int[] places = letters.stream().mapToInt(f.symbols()::indexOf).toArray();
    int[] otherPlaces = others.stream().mapToInt(f.symbols()::indexOf).toArray();
    Map<List<Integer>, Polynomial> groups = new LinkedHashMap<>();
    Map<List<Integer>, PolynomialBuilder> builders = new LinkedHashMap<>();
    for (int term = 0; term < f.termCount(); term++) {
      Limits.checkpoint();
      List<Integer> key = new ArrayList<>(places.length);
      for (int exponent : exponents(f, term, places)) {
        key.add(exponent);
      }
      if (others.isEmpty()) {
        groups.put(key, Polynomial.of(f.numerator(term)));
      } else {
        builders
            .computeIfAbsent(key, fresh -> new PolynomialBuilder(others))
            .add(f.numerator(term), exponents(f, term, otherPlaces));
      }
    }
    builders.forEach((key, builder) -> groups.put(key, builder.build()));
    return groups;
  }

  /** The coefficient of each power of x that occurs in f. */
  public static NavigableMap<Integer, Polynomial> byPower(Polynomial f, Symbol x) {
    Rational scale = Rational.of(BigInteger.ONE, f.denominator());
    NavigableMap<Integer, Polynomial> parts = new TreeMap<>();
    numerators(f, List.of(x)).forEach((key, part) -> parts.put(key.get(0), part.times(scale)));
    return parts;
  }

  /** The coefficient of one power of x, for which the other terms need not be gathered. */
  public static Polynomial withPower(Polynomial f, Symbol x, int k) {
    List<Symbol> others = f.symbols().stream().filter(letter -> !letter.equals(x)).toList();
    int place = f.symbols().indexOf(x);
    int[] otherPlaces = others.stream().mapToInt(f.symbols()::indexOf).toArray();
    PolynomialBuilder part = new PolynomialBuilder(others);
    for (int term = 0; term < f.termCount(); term++) {
      if ((place < 0 ? 0 : f.exponent(term, place)) == k) {
        part.add(f.numerator(term), exponents(f, term, otherPlaces));
      }
    }
    return part.over(f.denominator());
  }

  /**
   * The exponents in a term of the letters at these places; a negative place has the exponent 0.
   */
  private static int[] exponents(Polynomial f, int term, int[] places) {
    int[] exponents = new int[places.length];
    for (int v = 0; v < places.length; v++) {
      exponents[v] = places[v] < 0 ? 0 : f.exponent(term, places[v]);
    }
    return exponents;
  }
}
