package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ring of a system that may have parameters, in exact arithmetic with their polynomials. */
final class ParametricRing implements QuotientRing {
  private final List<Symbol> unknowns;
  private final List<Monomial> basis;
  private final List<Multiplication> byUnknown = new ArrayList<>();
  private final Vector traceForm;

  ParametricRing(PolynomialSystem system) {
    unknowns = system.unknowns();
    MonomialOrder order = MonomialOrder.byDegree(unknowns.size());
    List<Relation> equations =
        system.polynomials().stream().map(f -> Relation.of(f, unknowns, order)).toList();
    GroebnerBasis relations = new GroebnerBasis(equations, order);
    basis = relations.staircase().monomials();
    Set<Monomial> products = new HashSet<>(basis);
    for (int v = 0; v < unknowns.size(); v++) {
      products.addAll(basisTimes(v));
    }
    NormalForms forms = new NormalForms(relations.relations(), products, order);
    KnownFactors known =
        KnownFactors.of(products.stream().sorted().map(m -> forms.of(m).denominator()).toList());
    for (int v = 0; v < unknowns.size(); v++) {
      byUnknown.add(
          new Multiplication(basisTimes(v).stream().map(m -> forms.of(m).knowing(known)).toList()));
    }
    traceForm = sumOfDiagonal();
  }

  /** The number of solutions, counted with multiplicity. */
  int dimension() {
    return basis.size();
  }

  @Override
  public Quotient sum(Quotient h) {
    return element(h).dot(traceForm).first();
  }

  @Override
  public Quotient norm(Polynomial f) {
    if (f.isConstant()) {
      return Quotient.of(f).pow(dimension());
    }
    return powerSums(Quotient.of(f.negate())).constantTerm();
  }

  @Override
  public Quotient finalEquation(Quotient h, Symbol t) {
    return powerSums(h).finalEquation(t);
  }

  @Override
  public WeightedSums weightedSums(List<Rational> form, Symbol t) {
    return weightedSums(form, powerSums(Quotient.of(LinearForms.of(form, unknowns))), t);
  }

  private WeightedSums weightedSums(List<Rational> form, PowerSums sums, Symbol t) {
    return new WeightedSums(
        form,
        sums.finalEquation(t),
        unknowns.stream().map(x -> sums.weightedBy(Quotient.of(x), t)).toList());
  }

  /**
   * The sums for a form, if it separates the solutions: each unknown must equal its mean over those
   * that share a value.
   */
  Optional<WeightedSums> ifSeparating(List<Rational> form, Symbol t) {
    PowerSums sums = powerSums(Quotient.of(LinearForms.of(form, unknowns)));
    WeightedSums found = weightedSums(form, sums, t);
    Quotient derivative = found.psi().derivative(t);
    Quotient repeated = Quotient.of(found.psi().numerator().gcd(derivative.numerator()));
    if (repeated.degree(t) > 0) {
      Quotient below = derivative.dividedBy(repeated);
      for (int v = 0; v < form.size(); v++) {
        if (!sums.gives(unknowns.get(v), found.sums().get(v).dividedBy(repeated), below, t)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(found);
  }

  private PowerSums powerSums(Quotient h) {
    return new PowerSums(this, multiplication(element(h)));
  }

  @Override
  public InLastUnknown inLastUnknown() {
    Symbol y = unknowns.get(unknowns.size() - 1);
    List<Optional<Quotient>> found = inPowersOf(y);
    List<Quotient> others = new ArrayList<>();
    for (int v = 0; v < unknowns.size() - 1; v++) {
      Symbol x = unknowns.get(v);
      others.add(found.get(v).orElseThrow(() -> InLastUnknown.notPolynomial(x, y)));
    }
    return new InLastUnknown(new Residues(finalEquation(Quotient.of(y), y), y), others);
  }

  /**
   * Each unknown as a polynomial in one of them, of degree below the dimension, where it is one.
   */
  private List<Optional<Quotient>> inPowersOf(Symbol t) {
    List<Vector> powers =
        Stream.iterate(element(Quotient.ONE), multiplication(t)::times).limit(dimension()).toList();
    List<Vector> targets = unknowns.stream().map(x -> element(Quotient.of(x))).toList();
    return Echelon.solve(powers, targets).stream()
        .map(weights -> weights.map(found -> found.inPowersOf(t)))
        .toList();
  }

  /** The linear form that gives the sum of an element over the solutions. */
  Vector traceForm() {
    return traceForm;
  }

  Multiplication multiplication(Symbol unknown) {
    return byUnknown.get(unknowns.indexOf(unknown));
  }

  /** Each row is an earlier one times an unknown, as each monomial of the basis is. */
  private Multiplication multiplication(Vector element) {
    List<Vector> rows = new ArrayList<>();
    for (Monomial monomial : basis) {
      int v = monomial.lastUnknown();
      rows.add(v < 0 ? element : byUnknown.get(v).times(rows.get(parent(monomial))));
    }
    return new Multiplication(rows);
  }

  Vector element(Quotient h) {
    Vector above = element(h.numerator(), 0);
    if (Collections.disjoint(h.denominator().symbols(), unknowns)) {
      return new VectorSum().add(above).over(h.denominator());
    }
    List<Vector> multiples = multiplication(element(h.denominator(), 0)).rows();
    Vector inverse =
        Echelon.solve(multiples, List.of(element(Quotient.ONE)))
            .get(0)
            .orElseThrow(() -> QuotientRing.vanishes(h.denominator()));
    return multiplication(above).times(inverse);
  }

  /** By Horner's rule in each unknown from the given one on. */
  private Vector element(Polynomial f, int from) {
    VectorSum constant = new VectorSum();
    if (f.isZero() || basis.isEmpty()) {
      return constant.total();
    }
    if (from == unknowns.size()) {
      constant.add(f.times(Rational.of(f.denominator())), Vector.unit(0));
      return constant.over(Polynomial.of(f.denominator()));
    }
    List<Polynomial> parts = f.coefficients(unknowns.get(from));
    Vector value = element(parts.get(parts.size() - 1), from + 1);
    for (int k = parts.size() - 2; k >= 0; k--) {
      value = byUnknown.get(from).times(value).plus(element(parts.get(k), from + 1));
    }
    return value;
  }

  /**
   * The trace of multiplication by f is the sum, over the basis, of the coefficient of b in b·f.
   * Gathering the terms as Horner would takes one product for each b.
   */
  private Vector sumOfDiagonal() {
    List<VectorSum> sums = new ArrayList<>();
    basis.forEach(monomial -> sums.add(new VectorSum()));
    for (int i = basis.size() - 1; i >= 0; i--) {
      Vector form = sums.get(i).add(Vector.unit(i)).total();
      if (i == 0) {
        return form;
      }
      Monomial monomial = basis.get(i);
      sums.get(parent(monomial)).add(byUnknown.get(monomial.lastUnknown()).followedBy(form));
    }
    return new VectorSum().total();
  }

  /** The position of the monomial less one factor of its last unknown. */
  private int parent(Monomial monomial) {
    return Collections.binarySearch(basis, monomial.dividedBy(monomial.lastUnknown()));
  }

  private List<Monomial> basisTimes(int unknown) {
    return basis.stream().map(monomial -> monomial.times(unknown)).toList();
  }
}
