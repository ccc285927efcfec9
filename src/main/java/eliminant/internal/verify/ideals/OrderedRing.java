package eliminant.internal.verify.ideals;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.verify.TermGroups;
import eliminant.internal.verify.scalars.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The polynomials in some letters over the field of a check, which holds any other letters. Every
 * monomial with an eliminated letter is above every monomial without one.
 */
public final class OrderedRing {
  final Scalars field;
  final MonomialIndex index;
  final List<Symbol> letters;

  /** The ring in the graded reverse lexicographic order, which is the quickest. */
  public OrderedRing(Scalars field, List<Symbol> letters) {
    this(field, List.of(), letters, TermOrder.GREVLEX);
  }

  OrderedRing(Scalars field, List<Symbol> eliminated, List<Symbol> kept, TermOrder order) {
    this.field = field;
    letters = Stream.concat(eliminated.stream(), kept.stream()).toList();
    index = new MonomialIndex(letters.size(), eliminated.size(), order);
  }

  public MonomialIndex index() {
    return index;
  }

  public Buchberger basis(List<Polynomial> generators) {
    return new Buchberger(this, generators.stream().map(this::of).toList());
  }

  /** The image of f, which keeps all its monomials. */
  public Sparse of(Polynomial f) {
    long scale = field.inverse(field.of(Quotient.of(Polynomial.of(f.denominator()))));
    Map<Integer, Long> terms = new HashMap<>();
    TermGroups.numerators(f, letters)
        .forEach(
            (exponents, part) -> {
              long coefficient = field.of(Quotient.of(part));
              field.requireGeneral(coefficient != 0, "a coefficient vanishes");
              terms.put(
                  index.of(exponents::get),
                  scale == field.one() ? coefficient : field.times(coefficient, scale));
            });
    return of(terms);
  }

  /** A polynomial of another ring over the same field; it has no letter that this ring lacks. */
  Sparse of(Sparse f, OrderedRing other) {
    int[] places = letters.stream().mapToInt(other.letters::indexOf).toArray();
    Map<Integer, Long> terms = new HashMap<>();
    for (int i = 0; i < f.monomials().length; i++) {
      int monomial = f.monomials()[i];
      terms.put(index.of(v -> other.index.exponent(monomial, places[v])), f.coefficients()[i]);
    }
    return of(terms);
  }

  /** The polynomial with these monomials, and these coefficients that are not zero. */
  public Sparse of(Map<Integer, Long> terms) {
    List<Map.Entry<Integer, Long>> sorted = new ArrayList<>(terms.entrySet());
    sorted.sort((a, b) -> index.compare(b.getKey(), a.getKey()));
    return new Sparse(
        sorted.stream().mapToInt(Map.Entry::getKey).toArray(),
        sorted.stream().mapToLong(Map.Entry::getValue).toArray());
  }

  /** The product of f and the letter at the given place. */
  public Sparse times(Sparse f, int letter) {
    return f.isZero()
        ? f
        : new Sparse(index.shifted(f.monomials(), index.times(f.lead(), letter)), f.coefficients());
  }

  Sparse monic(Sparse f) {
    long[] scaled = new long[f.coefficients().length];
    field.addMultiple(scaled, field.inverse(f.coefficients()[0]), f.coefficients());
    return new Sparse(f.monomials(), scaled);
  }
}
