package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.EliminationIdeal;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.RationalBasis;
import eliminant.internal.engine.groebner.TermOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ideal of a system, in which letters that are not unknowns are taken as general. Without
 * parameters, its bases are lifted from primes until a further one confirms them.
 */
public final class Ideal {
  private final List<Polynomial> generators;
  private final List<Symbol> unknowns;

  private Ideal(List<Polynomial> generators, List<Symbol> unknowns) {
    this.generators = generators;
    this.unknowns = unknowns;
  }

  /** The ideal that sets each value to zero. Where a denominator vanishes there is no solution. */
  public static Ideal of(List<Quotient> equations, List<Symbol> unknowns) {
    return new Ideal(PolynomialSystem.of(equations, unknowns).polynomials(), unknowns);
  }

  /** The reduced basis: monic polynomials, by ascending leading monomial. */
  public List<Quotient> basis(TermOrder order) {
    return in(order).of(generators);
  }

  /** All the polynomials that some power of h multiplies into this ideal. */
  public Ideal saturation(Polynomial h) {
    Symbol u = letterBesides(h);
    List<Quotient> equations = withInverse(h, u).stream().map(Quotient::of).toList();
    return new Ideal(EliminationIdeal.of(equations, List.of(u)), unknowns);
  }

  /** The dimension of the solutions; −1 if there are none. */
  public int dimension() {
    return in(TermOrder.GREVLEX)
        .staircase(basis(TermOrder.GREVLEX).stream().map(Quotient::numerator).toList())
        .dimension();
  }

  /** The normal form of each value; refuses one whose denominator vanishes at a solution. */
  public List<Quotient> normalForms(List<Quotient> values, TermOrder order) {
    List<Polynomial> dividends = new ArrayList<>();
    List<Polynomial> scales = new ArrayList<>();
    for (Quotient value : values) {
      Quotient plain =
          Collections.disjoint(value.denominator().symbols(), unknowns)
              ? value
              : Quotient.of(value.numerator()).times(inverse(value.denominator()));
      dividends.add(plain.numerator());
      scales.add(plain.denominator());
    }
    List<Quotient> remainders =
        order != TermOrder.LEX && unknowns.containsAll(Polynomial.symbolsOf(generators))
            ? byPrimes(dividends, order)
            : in(order).remainders(dividends, basis(order));
    return IntStream.range(0, values.size())
        .mapToObj(i -> remainders.get(i).dividedBy(Quotient.of(scales.get(i))))
        .toList();
  }

  /**
   * Normal forms in a graded order, with no parameter in the ideal; only they are lifted from the
   * primes. With u = e and u above e in the order, the basis gains u less the normal form of e. All
   * the dividends go at once, as the coefficients of e in a further letter.
   */
  private List<Quotient> byPrimes(List<Polynomial> dividends, TermOrder order) {
    List<Symbol> letters =
        new ArrayList<>(
            new LinkedHashSet<>(
                Stream.concat(unknowns.stream(), Polynomial.symbolsOf(dividends).stream())
                    .toList()));
    Symbol tag = Symbol.fresh(letters);
    letters.add(tag);
    Polynomial e = Polynomial.fromCoefficients(dividends, tag);
    MonomialOrder extended =
        MonomialOrder.of(order, letters.size())
            .withFirstOfDegree(Math.max(0, e.degree(letters)) + 1);
    letters.add(0, Symbol.fresh(letters));
    Polynomial u = Polynomial.of(letters.get(0));
    List<Polynomial> more = new ArrayList<>(generators);
    more.add(u.minus(e));
    // There is no such member if the ideal holds 1.
    Polynomial form =
        RationalBasis.of(more, letters, extended, (lead, all) -> lead.exponent(0) > 0).stream()
            .findFirst()
            .map(u::minus)
            .orElse(Polynomial.ZERO);
    List<Polynomial> forms = form.coefficients(tag);
    return IntStream.range(0, dividends.size())
        .mapToObj(i -> i < forms.size() ? Quotient.of(forms.get(i)) : Quotient.ZERO)
        .toList();
  }

  /**
   * With u·d = 1 and u above all else in the order, the basis gains just one member: u less the
   * inverse of d.
   */
  private Quotient inverse(Polynomial d) {
    List<Polynomial> vanishing = new ArrayList<>(generators);
    vanishing.add(d);
    if (new Ideal(vanishing, unknowns).dimension() >= 0) {
      throw QuotientRing.vanishes(d);
    }
    Symbol u = letterBesides(d);
    ReducedBasis extended =
        new ReducedBasis(
            Stream.concat(Stream.of(u), unknowns.stream()).toList(),
            MonomialOrder.byDegree(unknowns.size()).belowNewFirst());
    return extended.remainders(List.of(Polynomial.of(u)), extended.of(withInverse(d, u))).get(0);
  }

  private List<Polynomial> withInverse(Polynomial d, Symbol u) {
    List<Polynomial> more = new ArrayList<>(generators);
    more.add(d.times(Polynomial.of(u)).minus(Polynomial.ONE));
    return more;
  }

  private Symbol letterBesides(Polynomial d) {
    return Symbol.fresh(
        Stream.of(unknowns, d.symbols(), Polynomial.symbolsOf(generators))
            .flatMap(List::stream)
            .toList());
  }

  private ReducedBasis in(TermOrder order) {
    return new ReducedBasis(unknowns, MonomialOrder.of(order, unknowns.size()));
  }
}
