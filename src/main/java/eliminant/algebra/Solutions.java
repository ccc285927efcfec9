package eliminant.algebra;

import java.util.List;
import java.util.Optional;

/**
 * The complex solutions of a system, parametrised by a linear form that separates them.
 *
 * @param form the coefficient of each unknown in the form
 * @param parameter the symbol that stands for the value of the form
 * @param families the exact solutions: one family for each multiplicity that occurs, ascending
 * @param points one for each distinct solution, the real ones first; none where the families have
 *     letters besides the parameter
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
      Polynomial equation, int multiplicity, List<Polynomial> numerators, Polynomial denominator) {
    public Family {
      numerators = List.copyOf(numerators);
    }

    /** Each unknown as a function of the parameter, in lowest terms. */
    public List<Quotient> coordinates() {
      return numerators.stream().map(numerator -> Quotient.of(numerator, denominator)).toList();
    }
  }

  /** One solution, which belongs to the family at the given position. */
  public record Point(int family, boolean real, List<Coordinate> coordinates) {
    public Point {
      coordinates = List.copyOf(coordinates);
    }
  }

  /** A complex number. */
  public record Coordinate(Part re, Part im) {}

  /**
   * A real number: exactly the value (and then there are no places), or else one whose decimal
   * expansion, cut off towards zero after the given number of places, is the value, which is not 0.
   */
  public record Part(Rational value, boolean exact, int places) {}

  public Solutions {
    unknowns = List.copyOf(unknowns);
    form = List.copyOf(form);
    families = List.copyOf(families);
    points = List.copyOf(points);
  }

  /** How many solutions there are, with multiplicity. */
  public int count() {
    return families.stream().mapToInt(f -> f.multiplicity() * f.equation().degree(parameter)).sum();
  }

  /** How many solutions there are, each counted once. */
  public int distinct() {
    return families.stream().mapToInt(f -> f.equation().degree(parameter)).sum();
  }

  /** How many distinct solutions are real; unknown where they depend on other letters. */
  public Optional<Integer> real() {
    return points.size() == distinct()
        ? Optional.of((int) points.stream().filter(Point::real).count())
        : Optional.empty();
  }
}
