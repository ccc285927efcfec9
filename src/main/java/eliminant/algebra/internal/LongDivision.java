package eliminant.algebra.internal;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Long division in one letter, with the others in the coefficients. The coefficients of the
 * quotient are kept over one denominator, which grows only where a step does not divide exactly.
 */
public final class LongDivision {
  private final List<Polynomial> dividend;

  /** The first coefficient of the divisor, and the others negated. */
  private final Polynomial lead;

  private final List<Polynomial> negated;

  /** The coefficients found. The latest, which later steps need, are over the denominator. */
  private final List<Polynomial> found = new ArrayList<>();

  /** For each step, by what it multiplied the denominator. */
  private final List<Polynomial> scales = new ArrayList<>();

  private Polynomial denominator = Polynomial.ONE;

  /** Takes so many steps, on integer coefficients that are given in the order of division. */
  private LongDivision(List<Polynomial> dividend, List<Polynomial> divisor, int steps) {
    this.dividend = dividend;
    lead = divisor.get(0);
    negated = divisor.stream().skip(1).map(Polynomial::negate).toList();
    for (int k = 0; k < steps; k++) {
      Limits.checkpoint();
      Quotient next = Quotient.of(rest(k), lead);
      Polynomial scale = below(next);
      for (int i = Math.max(0, k - negated.size()); i < k; i++) {
        found.set(i, found.get(i).times(scale));
      }
      found.add(above(next));
      scales.add(scale);
      denominator = denominator.times(scale);
    }
  }

  private static Polynomial above(Quotient q) {
    return q.numerator().times(Rational.of(q.numerator().denominator()));
  }

  private static Polynomial below(Quotient q) {
    return q.denominator().times(Rational.of(q.numerator().denominator()));
  }

  /** The quotient of f by g, which are polynomials in x. */
  public static Quotient quotient(Quotient f, Quotient g, Symbol x) {
    LongDivision division = descending(f, g, x);
    return Quotient.of(
            Polynomial.fromCoefficients(reversed(division.numerators()), x), division.denominator)
        .times(Quotient.of(below(g), below(f)));
  }

  /** The remainder of f by g, which are polynomials in x. */
  public static Quotient remainder(Quotient f, Quotient g, Symbol x) {
    if (f.degree(x) < g.degree(x)) {
      return f;
    }
    LongDivision division = descending(f, g, x);
    List<Polynomial> rest =
        IntStream.range(division.found.size(), division.dividend.size())
            .mapToObj(division::rest)
            .toList();
    return Quotient.of(
        Polynomial.fromCoefficients(reversed(rest), x), division.denominator.times(below(f)));
  }

  /** The first terms of the power series of f/g, where x does not divide g. */
  static Quotient series(Polynomial f, Polynomial g, Symbol x, int terms) {
    Quotient dividend = Quotient.of(f);
    LongDivision division =
        new LongDivision(above(dividend).coefficients(x), g.coefficients(x), terms);
    return Quotient.of(
        Polynomial.fromCoefficients(division.numerators(), x),
        division.denominator.times(below(dividend)));
  }

  private static LongDivision descending(Quotient f, Quotient g, Symbol x) {
    int steps = f.degree(x) - g.degree(x) + 1;
    if (g.isZero()) {
      throw new AlgebraException("division by zero");
    }
    return new LongDivision(
        reversed(above(f).coefficients(x)), reversed(above(g).coefficients(x)), steps);
  }

  private static List<Polynomial> reversed(List<Polynomial> list) {
    List<Polynomial> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return reversed;
  }

  /** Coefficient k of what the steps so far leave of the dividend, times the denominator. */
  private Polynomial rest(int k) {
    List<Polynomial> left = new ArrayList<>(List.of(denominator));
    List<Polynomial> right =
        new ArrayList<>(List.of(k < dividend.size() ? dividend.get(k) : Polynomial.ZERO));
    for (int i = Math.max(0, k - negated.size()); i < found.size(); i++) {
      if (!negated.get(k - i - 1).isZero() && !found.get(i).isZero()) {
        left.add(negated.get(k - i - 1));
        right.add(found.get(i));
      }
    }
    return Polynomial.sumOfProducts(left, right);
  }

  /** All the coefficients found, over the denominator. */
  private List<Polynomial> numerators() {
    List<Polynomial> numerators = new ArrayList<>(found);
    Polynomial missed = Polynomial.ONE;
    for (int i = found.size() - negated.size() - 2; i >= 0; i--) {
      missed = missed.times(scales.get(i + negated.size() + 1));
      numerators.set(i, found.get(i).times(missed));
    }
    return numerators;
  }
}
