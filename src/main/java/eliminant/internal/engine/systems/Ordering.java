package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.TermOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A monomial order on some unknowns, the highest first. Other letters belong to coefficients.
 *
 * @param ascending whether the lowest term leads, as in a series, which may have negative powers
 */
public record Ordering(List<Symbol> unknowns, TermOrder order, boolean ascending) {
  /** A monomial in the unknowns, and its coefficient. */
  public record Summand(Quotient coefficient, Quotient monomial) {
    public Quotient value() {
      return coefficient.times(monomial);
    }
  }

  public Ordering(List<Symbol> unknowns, TermOrder order) {
    this(unknowns, order, false);
  }

  public static Ordering ofSeries(Symbol x) {
    return new Ordering(List.of(x), TermOrder.LEX, true);
  }

  /** The terms of a polynomial in the unknowns, the leading one first; none for 0. */
  public List<Summand> terms(Quotient f) {
    Quotient pole =
        ascending
            ? Quotient.of(unknowns.get(0)).pow(f.denominator().degree(unknowns))
            : Quotient.ONE;
    Quotient whole = f.times(pole);
    unknowns.forEach(whole::requirePolynomialIn);
    List<Summand> terms = new ArrayList<>();
    if (!f.isZero()) {
      Relation parts =
          Relation.of(whole.numerator(), unknowns, MonomialOrder.of(order, unknowns.size()));
      Rational content = whole.numerator().content();
      for (int i = 0; i < parts.monomials().size(); i++) {
        Limits.checkpoint();
        terms.add(
            new Summand(
                Quotient.of(parts.coefficients().get(i).times(content), whole.denominator()),
                Quotient.of(parts.monomials().get(i).in(unknowns)).dividedBy(pole)));
      }
    }
    if (!ascending) {
      Collections.reverse(terms);
    }
    return terms;
  }

  /** The leading term, with its coefficient; 0 for 0. */
  public Quotient leadingTerm(Quotient f) {
    return terms(f).stream().findFirst().map(Summand::value).orElse(Quotient.ZERO);
  }
}
