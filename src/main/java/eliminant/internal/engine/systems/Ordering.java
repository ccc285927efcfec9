package eliminant.internal.engine.systems;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.TermOrder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    return inOrder(f).toList();
  }

  /** The same, each made only when it is needed. */
  private Stream<Summand> inOrder(Quotient f) {
    Quotient pole =
        ascending
            ? Quotient.of(unknowns.get(0)).pow(f.denominator().degree(unknowns))
            : Quotient.ONE;
    Quotient whole = f.times(pole);
    unknowns.forEach(whole::requirePolynomialIn);
    if (f.isZero()) {
      return Stream.empty();
    }
    Relation parts =
        Relation.of(whole.numerator(), unknowns, MonomialOrder.of(order, unknowns.size()));
    Rational content = whole.numerator().content();
    int count = parts.monomials().size();
    return IntStream.range(0, count)
        .map(i -> ascending ? i : count - 1 - i)
        .mapToObj(
            i ->
                new Summand(
                    Quotient.of(parts.coefficients().get(i).times(content), whole.denominator()),
                    Quotient.of(parts.monomials().get(i).in(unknowns)).dividedBy(pole)));
  }

  /** The leading term, with its coefficient; 0 for 0. */
  public Quotient leadingTerm(Quotient f) {
    return inOrder(f).findFirst().map(Summand::value).orElse(Quotient.ZERO);
  }
}
