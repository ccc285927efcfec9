package eliminant.algebra;

import java.math.BigInteger;
import java.util.List;

/** Monomials as bit fields of a few longs, so that adding multiplies and comparing orders them. */
final class Packing {
  private final List<Symbol> symbols;
  private final int words;

  /** For each symbol: the word that holds its exponent, and its place and mask there. */
  private final int[] homes;

  private final int[] shifts;
  private final int[] masks;

  /** A packing for monomials up to these degrees in these sorted symbols. */
  Packing(List<Symbol> symbols, int[] degrees) {
    this.symbols = symbols;
    homes = new int[degrees.length];
    shifts = new int[degrees.length];
    masks = new int[degrees.length];
    int word = 0;
    int free = Long.SIZE - 1;
    for (int v = 0; v < degrees.length; v++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(degrees[v]);
      if (bits > free) {
        word++;
        free = Long.SIZE - 1;
      }
      free -= bits;
      homes[v] = word;
      shifts[v] = free;
      masks[v] = (1 << bits) - 1;
    }
    words = word + 1;
    // The last word is filled from the bottom, where the hash of a table mixes best.
    for (int v = 0; v < degrees.length; v++) {
      shifts[v] -= homes[v] == word ? free : 0;
    }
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

  /** The exponent of the symbol at the given place, in the given one of the packed monomials. */
  int exponent(long[] keys, int term, int place) {
    return (int) (keys[term * words + homes[place]] >>> shifts[place]) & masks[place];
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
        keys[i * words + homes[places[v]]] |= (long) f.exponent(i, v) << shifts[places[v]];
      }
    }
    return new PackedTerms(keys, numerators);
  }

  /** The terms over a positive denominator; they are used up. */
  Polynomial unpack(PackedTerms terms, BigInteger denominator) {
    int[] exponents = new int[terms.count() * shifts.length];
    for (int i = 0; i < terms.count(); i++) {
      for (int v = 0; v < shifts.length; v++) {
        exponents[i * shifts.length + v] = exponent(terms.keys, i, v);
      }
    }
    return Polynomial.ofSorted(symbols, exponents, terms.coefficients, denominator);
  }
}
