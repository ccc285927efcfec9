package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A non-zero polynomial in the unknowns, as its terms in ascending order. */
record Relation(List<Monomial> monomials, List<Polynomial> coefficients) {
  /** The relation f = 0, for a non-zero f; its other letters go into the coefficients. */
  static Relation of(Polynomial f, List<Symbol> unknowns, MonomialOrder order) {
    TreeMap<Monomial, Polynomial> terms = new TreeMap<>(order);
    collect(f.primitivePart(), unknowns, new int[unknowns.size()], 0, terms);
    return new Relation(List.copyOf(terms.keySet()), List.copyOf(terms.values()));
  }

  private static void collect(
      Polynomial f,
      List<Symbol> unknowns,
      int[] exponents,
      int next,
      TreeMap<Monomial, Polynomial> terms) {
    if (next == unknowns.size()) {
      terms.put(new Monomial(next, v -> exponents[v]), f);
      return;
    }
    List<Polynomial> parts = f.coefficients(unknowns.get(next));
    for (int k = 0; k < parts.size(); k++) {
      if (!parts.get(k).isZero()) {
        exponents[next] = k;
        collect(parts.get(k), unknowns, exponents, next + 1, terms);
      }
    }
  }

  /** The sum of the terms. */
  Polynomial in(List<Symbol> unknowns) {
    return Polynomial.sum(
        IntStream.range(0, monomials.size())
            .mapToObj(i -> coefficients.get(i).times(monomials.get(i).in(unknowns)))
            .toList());
  }

  Monomial lead() {
    return monomials.get(monomials.size() - 1);
  }

  /** The multiple by a monomial that has the given leading monomial. */
  Relation raisedTo(Monomial newLead) {
    Monomial factor = newLead.dividedBy(lead());
    return new Relation(monomials.stream().map(factor::times).toList(), coefficients);
  }
}
