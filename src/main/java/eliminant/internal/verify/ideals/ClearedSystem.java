package eliminant.internal.verify.ideals;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A system without its denominators, by Rabinowitsch's trick. For each denominator d that holds an
 * unknown, it has one more unknown u and the equation u·d = 1. That removes the points where d is
 * zero, and keeps every other solution with its multiplicity.
 *
 * @param unknowns the new ones, then those given
 */
public record ClearedSystem(List<Polynomial> equations, List<Symbol> unknowns) {
  /**
   * Clears the denominators.
   *
   * @param others letters that the new unknowns must differ from, besides those of the system
   */
  public static ClearedSystem of(
      List<Quotient> equations, List<Symbol> unknowns, List<Symbol> others) {
    List<Symbol> taken = new ArrayList<>(others);
    equations.forEach(equation -> taken.addAll(equation.symbols()));
    return new ClearedSystem(equations.stream().map(Quotient::numerator).toList(), unknowns)
        .without(denominators(equations, unknowns), taken);
  }

  /** The same without the points where one of the polynomials is zero. */
  ClearedSystem without(List<Polynomial> nonZero, List<Symbol> others) {
    List<Symbol> taken = new ArrayList<>(others);
    taken.addAll(unknowns);
    List<Polynomial> polynomials = new ArrayList<>(equations);
    List<Symbol> all = new ArrayList<>(unknowns);
    for (Polynomial d : nonZero) {
      if (d.isZero() || !Collections.disjoint(d.symbols(), unknowns)) {
        Symbol inverse = Symbol.fresh(taken);
        taken.add(inverse);
        all.add(0, inverse);
        polynomials.add(d.times(Polynomial.of(inverse)).minus(Polynomial.ONE));
      }
    }
    return new ClearedSystem(polynomials, all);
  }

  /** The unknowns that are not among the given ones. */
  List<Symbol> besides(List<Symbol> kept) {
    return unknowns.stream().filter(letter -> !kept.contains(letter)).toList();
  }

  /** The distinct denominators that hold an unknown. */
  public static List<Polynomial> denominators(List<Quotient> equations, List<Symbol> unknowns) {
    return equations.stream()
        .map(Quotient::denominator)
        .filter(denominator -> !Collections.disjoint(denominator.symbols(), unknowns))
        .distinct()
        .toList();
  }
}
