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
    int[] exponents = f.exponentsOver(symbols);
    int[] degrees = new int[symbols.size()];
    for (int at = 0; at < exponents.length; at += degrees.length) {
      for (int v = 0; v < degrees.length; v++) {
        degrees[v] = Math.max(degrees[v], exponents[at + v]);
      }
    }
    return degrees;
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
    int[] exponents = f.exponentsOver(symbols);
    long[] keys = new long[f.termCount() * words];
    BigInteger[] numerators = new BigInteger[f.termCount()];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = f.numerator(i);
      for (int v = 0; v < shifts.length; v++) {
        keys[i * words + homes[v]] |= (long) exponents[i * shifts.length + v] << shifts[v];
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
