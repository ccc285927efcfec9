package eliminant.algebra;

import java.util.List;
import java.util.Optional;

/**
 * The complex solutions of a system, parametrised by a linear form that separates them.
 *
 * @param form the coefficient of each unknown in the form
 * @param parameter the symbol that stands for the value of the form
 * @param families the exact solutions, each in one family
 * @param points one for each distinct solution, the real ones first; none where the equations have
 *     letters besides the unknowns
 */
public record Solutions(
    List<Symbol> unknowns,
    List<Rational> form,
    Symbol parameter,
    List<Family> families,
    List<Point> points) {
  /**
   * One solution of the given multiplicity for each root of a square-free equation in the
   * parameter. Each unknown is its numerator over the denominator, which vanishes at no root.
   */
  public record Family(
      Polynomial equation, int multiplicity, List<Polynomial> numerators, Polynomial denominator) {}

  /** One solution, which belongs to the family at the given position. */
  public record Point(int family, boolean real, List<Coordinate> coordinates) {}

  /** A complex number. */
  public record Coordinate(Part re, Part im) {}

  /**
   * A real number: exactly the value, or else one whose decimal expansion, cut off after the given
   * number of places, is the value.
   */
  public record Part(Rational value, boolean exact, int places) {}

  /** How many solutions there are, with multiplicity. */
  public int count() {
    return families.stream().mapToInt(f -> f.multiplicity() * f.equation().degree(parameter)).sum();
  }

  public int distinct() {
    return families.stream().mapToInt(f -> f.equation().degree(parameter)).sum();
  }

  /** How many distinct solutions are real; unknown where the equations have other letters. */
  public Optional<Integer> real() {
    return points.size() == distinct()
        ? Optional.of((int) points.stream().filter(Point::real).count())
        : Optional.empty();
  }
}
