package eliminant.internal.engine.groebner;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Integers;
import java.util.List;
import java.util.TreeMap;

/** A generator of an ideal, with integer coefficients that are ready to be taken modulo primes. */
public final class Generator {
  private final List<Monomial> monomials;
  private final List<long[]> digits;

  /** The primitive part of a polynomial that is not zero, and has no letter but these. */
  public Generator(Polynomial f, List<Symbol> letters, MonomialOrder order) {
    Polynomial integral = f.primitivePart();
    int[] places = letters.stream().mapToInt(integral.symbols()::indexOf).toArray();
    TreeMap<Monomial, long[]> terms = new TreeMap<>(order.reversed());
    for (int i = 0; i < integral.termCount(); i++) {
      int term = i;
      terms.put(
          new Monomial(places.length, v -> places[v] < 0 ? 0 : integral.exponent(term, places[v])),
          Integers.digits(integral.numerator(i)));
    }
    monomials = List.copyOf(terms.keySet());
    digits = List.copyOf(terms.values());
  }

  /** The monomials, the leading one first. */
  List<Monomial> monomials() {
    return monomials;
  }

  long[] coefficients(Field field) {
    long[] residues = new long[digits.size()];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = field.ofDigits(digits.get(i));
    }
    return residues;
  }
}
