package eliminant.internal.engine.systems;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.EliminationIdeal;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * A system, cleared of its denominators and of the equations that are 0 = 0.
 *
 * @param parameters the letters of the equations, as they were given, that are not unknowns
 */
public record PolynomialSystem(
    List<Polynomial> polynomials, List<Symbol> unknowns, List<Symbol> parameters) {
  /** The system that sets each value to zero. Where a denominator vanishes there is no solution. */
  public static PolynomialSystem of(List<Quotient> equations, List<Symbol> unknowns) {
    if (unknowns.isEmpty()) {
      throw new AlgebraException("a system needs at least one unknown");
    }
    if (Set.copyOf(unknowns).size() < unknowns.size()) {
      throw new AlgebraException("an unknown is repeated in " + unknowns);
    }

    return new PolynomialSystem(
        EliminationIdeal.saturation(equations, unknowns).stream().filter(f -> !f.isZero()).toList(),
        List.copyOf(unknowns),
        lettersBesides(unknowns, equations));
  }

  /** The letters of the values that are not among the unknowns, in order. */
  public static List<Symbol> lettersBesides(List<Symbol> unknowns, Collection<Quotient> values) {
    return values.stream()
        .flatMap(value -> value.symbols().stream())
        .filter(letter -> !unknowns.contains(letter))
        .distinct()
        .sorted()
        .toList();
  }

  /** Refuses, as a new letter, one that is a parameter of the system. */
  public void requireNew(Symbol letter) {
    if (parameters.contains(letter)) {
      throw new AlgebraException(letter + " occurs in the equations", "choose another letter");
    }
  }

  public Symbol last() {
    return unknowns.get(unknowns.size() - 1);
  }
}
