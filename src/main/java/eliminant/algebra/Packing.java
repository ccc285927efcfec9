package eliminant.algebra;

import java.util.List;
import java.util.Optional;

/** Monomials as bit fields of one long, so that adding multiplies and comparing orders them. */
final class Packing {
  private final List<Symbol> symbols;
  private final int[] shifts;
  private final int[] masks;

  private Packing(List<Symbol> symbols, int[] shifts, int[] masks) {
    this.symbols = symbols;
    this.shifts = shifts;
    this.masks = masks;
  }

  /** A packing for monomials up to these degrees in these sorted symbols, if they fit 63 bits. */
  static Optional<Packing> upTo(List<Symbol> symbols, int[] degrees) {
    int[] shifts = new int[degrees.length];
    int[] masks = new int[degrees.length];
    int used = 0;
    for (int v = degrees.length - 1; v >= 0; v--) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(degrees[v]);
      shifts[v] = used;
      masks[v] = (1 << bits) - 1;
      used += bits;
    }
    return used < Long.SIZE ? Optional.of(new Packing(symbols, shifts, masks)) : Optional.empty();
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

  List<Symbol> symbols() {
    return symbols;
  }

  /** The monomials of f, descending. */
  long[] pack(Polynomial f) {
    int[] exponents = f.exponentsOver(symbols);
    long[] keys = new long[f.termCount()];
    for (int i = 0; i < keys.length; i++) {
      for (int v = 0; v < shifts.length; v++) {
        keys[i] |= (long) exponents[i * shifts.length + v] << shifts[v];
      }
    }
    return keys;
  }

  /** The exponents of the monomials, one after another. */
  int[] unpack(long[] keys) {
    int[] exponents = new int[keys.length * shifts.length];
    for (int i = 0; i < keys.length; i++) {
      for (int v = 0; v < shifts.length; v++) {
        exponents[i * shifts.length + v] = (int) (keys[i] >>> shifts[v]) & masks[v];
      }
    }
    return exponents;
  }
}
