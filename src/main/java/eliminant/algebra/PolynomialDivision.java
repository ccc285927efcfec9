package eliminant.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Exact division, one leading term at a time. */
final class PolynomialDivision {
  private PolynomialDivision() {}

  /** The quotient of non-zero f by non-constant g, if g divides f. */
  static Optional<Polynomial> exact(Polynomial f, Polynomial g) {
    List<Symbol> symbols = f.symbols();
    if (!symbols.containsAll(g.symbols())) {
      return Optional.empty();
    }
    int[] above = Packing.degrees(f, symbols);
    int[] room = Packing.degrees(g, symbols);
    Arrays.setAll(room, v -> above[v] - room[v]);
    if (Arrays.stream(room).anyMatch(degree -> degree < 0)) {
      return Optional.empty();
    }
    // By Gauss's lemma a primitive divisor leaves a quotient with integer coefficients.
    Rational scale = Rational.ONE.dividedBy(g.content());
    Packing packing = new Packing(symbols, above);
    return exact(packing.pack(f), packing.pack(g.times(scale)), packing, room)
        .map(quotient -> packing.unpack(quotient, f.denominator()).times(scale));
  }

  /** The same of integer terms, for a quotient of at most the given degrees. */
  private static Optional<PackedTerms> exact(
      PackedTerms f, PackedTerms g, Packing packing, int[] room) {
    int[] above = new int[room.length];
    int[] below = new int[room.length];
    packing.exponents(f.keys, f.count() - 1, above, 0);
    packing.exponents(g.keys, g.count() - 1, below, 0);
    if (!fits(above, below, room)) {
      return Optional.empty();
    }
    packing.exponents(g.keys, 0, below, 0);
    int words = packing.words();
    long[] keys = new long[words];
    List<BigInteger> quotient = new ArrayList<>();
    // The size of the quotient can only be guessed.
    int digits =
        Math.max(
            TermSums.digits(Math.max(0, f.bits - g.bits) + 6, g.bits), TermSums.digits(1, f.bits));
    TermTable rest =
        new TermTable(packing, digits, f.count() * Math.min(20.0, g.count()), f.count());
    rest.addMultiple(BigInteger.ONE, keys, 0, f, 0);
    for (int i = 0; ; i++) {
      keys = keys.length > i * words ? keys : Arrays.copyOf(keys, 2 * keys.length);
      BigInteger lead = rest.takeLargest(keys, i);
      if (lead.signum() == 0) {
        return Optional.of(
            new PackedTerms(Arrays.copyOf(keys, i * words), quotient.toArray(BigInteger[]::new)));
      }
      BigInteger[] division = lead.divideAndRemainder(g.coefficients[0]);
      packing.exponents(keys, i, above, 0);
      if (division[1].signum() != 0 || !fits(above, below, room)) {
        return Optional.empty();
      }
      for (int w = 0; w < words; w++) {
        keys[i * words + w] -= g.keys[w];
      }
      quotient.add(division[0]);
      rest.addMultiple(division[0].negate(), keys, i, g, 1);
    }
  }

  /** Whether the quotient of two monomials is one within the degrees. */
  private static boolean fits(int[] above, int[] below, int[] degrees) {
    for (int v = 0; v < degrees.length; v++) {
      int exponent = above[v] - below[v];
      if (exponent < 0 || exponent > degrees[v]) {
        return false;
      }
    }
    return true;
  }
}
