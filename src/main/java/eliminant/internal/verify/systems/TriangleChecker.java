package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * Checks that triangular systems give exactly some of the solutions of a family that has been
 * checked. It is exact.
 *
 * <p>A factor of degree d of the family's equation has d distinct solutions. If they satisfy a
 * system whose degrees multiply to d, and no leading coefficient or denominator vanishes at any of
 * them, that system has room for no other.
 */
public final class TriangleChecker {
  /**
   * A system for the solutions that belong to a factor of the family's equation.
   *
   * @param equations what must vanish; each has its own unknown, and otherwise only earlier ones
   */
  public record Triangle(Polynomial factor, List<Symbol> unknowns, List<Quotient> equations) {}

  private static final int ATTEMPTS = 3;

  private final Symbol t;
  private final Polynomial factor;
  private final Map<Symbol, Quotient> numerators = new HashMap<>();
  private final Quotient denominator;

  private TriangleChecker(Solutions solutions, Solutions.Family family, Polynomial factor) {
    this.t = solutions.parameter();
    this.factor = factor;
    for (int v = 0; v < solutions.unknowns().size(); v++) {
      numerators.put(solutions.unknowns().get(v), reduced(Quotient.of(family.numerators().get(v))));
    }
    denominator = reduced(Quotient.of(family.denominator()));
  }

  public static void check(Solutions solutions, Solutions.Family family, List<Triangle> triangles) {
    Polynomial product =
        triangles.stream().map(Triangle::factor).reduce(Polynomial.ONE, Polynomial::times);
    // The equation is square-free, so this also shows that no solution is given twice.
    Rejection.unless(
        family.equation().dividedBy(product).isPresent(),
        "the factors are not those of the equation");
    for (Triangle triangle : triangles) {
      new TriangleChecker(solutions, family, triangle.factor()).check(triangle);
    }
  }

  private void check(Triangle triangle) {
    List<Symbol> unknowns = triangle.unknowns();
    Rejection.unless(
        unknowns.size() == numerators.size()
            && unknowns.containsAll(numerators.keySet())
            && triangle.equations().size() == unknowns.size(),
        "it does not have one equation for each unknown");
    long count = 1;
    for (int k = 0; k < unknowns.size(); k++) {
      Quotient equation = triangle.equations().get(k);
      int degree = equation.numerator().degree(unknowns.get(k));
      Rejection.unless(
          degree >= 1
              && !equation.symbols().contains(t)
              && equation.denominator().degree(unknowns.get(k)) == 0
              && Collections.disjoint(equation.symbols(), unknowns.subList(k + 1, unknowns.size())),
          "it is not triangular");
      Rejection.unless(
          valueOf(equation.numerator(), unknowns).isZero(), "a solution does not satisfy it");
      Polynomial leading = equation.numerator().coefficient(unknowns.get(k), degree);
      Rejection.unless(
          neverVanishes(valueOf(leading, unknowns))
              && neverVanishes(valueOf(equation.denominator(), unknowns)),
          "a leading coefficient or a denominator vanishes at a solution");
      count *= degree;
    }
    Rejection.unless(count == factor.degree(t), "it has other solutions too");
  }

  /** The value of f at the solutions, times a power of the family's denominator. */
  private Quotient valueOf(Polynomial f, List<Symbol> unknowns) {
    return valueOf(f, unknowns, f.degree(unknowns));
  }

  private Quotient valueOf(Polynomial f, List<Symbol> unknowns, int degree) {
    if (f.isZero()) {
      return Quotient.ZERO;
    }
    if (unknowns.isEmpty()) {
      Quotient value = Quotient.of(f);
      for (int k = 0; k < degree; k++) {
        value = reduced(value.times(denominator));
      }
      return value;
    }
    Quotient numerator = Objects.requireNonNull(numerators.get(unknowns.get(0)));
    List<Polynomial> coefficients = f.coefficients(unknowns.get(0));
    Quotient value = Quotient.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      Quotient term =
          valueOf(coefficients.get(k), unknowns.subList(1, unknowns.size()), degree - k);
      value = reduced(value.times(numerator)).plus(term);
    }
    return value;
  }

  /**
   * A resultant that is not zero at some values of the letters is not zero, and at numbers it is
   * far quicker to find.
   */
  private boolean neverVanishes(Quotient value) {
    List<Symbol> letters =
        new ArrayList<>(Polynomial.symbolsOf(List.of(factor, value.numerator())));
    letters.remove(t);
    Random random = new Random(1);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Map<Symbol, Polynomial> at = new HashMap<>();
      letters.forEach(letter -> at.put(letter, Polynomial.of(random.nextInt())));
      Polynomial there = factor.substitute(at);
      if (there.degree(t) == factor.degree(t)
          && areCoprime(there, value.numerator().substitute(at))) {
        return true;
      }
    }
    return false;
  }

  /** By Euclid's algorithm. */
  private boolean areCoprime(Polynomial f, Polynomial g) {
    Quotient a = Quotient.of(f);
    Quotient b = Quotient.of(g);
    while (b.degree(t) > 0) {
      Quotient monic = b.dividedBy(b.coefficient(t, b.degree(t)));
      b = remainder(a, monic);
      a = monic;
    }
    return !b.isZero();
  }

  private Quotient reduced(Quotient f) {
    return remainder(f, Quotient.of(factor));
  }

  private Quotient remainder(Quotient f, Quotient g) {
    int low = g.degree(t);
    Quotient rest = f;
    for (int top = rest.degree(t); top >= low; top = rest.degree(t)) {
      Limits.checkpoint();
      Quotient ratio = rest.coefficient(t, top).dividedBy(g.coefficient(t, low));
      rest = rest.minus(g.times(ratio.times(Quotient.of(Polynomial.monomial(t, top - low)))));
    }
    return rest;
  }
}
