package eliminant.internal.quotient;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sums of g·h^k over the solutions, for one h and any g, and the symmetric functions that they
 * give. The letter t in the results must not be a parameter of the system or of h.
 *
 * @param <E> the kind of the numerators of the ring's vectors
 */
public final class PowerSums<E> {
  private final QuotientRing<E> ring;
  private final Domain<E> domain;

  /** The k-th takes g to the sum of g·h^k, for k up to the number of solutions. */
  private final List<Vector<E>> forms;

  PowerSums(QuotientRing<E> ring, Multiplication<E> h) {
    this.ring = ring;
    domain = ring.domain();
    forms = Stream.iterate(ring.traceForm(), h::followedBy).limit(ring.dimension() + 1L).toList();
  }

  /** The product of t − h over the solutions, by Newton's identities. */
  public Quotient finalEquation(Symbol t) {
    int degree = ring.dimension();
    Vector<E> sums = sums(Quotient.ONE, degree + 1);
    // The coefficients from the highest down, over their common denominator, which is the first.
    List<E> known = new ArrayList<>(List.of(domain.one()));
    for (int k = 1; k <= degree; k++) {
      Limits.checkpoint();
      E above = domain.of(Polynomial.ZERO);
      for (int i = 1; i <= k; i++) {
        above = domain.plus(above, domain.times(sums.at(i), known.get(k - i)));
      }
      E below = domain.times(domain.of(Polynomial.of(k)), sums.denominator());
      E common = domain.gcd(above, below);
      E scale = domain.dividedBy(below, common);
      known.replaceAll(coefficient -> domain.times(coefficient, scale));
      known.add(domain.negate(domain.dividedBy(above, common)));
    }
    VectorSum<E> equation = new VectorSum<>(domain);
    for (int k = 0; k <= degree; k++) {
      equation.add(known.get(k), Vector.unit(domain, degree - k));
    }
    return equation.over(known.get(0)).inPowersOf(t);
  }

  /**
   * The polynomial Σ g·R(t)/(t − h), over the solutions, for an R that vanishes at each value of h.
   *
   * <p>It is the polynomial part of R(t) times the series whose coefficient of t^(−k−1) is Σ g·h^k.
   */
  public Quotient weightedBy(Quotient g, Quotient equation, Symbol t) {
    Vector<E> coefficients = Vector.coefficients(domain, equation, t);
    Vector<E> sums = sums(g, coefficients.lastPlace());
    VectorSum<E> product = new VectorSum<>(domain);
    for (int k = 0; k < coefficients.lastPlace(); k++) {
      product.add(sums.at(k), coefficients.from(k + 1));
    }
    return product.over(sums.denominator()).inPowersOf(t);
  }

  /**
   * Whether below(h)·x = above(h) at every solution, for two polynomials in t whose degrees are at
   * most the number of solutions.
   *
   * <p>An element w vanishes at every solution exactly when Σ w·g = 0 for every g, since some g is
   * 1 at any chosen solution and 0 at the others.
   */
  public boolean gives(Symbol x, Quotient above, Quotient below, Symbol t) {
    Vector<E> right = Vector.coefficients(domain, above, t).times(forms);
    Vector<E> left = Vector.coefficients(domain, below, t).times(forms);
    return ring.multiplication(x).followedBy(left).plus(right.negate()).isZero();
  }

  /** The first sums of g·h^k, each at place k. */
  private Vector<E> sums(Quotient g, int count) {
    Vector<E> element = ring.element(g);
    VectorSum<E> sums = new VectorSum<>(domain);
    for (int k = 0; k < count; k++) {
      sums.add(element.dot(forms.get(k)).shifted(k));
    }
    return sums.total();
  }
}
