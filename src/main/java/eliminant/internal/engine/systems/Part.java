package eliminant.internal.engine.systems;

import eliminant.algebra.Factorization.Factor;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.systems.QuotientRing.WeightedSums;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solutions of one multiplicity, one for each root of a square-free, primitive equation in t. At a
 * root, each unknown is its numerator over the derivative of the equation.
 */
public record Part(Polynomial equation, int multiplicity, List<Quotient> numerators) {
  /**
   * The part for a factor of the final equation of a separating form. In partial fractions, a sum
   * over ψ has the term m·numerator/factor for it.
   */
  static Part of(WeightedSums sums, Factor factor, Symbol t) {
    Quotient equation = Quotient.of(factor.base());
    Quotient repeated = equation.pow(factor.exponent() - 1);
    Quotient rest = sums.psi().dividedBy(repeated.times(equation));
    List<Quotient> above = sums.sums().stream().map(sum -> sum.dividedBy(repeated)).toList();
    return new Part(
        factor.base(),
        factor.exponent(),
        new Residues(equation, t)
            .quotients(above, rest.times(Quotient.of(factor.exponent())))
            .orElseThrow());
  }

  /** The solutions of a primitive factor of the equation. */
  Part restrictedTo(Polynomial factor, Symbol t) {
    WeightedSums sums = new WeightedSums(List.of(), Quotient.of(equation), numerators);
    return of(sums, new Factor(factor, 1), t).withMultiplicity(multiplicity);
  }

  Part withMultiplicity(int count) {
    return new Part(equation, count, numerators);
  }

  /** The union with a part of the same multiplicity and a coprime equation: the fractions add. */
  Part with(Part other) {
    Polynomial product = equation.times(other.equation);
    Quotient sign = Quotient.of(product.content());
    Quotient mine = Quotient.of(equation).times(sign);
    Quotient theirs = Quotient.of(other.equation).times(sign);
    return new Part(
        product.primitivePart(),
        multiplicity,
        IntStream.range(0, numerators.size())
            .mapToObj(
                v -> numerators.get(v).times(theirs).plus(other.numerators.get(v).times(mine)))
            .toList());
  }
}
