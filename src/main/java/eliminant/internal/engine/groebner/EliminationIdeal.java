package eliminant.internal.engine.groebner;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The polynomials that follow from some equations, and are free of some letters. */
public final class EliminationIdeal {
  private EliminationIdeal() {}

  /**
   * The reduced basis, ascending, for the graded reverse lexicographic order of the other letters.
   *
   * <p>For each denominator d, a new letter u with u·d = 1 is eliminated too. That leaves out the
   * points where d is zero: it is Rabinowitsch's trick.
   */
  public static List<Polynomial> of(List<Quotient> equations, List<Symbol> eliminated) {
    TreeSet<Symbol> kept = new TreeSet<>();
    equations.forEach(equation -> kept.addAll(equation.symbols()));
    eliminated.forEach(kept::remove);
    List<Symbol> letters = new ArrayList<>(eliminated);
    // With a common letter early in the order, the same problem can take a thousand times as long.
    kept.stream()
        .sorted(Comparator.comparingLong(letter -> termsWith(letter, equations)))
        .forEach(letters::add);
    List<Polynomial> polynomials =
        new ArrayList<>(equations.stream().map(Quotient::numerator).toList());
    for (Polynomial d : equations.stream().map(Quotient::denominator).distinct().toList()) {
      if (!d.isConstant()) {
        letters.add(0, Symbol.fresh(letters));
        polynomials.add(d.times(Polynomial.of(letters.get(0))).minus(Polynomial.ONE));
      }
    }
    int count = letters.size() - kept.size();
    Symbol h = Symbol.fresh(letters);
    List<Polynomial> homogeneous = without(count, polynomials, letters, h);
    List<Polynomial> basis =
        homogeneous.stream()
            .map(f -> f.substitute(Map.of(h, Polynomial.ONE)).primitivePart())
            .toList();
    List<Symbol> ordered = List.copyOf(kept);
    // Setting h to 1 leaves a Gröbner basis, which is still reduced unless h divided a member.
    boolean reduced =
        letters.subList(count, letters.size()).equals(ordered)
            && homogeneous.stream().noneMatch(f -> f.coefficient(h, 0).isZero());
    return reduced || basis.size() < 2
        ? basis
        : RationalBasis.of(
                basis, ordered, MonomialOrder.byDegree(ordered.size()), (lead, all) -> true)
            .stream()
            .map(Polynomial::primitivePart)
            .toList();
  }

  private static long termsWith(Symbol letter, List<Quotient> equations) {
    return equations.stream()
        .map(Quotient::numerator)
        .mapToLong(f -> f.termCount() - f.coefficient(letter, 0).termCount())
        .sum();
  }

  /**
   * Polynomials with the solutions of the equations, and their multiplicities, but for the points
   * where a denominator vanishes. Letters that are not unknowns are taken as general.
   */
  public static List<Polynomial> saturation(List<Quotient> equations, List<Symbol> unknowns) {
    return equations.stream()
            .allMatch(equation -> Collections.disjoint(equation.denominator().symbols(), unknowns))
        ? equations.stream().map(Quotient::numerator).toList()
        : of(equations, List.of());
  }

  /**
   * Eliminates the first so many letters, from the polynomials made homogeneous with a new last
   * letter h. Otherwise a reduction could raise the degree, and F4's matrices grow out of hand.
   */
  private static List<Polynomial> without(
      int count, List<Polynomial> polynomials, List<Symbol> letters, Symbol h) {
    int[] all = IntStream.rangeClosed(0, letters.size()).map(v -> 1).toArray();
    int[] first = IntStream.rangeClosed(0, letters.size()).map(v -> v < count ? 1 : 0).toArray();
    return RationalBasis.of(
        polynomials.stream().map(f -> homogenised(f, letters, h)).toList(),
        Stream.concat(letters.stream(), Stream.of(h)).toList(),
        new MonomialOrder(List.of(all, first), all),
        (lead, leads) -> IntStream.range(0, count).allMatch(v -> lead.exponent(v) == 0));
  }

  /**
   * A multiple of f by a number, with powers of h that give all terms one degree in the unknowns.
   */
  public static Polynomial homogenised(Polynomial f, List<Symbol> unknowns, Symbol h) {
    PolynomialBuilder terms =
        new PolynomialBuilder(Stream.concat(f.symbols().stream(), Stream.of(h)).toList());
    int last = f.symbols().size();
    int degree = f.degree(unknowns);
    for (int i = 0; i < f.termCount(); i++) {
      int[] exponents = new int[last + 1];
      exponents[last] = degree;
      for (int v = 0; v < last; v++) {
        exponents[v] = f.exponent(i, v);
        exponents[last] -= unknowns.contains(f.symbols().get(v)) ? exponents[v] : 0;
      }
      terms.add(f.numerator(i), exponents);
    }
    return terms.build();
  }
}
