package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.ideals.Buchberger;
import eliminant.internal.verify.ideals.MonomialIndex;
import eliminant.internal.verify.ideals.OrderedRing;
import eliminant.internal.verify.ideals.Sparse;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The polynomials modulo a system, each as its coefficients on a basis of monomials.
 *
 * <p>The eigenvalues of multiplication by h are the values of h at the solutions, each as often as
 * the solution counts. So its characteristic polynomial misses no solution and invents none.
 */
final class Ring {
  /** A monomial of the basis is an earlier one times an unknown. */
  private record Origin(int earlier, int unknown) {}

  /** No result has more, and the matrices of many more would not fit in memory. */
  private static final int MOST_SOLUTIONS = 2500;

  private final Scalars field;
  private final List<Symbol> unknowns;
  private final OrderedRing ring;
  private final Buchberger rules;
  private final List<Integer> basis = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Integer, Integer> positions = new HashMap<>();

  Ring(Scalars field, List<Polynomial> equations, List<Symbol> unknowns) {
    this.field = field;
    this.unknowns = unknowns;
    ring = new OrderedRing(field, unknowns);
    rules = ring.basis(equations);
    MonomialIndex index = ring.index();
    for (int v = 0; v < unknowns.size(); v++) {
      int unknown = v;
      field.requireGeneral(
          rules.leads().stream().anyMatch(m -> index.exponent(m, unknown) == index.degree(m)),
          "the system has infinitely many solutions");
    }
    include(index.of(v -> 0), new Origin(0, 0));
    for (int i = 0; i < basis.size(); i++) {
      Limits.checkpoint();
      Rejection.unless(
          basis.size() <= MOST_SOLUTIONS, "the system has too many solutions to check");
      for (int v = origins.get(i).unknown(); v < unknowns.size(); v++) {
        include(index.times(basis.get(i), v), new Origin(i, v));
      }
    }
  }

  private void include(int monomial, Origin origin) {
    if (!rules.reaches(monomial)) {
      positions.put(monomial, basis.size());
      basis.add(monomial);
      origins.add(origin);
    }
  }

  Scalars field() {
    return field;
  }

  /** The number of solutions, counted with multiplicity. */
  int dimension() {
    return basis.size();
  }

  long[] element(Polynomial f) {
    return dense(rules.remainder(ring.of(f)));
  }

  /** The element that h stands for; rejects an h whose denominator vanishes at a solution. */
  long[] element(Quotient h) {
    if (h.isPolynomial()) {
      return element(h.numerator());
    }
    if (Collections.disjoint(h.denominator().symbols(), unknowns)) {
      long scale = field.inverse(field.of(Quotient.of(h.denominator())));
      return Arrays.stream(element(h.numerator()))
          .map(entry -> field.times(entry, scale))
          .toArray();
    }
    // The denominator b is a root of its characteristic polynomial c + b·q(b), so 1/b = −q(b)/c.
    long[][] below = matrix(element(h.denominator()));
    long[] polynomial = field.characteristic(below);
    field.requireGeneral(polynomial[0] != 0, "a denominator vanishes at a solution");
    Univariate inverse =
        new Univariate(field, Arrays.copyOfRange(polynomial, 1, polynomial.length))
            .times(field.negate(field.inverse(polynomial[0])));
    return times(inverse, below, element(h.numerator()));
  }

  /** The matrix of multiplication by an element: row i is its product with the i-th monomial. */
  long[][] matrix(long[] element) {
    List<Sparse> rows = new ArrayList<>();
    for (Origin origin : origins) {
      rows.add(
          rows.isEmpty()
              ? sparse(element)
              : rules.remainder(ring.times(rows.get(origin.earlier()), origin.unknown())));
    }
    return rows.stream().map(this::dense).toArray(long[][]::new);
  }

  long[][] matrix(Symbol unknown) {
    return matrix(element(Polynomial.of(unknown)));
  }

  /** The product of t − h over the solutions, for the h whose matrix is given. */
  Univariate characteristic(long[][] matrix) {
    return new Univariate(field, field.characteristic(matrix));
  }

  /** The element times the one whose matrix is given. */
  long[] times(long[][] matrix, long[] element) {
    long[] product = zero();
    for (int i = 0; i < element.length; i++) {
      addMultiple(product, element[i], matrix[i]);
    }
    return product;
  }

  /** The element times f(h), for the h whose matrix is given, by Horner's rule. */
  long[] times(Univariate f, long[][] matrix, long[] element) {
    long[] value = zero();
    for (int k = f.degree(); k >= 0; k--) {
      value = times(matrix, value);
      addMultiple(value, f.coefficient(k), element);
    }
    return value;
  }

  /** Adds a multiple of an element to a sum, in place. */
  void addMultiple(long[] sum, long factor, long[] element) {
    Limits.checkpoint();
    if (factor != 0) {
      field.addMultiple(sum, factor, element);
    }
  }

  private long[] zero() {
    return new long[dimension()];
  }

  long[] one() {
    return element(Polynomial.ONE);
  }

  /** The first powers of the h whose matrix is given, as many as the dimension. */
  long[][] powers(long[][] matrix) {
    long[][] powers = new long[dimension()][];
    for (int k = 0; k < powers.length; k++) {
      powers[k] = k == 0 ? one() : times(matrix, powers[k - 1]);
    }
    return powers;
  }

  /** Rejects a count of solutions that is not the dimension. */
  void requireCount(long count, String whose) {
    Rejection.unless(
        count == dimension(),
        whose + " " + count + ", but the system has " + dimension() + " with multiplicity");
  }

  private long[] dense(Sparse remainder) {
    long[] element = zero();
    for (int i = 0; i < remainder.monomials().length; i++) {
      element[Objects.requireNonNull(positions.get(remainder.monomials()[i]))] =
          remainder.coefficients()[i];
    }
    return element;
  }

  private Sparse sparse(long[] element) {
    Map<Integer, Long> terms = new HashMap<>();
    IntStream.range(0, element.length)
        .filter(i -> element[i] != 0)
        .forEach(i -> terms.put(basis.get(i), element[i]));
    return ring.of(terms);
  }
}
