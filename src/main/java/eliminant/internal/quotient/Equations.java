package eliminant.internal.quotient;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * A system, cleared of its denominators and of the equations that are 0 = 0.
 *
 * @param parameters the letters of the equations, as they were given, that are not unknowns
 */
public record Equations(
    List<Polynomial> polynomials, List<Symbol> unknowns, List<Symbol> parameters) {
  /**
   * The system that sets each value to zero; refuses one that is not polynomial in the unknowns.
   */
  public static Equations of(List<Quotient> equations, List<Symbol> unknowns) {
    if (unknowns.isEmpty()) {
      throw new AlgebraException("a system needs at least one unknown");
    }
    if (Set.copyOf(unknowns).size() < unknowns.size()) {
      throw new AlgebraException("an unknown is repeated in " + unknowns);
    }
    equations.forEach(equation -> unknowns.forEach(equation::requirePolynomialIn));
    return new Equations(
        equations.stream().map(Quotient::numerator).filter(f -> !f.isZero()).toList(),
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
