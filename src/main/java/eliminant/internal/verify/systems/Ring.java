package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.systems.JanetBasis.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The polynomials modulo a system, each as its coefficients on a basis of monomials.
 *
 * <p>The eigenvalues of multiplication by h are the values of h at the solutions, each as often as
 * the solution counts. So its characteristic polynomial misses no solution and invents none.
 */
final class Ring<E> {
  /** A monomial of the basis is an earlier one times an unknown. */
  private record Origin(int earlier, int unknown) {}

  private final Scalars<E> field;
  private final List<Symbol> unknowns;
  private final JanetBasis<E> rules;
  private final List<Powers> basis = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Powers, Integer> positions = new HashMap<>();

  Ring(Scalars<E> field, List<Quotient> equations, List<Symbol> unknowns) {
    this.field = field;
    this.unknowns = unknowns;
    rules =
        new JanetBasis<>(
            field, equations.stream().map(f -> terms(f.numerator())).toList(), unknowns.size());
    field.requireGeneral(
        rules.hasFinitelyManySolutions(), "the system has infinitely many solutions");
    include(new Powers(new int[unknowns.size()]), new Origin(0, 0));
    for (int i = 0; i < basis.size(); i++) {
      Limits.checkTerms((long) basis.size() * basis.size());
      for (int v = origins.get(i).unknown(); v < unknowns.size(); v++) {
        include(basis.get(i).step(v, 1), new Origin(i, v));
      }
    }
  }

  private void include(Powers monomial, Origin origin) {
    if (!rules.reaches(monomial)) {
      positions.put(monomial, basis.size());
      basis.add(monomial);
      origins.add(origin);
    }
  }

  Scalars<E> field() {
    return field;
  }

  /** The number of solutions, counted with multiplicity. */
  int dimension() {
    return basis.size();
  }

  List<E> element(Polynomial f) {
    return dense(rules.remainder(terms(f)));
  }

  /** The element that h stands for; rejects an h whose denominator vanishes at a solution. */
  List<E> element(Quotient h) {
    if (h.isPolynomial()) {
      return element(h.numerator());
    }
    if (Collections.disjoint(h.denominator().symbols(), unknowns)) {
      E scale = field.inverse(field.of(Quotient.of(h.denominator())));
      return element(h.numerator()).stream().map(entry -> field.times(entry, scale)).toList();
    }
    // The denominator b is a root of its characteristic polynomial c + b·q(b), so 1/b = −q(b)/c.
    List<List<E>> below = matrix(element(h.denominator()));
    List<E> polynomial = field.characteristic(below);
    field.requireGeneral(!field.isZero(polynomial.get(0)), "a denominator vanishes at a solution");
    Univariate<E> inverse =
        new Univariate<>(field, polynomial.subList(1, polynomial.size()))
            .times(field.negate(field.inverse(polynomial.get(0))));
    return times(inverse, below, element(h.numerator()));
  }

  /** The matrix of multiplication by an element: row i is its product with the i-th monomial. */
  List<List<E>> matrix(List<E> element) {
    List<List<Term<E>>> rows = new ArrayList<>();
    for (Origin origin : origins) {
      rows.add(
          rows.isEmpty()
              ? sparse(element)
              : rules.remainder(JanetBasis.times(rows.get(origin.earlier()), origin.unknown())));
    }
    return rows.stream().map(this::dense).toList();
  }

  List<List<E>> matrix(Symbol unknown) {
    return matrix(element(Polynomial.of(unknown)));
  }

  /** The product of t − h over the solutions, for the h whose matrix is given. */
  Univariate<E> characteristic(List<List<E>> matrix) {
    return new Univariate<>(field, field.characteristic(matrix));
  }

  /** The element times the one whose matrix is given. */
  List<E> times(List<List<E>> matrix, List<E> element) {
    List<E> product = zero();
    for (int i = 0; i < element.size(); i++) {
      addMultiple(product, element.get(i), matrix.get(i));
    }
    return product;
  }

  /** The element times f(h), for the h whose matrix is given, by Horner's rule. */
  List<E> times(Univariate<E> f, List<List<E>> matrix, List<E> element) {
    List<E> value = zero();
    for (int k = f.degree(); k >= 0; k--) {
      value = times(matrix, value);
      addMultiple(value, f.coefficient(k), element);
    }
    return value;
  }

  /** Adds a multiple of an element to a sum, in place. */
  void addMultiple(List<E> sum, E factor, List<E> element) {
    Limits.checkpoint();
    for (int j = 0; j < sum.size() && !field.isZero(factor); j++) {
      if (!field.isZero(element.get(j))) {
        sum.set(j, field.plus(sum.get(j), field.times(factor, element.get(j))));
      }
    }
  }

  /** A new list that holds the element 0. */
  List<E> zero() {
    return new ArrayList<>(Collections.nCopies(dimension(), field.zero()));
  }

  List<E> one() {
    return element(Polynomial.ONE);
  }

  /** The first powers of the h whose matrix is given, as many as the dimension. */
  List<List<E>> powers(List<List<E>> matrix) {
    List<List<E>> powers = new ArrayList<>();
    for (int k = 0; k < dimension(); k++) {
      powers.add(k == 0 ? one() : times(matrix, powers.get(k - 1)));
    }
    return powers;
  }

  /** Rejects a count of solutions that is not the dimension. */
  void requireCount(long count, String whose) {
    Rejection.unless(
        count == dimension(),
        whose + " " + count + ", but the system has " + dimension() + " with multiplicity");
  }

  private List<E> dense(List<Term<E>> remainder) {
    List<E> element = zero();
    for (Term<E> term : remainder) {
      element.set(Objects.requireNonNull(positions.get(term.powers())), term.coefficient());
    }
    return element;
  }

  private List<Term<E>> sparse(List<E> element) {
    List<Term<E>> terms = new ArrayList<>();
    for (int i = 0; i < element.size(); i++) {
      if (!field.isZero(element.get(i))) {
        terms.add(new Term<>(basis.get(i), element.get(i)));
      }
    }
    return terms;
  }

  private List<Term<E>> terms(Polynomial f) {
    List<Term<E>> terms = new ArrayList<>();
    split(f, 0, new Powers(new int[unknowns.size()]), terms);
    terms.sort(Comparator.comparing(Term<E>::powers).reversed());
    return terms;
  }

  private void split(Polynomial f, int unknown, Powers powers, List<Term<E>> terms) {
    if (unknown < unknowns.size()) {
      List<Polynomial> parts = f.coefficients(unknowns.get(unknown));
      for (int k = 0; k < parts.size(); k++) {
        split(parts.get(k), unknown + 1, powers.step(unknown, k), terms);
      }
    } else if (!f.isZero()) {
      E coefficient = field.of(Quotient.of(f));
      field.requireGeneral(!field.isZero(coefficient), "a coefficient vanishes");
      terms.add(new Term<>(powers, coefficient));
    }
  }
}
