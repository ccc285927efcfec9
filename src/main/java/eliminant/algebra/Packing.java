package eliminant.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Monomials as the digits of a few longs, so that adding multiplies and comparing orders them. The
 * base of each digit is one more than the degree in its symbol.
 */
final class Packing {
  private final List<Symbol> symbols;
  private final int[] degrees;
  private final int words;
  private final double box;

  /** For each symbol: the word that holds its exponent, and the value of a 1 there. */
  private final int[] homes;

  private final long[] units;

  /** A packing for monomials up to these degrees in these sorted symbols. */
  Packing(List<Symbol> symbols, int[] degrees) {
    this.symbols = symbols;
    this.degrees = degrees;
    homes = new int[degrees.length];
    units = new long[degrees.length];
    int word = 0;
    long unit = 1;
    for (int v = degrees.length - 1; v >= 0; v--) {
      if ((double) unit * (degrees[v] + 1) > 0x1p62) {
        word++;
        unit = 1;
      }
      homes[v] = word;
      units[v] = unit;
      unit *= degrees[v] + 1;
    }
    words = word + 1;
    box = word == 0 ? (double) unit : Double.POSITIVE_INFINITY;
    Arrays.setAll(homes, v -> words - 1 - homes[v]);
  }

  /** How many monomials there are, if they fit one word. */
  double box() {
    return box;
  }

  /** The degree of f in each of the symbols, which include its own. */
  static int[] degrees(Polynomial f, List<Symbol> symbols) {
    int[] own = new int[f.symbols().size()];
    for (int i = 0; i < f.termCount(); i++) {
      for (int v = 0; v < own.length; v++) {
        own[v] = Math.max(own[v], f.exponent(i, v));
      }
    }
    int[] places = places(f, symbols);
    int[] degrees = new int[symbols.size()];
    for (int v = 0; v < own.length; v++) {
      degrees[places[v]] = own[v];
    }
    return degrees;
  }

  /** Where each symbol of f stands among the given ones, which are in the same order. */
  private static int[] places(Polynomial f, List<Symbol> symbols) {
    int[] places = new int[f.symbols().size()];
    for (int v = 0, place = 0; v < places.length; place++) {
      if (symbols.get(place).equals(f.symbols().get(v))) {
        places[v++] = place;
      }
    }
    return places;
  }

  /** How many longs a monomial takes. */
  int words() {
    return words;
  }

  /** Writes the exponents of one of the packed monomials, from the given place on. */
  void exponents(long[] keys, int term, int[] exponents, int from) {
    long rest = 0;
    for (int v = degrees.length - 1; v >= 0; v--) {
      rest =
          v == degrees.length - 1 || homes[v] != homes[v + 1]
              ? keys[term * words + homes[v]]
              : rest;
      long higher = rest / (degrees[v] + 1);
      exponents[from + v] = (int) (rest - higher * (degrees[v] + 1));
      rest = higher;
    }
  }

  /** The terms of f, times its denominator. */
  PackedTerms pack(Polynomial f) {
    return pack(f, BigInteger.ONE);
  }

  /** The same, times an integer. */
  PackedTerms pack(Polynomial f, BigInteger scale) {
    long[] keys = new long[f.termCount() * words];
    int[] places = places(f, symbols);
    BigInteger[] numerators = new BigInteger[f.termCount()];
    boolean scaled = !scale.equals(BigInteger.ONE);
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = scaled ? f.numerator(i).multiply(scale) : f.numerator(i);
      for (int v = 0; v < places.length; v++) {
        keys[i * words + homes[places[v]]] += f.exponent(i, v) * units[places[v]];
      }
    }
    return new PackedTerms(keys, numerators);
  }

  /** The terms over a positive denominator; they are used up. */
  Polynomial unpack(PackedTerms terms, BigInteger denominator) {
    int[] exponents = new int[terms.count() * degrees.length];
    for (int i = 0; i < terms.count(); i++) {
      exponents(terms.keys, i, exponents, i * degrees.length);
    }
    return Polynomial.ofSorted(symbols, exponents, terms.coefficients, denominator);
  }
}
