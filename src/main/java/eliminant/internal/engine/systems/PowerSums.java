package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * The final equation of a function h, from the sums of its powers over the solutions.
 *
 * <p>If the equation is t^n + c₁·t^(n−1) + … + c_n, put H_k = h^k + c₁·h^(k−1) + … + c_k. Newton's
 * identities then read k·c_k = −Σ h·H_(k−1). We keep the linear forms g ↦ Σ g·H_k, which stay about
 * as short as the equation, where the sums of h^k themselves grow k times as long.
 *
 * <p>The letter t in the results must not be a parameter of the system or of h.
 */
final class PowerSums {
  private final ParametricRing ring;
  private final Multiplication h;
  private final Vector equation;
  private final List<Vector> forms = new ArrayList<>();

  PowerSums(ParametricRing ring, Multiplication h) {
    this.ring = ring;
    this.h = h;
    int degree = ring.dimension();
    VectorSum terms = new VectorSum().add(Vector.unit(degree));
    Vector timesH = new VectorSum().total();
    Vector coefficient = Vector.unit(0);
    for (int k = 1; k <= degree; k++) {
      Vector form = timesH.plus(coefficient.times(List.of(ring.traceForm())));
      forms.add(form);
      timesH = k < degree ? h.followedBy(form) : form.dot(h.rows().get(0));
      coefficient = new VectorSum().add(timesH.dot(Vector.unit(0))).over(Polynomial.of(-k));
      terms.add(coefficient.shifted(degree - k));
    }
    equation = terms.total();
  }

  /** The product ψ of t − h over the solutions. */
  Quotient finalEquation(Symbol t) {
    return equation.inPowersOf(t);
  }

  /** The product of −h over the solutions. */
  Quotient constantTerm() {
    return equation.first();
  }

  /** The polynomial Σ g·ψ(t)/(t − h) over the solutions; its coefficients are the Σ g·H_k. */
  Quotient weightedBy(Quotient g, Symbol t) {
    Vector element = ring.element(g);
    VectorSum terms = new VectorSum();
    for (int k = 0; k < forms.size(); k++) {
      terms.add(element.dot(forms.get(k)).shifted(forms.size() - 1 - k));
    }
    return terms.total().inPowersOf(t);
  }

  /**
   * Whether below(h)·x = above(h) at every solution, for two polynomials in t.
   *
   * <p>An element w vanishes at every solution exactly when Σ w·g = 0 for every g, since some g is
   * 1 at any chosen solution and 0 at the others.
   */
  boolean gives(Symbol x, Quotient above, Quotient below, Symbol t) {
    return ring.multiplication(x).followedBy(form(below, t)).plus(form(above, t).negate()).isZero();
  }

  /** The linear form g ↦ Σ g·f(h), by Horner's rule. */
  private Vector form(Quotient f, Symbol t) {
    Vector form = new VectorSum().total();
    for (int k = f.degree(t); k >= 0; k--) {
      Vector coefficient = ring.element(f.coefficient(t, k));
      form = h.followedBy(form).plus(coefficient.times(List.of(ring.traceForm())));
    }
    return form;
  }
}
