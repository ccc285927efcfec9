package eliminant.internal.engine.systems;

import eliminant.algebra.Factorization.Factor;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.factors.Factoring;
import eliminant.algebra.internal.factors.SquareFree;
import eliminant.internal.engine.systems.QuotientRing.WeightedSums;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The solutions of a system in terms of the first {@link LinearForms#candidate} that separates
 * them, with one part for each multiplicity, ascending.
 *
 * <p>With parameters, an inverse modulo a large equation is far larger than the answer. So the
 * system is split first, by the factors of its equations, and each final equation by its own.
 */
public record Parametrisation(List<Rational> form, List<Part> parts) {
  /** A smaller system, and how many times its solutions count. */
  private record Piece(ParametricRing ring, int weight) {}

  /** Refuses a system with infinitely many solutions. The letter t must not be in it. */
  public static Parametrisation of(PolynomialSystem system, Symbol t) {
    if (!system.parameters().isEmpty()) {
      return exactly(system, t);
    }
    WeightedSums sums = new NumericRing(system).separated(t);
    return new Parametrisation(
        sums.form(),
        SquareFree.factors(sums.psi().numerator(), t).stream()
            .map(f -> Part.of(sums, f, t))
            .toList());
  }

  static Parametrisation exactly(PolynomialSystem system, Symbol t) {
    List<Piece> pieces =
        system.polynomials().size() == system.unknowns().size()
            ? pieces(
                system, List.of(), 1, system.polynomials().stream().map(Factoring::of).toList())
            : List.of(new Piece(new ParametricRing(system), 1));
    for (int k = 0; ; k++) {
      List<Rational> form = LinearForms.candidate(k, system.unknowns().size());
      List<Part> parts = new ArrayList<>();
      if (pieces.stream().allMatch(piece -> add(piece, form, parts, t))) {
        Map<Integer, Part> byMultiplicity = new TreeMap<>();
        parts.forEach(part -> byMultiplicity.merge(part.multiplicity(), part, Part::with));
        return new Parametrisation(form, List.copyOf(byMultiplicity.values()));
      }
    }
  }

  /**
   * A piece for each choice of one factor from each equation. With as many equations as unknowns,
   * the multiplicity of a solution is additive in each equation, whether or not the pieces meet.
   */
  private static List<Piece> pieces(
      PolynomialSystem system, List<Polynomial> chosen, int weight, List<List<Factor>> factors) {
    if (chosen.size() == factors.size()) {
      PolynomialSystem piece = new PolynomialSystem(chosen, system.unknowns(), system.parameters());
      return List.of(new Piece(new ParametricRing(piece), weight));
    }
    List<Piece> pieces = new ArrayList<>();
    for (Factor factor : factors.get(chosen.size())) {
      if (factor.base().degree(system.unknowns()) > 0) {
        List<Polynomial> longer = Stream.concat(chosen.stream(), Stream.of(factor.base())).toList();
        pieces.addAll(pieces(system, longer, weight * factor.exponent(), factors));
      }
    }
    return pieces;
  }

  /** Adds the solutions of a piece to the parts, and tells whether the form still separates. */
  private static boolean add(Piece piece, List<Rational> form, List<Part> parts, Symbol t) {
    Optional<WeightedSums> sums = piece.ring().ifSeparating(form, t);
    if (sums.isEmpty()) {
      return false;
    }
    List<Factor> factors = SquareFree.factors(sums.get().psi().numerator(), t);
    return factors.stream()
        .flatMap(
            factor ->
                factors.size() == 1
                    ? Stream.of(factor)
                    : Factoring.of(factor.base()).stream()
                        .map(f -> new Factor(f.base(), factor.exponent())))
        .map(factor -> Part.of(sums.get(), factor, t))
        .allMatch(
            part -> add(part.withMultiplicity(part.multiplicity() * piece.weight()), parts, t));
  }

  /** Keeps the equations of the parts coprime. A shared root must stand for one solution. */
  private static boolean add(Part part, List<Part> parts, Symbol t) {
    for (Part other : parts) {
      Polynomial shared = part.equation().gcd(other.equation());
      if (!shared.isConstant()) {
        Part both = part.restrictedTo(shared, t);
        if (!both.numerators().equals(other.restrictedTo(shared, t).numerators())) {
          return false;
        }
        parts.remove(other);
        parts.add(both.withMultiplicity(part.multiplicity() + other.multiplicity()));
        without(other, shared, t).ifPresent(parts::add);
        return without(part, shared, t).map(rest -> add(rest, parts, t)).orElse(true);
      }
    }
    parts.add(part);
    return true;
  }

  private static Optional<Part> without(Part part, Polynomial factor, Symbol t) {
    return part.equation()
        .dividedBy(factor)
        .filter(rest -> !rest.isConstant())
        .map(rest -> part.restrictedTo(rest.primitivePart(), t));
  }
}
