package eliminant.internal.compute.display.solutions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.elimination.Resultant;
import eliminant.internal.engine.groebner.Consistency;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.RationalBasis;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.verify.ideals.ClearedSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a polynomial in the letters that a system takes as general, such that its answer is right
 * wherever the polynomial is not zero. It may vanish at some values for which the answer is right.
 *
 * <p>Take a Gröbner basis of the equations in which the unknowns come before the letters. Where
 * each minimal leading monomial keeps a leading coefficient, it is still a basis (Kalkbrener), so
 * the solutions keep their number and are the limits of the general ones. The formulas give those
 * limits where none of their own leading coefficients and denominators vanishes. Their
 * discriminants, and the resultants between branches, keep the solutions apart.
 *
 * <p>The bounds are sizes and not times, so that builds repeat.
 */
public final class SpecialValues {
  private static final int MOST_SOLUTIONS = 8;

  /** For the basis: the terms of the equations, their letters, and the product of their degrees. */
  private static final int MOST_TERMS = 40;

  private static final int MOST_LETTERS = 16;
  private static final int MOST_PATHS = 32;

  /** For a resultant, by a rough measure of its work, and for the polynomial itself. */
  private static final long MOST_WORK = 20_000;

  private static final int MOST_TERMS_SHOWN = 200;

  private final Set<Polynomial> factors = new LinkedHashSet<>();

  private SpecialValues() {}

  /**
   * The polynomial, in factors; empty if no value is special, or if it is too large to compute.
   *
   * @param branches those that are shown; none if the parametrisation is
   */
  public static Optional<Factorization> of(
      List<Quotient> equations, Solutions solutions, List<Branch> branches) {
    List<Symbol> unknowns = solutions.unknowns();
    List<Symbol> letters = PolynomialSystem.lettersBesides(unknowns, equations);
    if (letters.isEmpty() || !isSmall(equations, solutions, letters)) {
      return Optional.empty();
    }
    SpecialValues special = new SpecialValues();
    try {
      special.ofFormulas(
          branches.isEmpty()
              ? parametrised(solutions)
              : branches.stream().map(Branch::steps).toList());
      special.ofBasis(ClearedSystem.of(equations, unknowns, List.of()), equations, letters);
    } catch (AlgebraException tooLarge) {
      return Optional.empty();
    }
    List<Factorization.Factor> sorted =
        special.factors.stream()
            .sorted(
                Comparator.comparingInt(Polynomial::termCount).thenComparing(Polynomial::toString))
            .map(factor -> new Factorization.Factor(factor, 1))
            .toList();
    return sorted.isEmpty()
        ? Optional.empty()
        : Optional.of(new Factorization(Rational.ONE, sorted));
  }

  private static boolean isSmall(
      List<Quotient> equations, Solutions solutions, List<Symbol> letters) {
    List<Polynomial> parts =
        equations.stream()
            .flatMap(e -> Stream.of(e.numerator(), e.denominator()))
            .filter(f -> !f.isConstant())
            .toList();
    double paths =
        parts.stream()
            .mapToDouble(f -> Math.max(1, f.degree(solutions.unknowns())))
            .reduce(1, (a, b) -> a * b);
    return solutions.count() <= MOST_SOLUTIONS
        && parts.stream().mapToInt(Polynomial::termCount).sum() <= MOST_TERMS
        && letters.size() + solutions.unknowns().size() <= MOST_LETTERS
        && paths <= MOST_PATHS;
  }

  /** Each family as a triangular system that starts with its parameter. */
  private static List<List<Step>> parametrised(Solutions solutions) {
    List<List<Step>> systems = new ArrayList<>();
    for (Solutions.Family family : solutions.families()) {
      List<Step> steps =
          new ArrayList<>(List.of(new Step.Root(solutions.parameter(), family.equation())));
      for (Quotient coordinate : family.coordinates()) {
        steps.add(new Step.Given(solutions.unknowns().get(steps.size() - 1), coordinate));
      }
      systems.add(steps);
    }
    return systems;
  }

  private void ofFormulas(List<List<Step>> systems) {
    for (int i = 0; i < systems.size(); i++) {
      List<Step> steps = systems.get(i);
      for (int k = 0; k < steps.size(); k++) {
        Symbol x = steps.get(k).unknown();
        Quotient equation = steps.get(k).equation();
        Polynomial f = equation.numerator();
        for (Polynomial part :
            List.of(
                equation.denominator(),
                resultant(f, f.derivative(x), x),
                f.coefficient(x, f.degree(x)))) {
          add(norm(part, steps.subList(0, k)));
        }
      }
      for (List<Step> other : systems.subList(0, i)) {
        add(
            other.stream()
                .map(step -> norm(step.equation().numerator(), steps))
                .filter(apart -> !apart.isZero())
                .min(Comparator.comparingInt(Polynomial::termCount))
                .orElse(Polynomial.ZERO));
      }
    }
  }

  /** A polynomial in the letters that vanishes if f does at any solution of the steps. */
  private static Polynomial norm(Polynomial f, List<Step> steps) {
    Polynomial rest = f;
    for (int k = steps.size() - 1; k >= 0; k--) {
      rest = resultant(steps.get(k).equation().numerator(), rest, steps.get(k).unknown());
    }
    return rest;
  }

  /** The resultant, or g itself if it is free of x. */
  private static Polynomial resultant(Polynomial f, Polynomial g, Symbol x) {
    if (g.degree(x) < 1) {
      return g;
    }
    long order = (long) f.degree(x) + g.degree(x);
    require(order * order * f.termCount() * g.termCount() <= MOST_WORK);
    return Resultant.of(Quotient.of(f), Quotient.of(g), x).numerator();
  }

  private void add(Polynomial f) {
    require(!f.isZero() && f.termCount() <= 10 * MOST_TERMS_SHOWN);
    f.factor().factors().forEach(factor -> factors.add(factor.base()));
    require(factors.stream().mapToInt(Polynomial::termCount).sum() <= MOST_TERMS_SHOWN);
  }

  private static void require(boolean small) {
    if (!small) {
      throw new AlgebraException("the polynomial that must not vanish is too large");
    }
  }

  private void ofBasis(ClearedSystem system, List<Quotient> equations, List<Symbol> letters) {
    equations.stream()
        .map(Quotient::denominator)
        .filter(d -> letters.containsAll(d.symbols()))
        .forEach(this::add);
    List<Symbol> unknowns = system.unknowns();
    List<Symbol> all = Stream.concat(unknowns.stream(), letters.stream()).toList();
    // The graded reverse lexicographic order of the unknowns, and then that of the letters.
    List<int[]> rows = new ArrayList<>();
    for (int count = unknowns.size(); count > 0; count--) {
      rows.add(firstOnes(count, all.size()));
    }
    rows.add(firstOnes(all.size(), all.size()));
    var order = new MonomialOrder(rows, firstOnes(all.size(), all.size()));
    SortedMap<Monomial, List<Polynomial>> leading = new TreeMap<>();
    for (Polynomial member :
        RationalBasis.of(system.equations(), all, order, (lead, leads) -> true)) {
      Monomial lead = lead(member, unknowns);
      Polynomial coefficient = member;
      for (int v = 0; v < unknowns.size(); v++) {
        coefficient = coefficient.coefficient(unknowns.get(v), lead.exponent(v));
      }
      leading.computeIfAbsent(lead, first -> new ArrayList<>()).add(coefficient);
    }
    leading.forEach(
        (lead, coefficients) -> {
          boolean minimal =
              leading.keySet().stream()
                  .noneMatch(other -> !other.equals(lead) && other.divides(lead));
          if (minimal && Consistency.hasSolution(coefficients, List.copyOf(factors))) {
            add(Collections.min(coefficients, Comparator.comparingInt(Polynomial::termCount)));
          }
        });
  }

  private static int[] firstOnes(int count, int length) {
    return IntStream.range(0, length).map(v -> v < count ? 1 : 0).toArray();
  }

  private static Monomial lead(Polynomial f, List<Symbol> unknowns) {
    int[] places = unknowns.stream().mapToInt(f.symbols()::indexOf).toArray();
    return IntStream.range(0, f.termCount())
        .mapToObj(
            term ->
                new Monomial(places.length, v -> places[v] < 0 ? 0 : f.exponent(term, places[v])))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }
}
