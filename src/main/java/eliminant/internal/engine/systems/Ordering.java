package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.TermOrder;
import java.util.ArrayList;
import java.util.List;

/** A monomial order on some unknowns, the highest first. Other letters belong to coefficients. */
public record Ordering(List<Symbol> unknowns, TermOrder order) {
  /** A monomial in the unknowns, and its coefficient. */
  public record Summand(Quotient coefficient, Polynomial monomial) {
    public Quotient value() {
      return coefficient.times(Quotient.of(monomial));
    }
  }

  /** The terms of a polynomial in the unknowns, the leading one first; none for 0. */
  public List<Summand> terms(Quotient f) {
    unknowns.forEach(f::requirePolynomialIn);
    List<Summand> descending = new ArrayList<>();
    if (!f.isZero()) {
      Relation terms =
          Relation.of(f.numerator(), unknowns, MonomialOrder.of(order, unknowns.size()));
      Rational content = f.numerator().content();
      for (int i = terms.monomials().size() - 1; i >= 0; i--) {
        Limits.checkpoint();
        descending.add(
            new Summand(
                Quotient.of(terms.coefficients().get(i).times(content), f.denominator()),
                terms.monomials().get(i).in(unknowns)));
      }
    }
    return descending;
  }

  /** The leading term, with its coefficient; 0 for 0. */
  public Quotient leadingTerm(Quotient f) {
    return terms(f).stream().findFirst().map(Summand::value).orElse(Quotient.ZERO);
  }
}
