package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.F4;
import eliminant.internal.engine.groebner.Generator;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.Trace;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the rings of a numeric system share, modulo all lucky primes: a basis of monomials, its
 * border, and the trace that reduces part of that border.
 *
 * <p>Monomials are known by their positions: first the basis, then the border, each ascending.
 */
final class RingPattern {
  /** A monomial as an earlier one times an unknown. */
  record Origin(int earlier, int unknown) {}

  private final List<Symbol> unknowns;
  private final int dimension;
  private final List<Monomial> monomials;
  private final Map<Monomial, Integer> positions = new HashMap<>();
  private final int[][] products;
  private final Trace trace;

  /** The position of each monomial that the trace reduces, and then those of its remainder. */
  private final List<Integer> traced;

  private final List<int[]> places;

  /** Learns the pattern modulo one prime; refuses infinitely many solutions. */
  RingPattern(Field field, List<Polynomial> equations, List<Symbol> unknowns) {
    this.unknowns = unknowns;
    MonomialOrder order = MonomialOrder.byDegree(unknowns.size());
    F4 basis =
        new F4(
            field, equations.stream().map(f -> new Generator(f, unknowns, order)).toList(), order);
    monomials = new ArrayList<>(new Staircase(basis.leads(), unknowns.size()).monomials());
    dimension = monomials.size();
    monomials.forEach(monomial -> positions.put(monomial, positions.size()));
    List<List<Monomial>> multiples = new ArrayList<>();
    Set<Monomial> border = new TreeSet<>();
    for (int v = 0; v < unknowns.size(); v++) {
      Limits.checkpoint();
      int unknown = v;
      multiples.add(monomials.stream().map(monomial -> monomial.times(unknown)).toList());
      multiples.get(v).stream().filter(m -> !positions.containsKey(m)).forEach(border::add);
    }
    monomials.addAll(border);
    border.forEach(monomial -> positions.put(monomial, positions.size()));
    products = multiples.stream().map(this::positions).toArray(int[][]::new);
    // Most multiples by the last unknown are leading monomials, so its matrix costs little more.
    Set<Monomial> wanted = new TreeSet<>(basis.leads());
    wanted.addAll(multiples.get(unknowns.size() - 1));
    wanted.retainAll(border);
    trace = basis.trace(List.copyOf(wanted));
    traced = wanted.stream().map(this::position).toList();
    places = trace.monomials().stream().map(this::positions).toList();
  }

  /**
   * The same with one more unknown, the last, which stands for a linear polynomial in the others.
   */
  static RingPattern withLast(
      Field field, List<Polynomial> equations, List<Symbol> unknowns, Polynomial linear) {
    Symbol last = Symbol.fresh(unknowns);
    List<Polynomial> more = new ArrayList<>(equations);
    more.add(linear.minus(Polynomial.of(last)));
    List<Symbol> letters = new ArrayList<>(unknowns);
    letters.add(last);
    return new RingPattern(field, more, letters);
  }

  private int position(Monomial monomial) {
    return Objects.requireNonNull(positions.get(monomial));
  }

  private int[] positions(List<Monomial> some) {
    return some.stream().mapToInt(this::position).toArray();
  }

  List<Symbol> unknowns() {
    return unknowns;
  }

  /** The number of solutions, counted with multiplicity. */
  int dimension() {
    return dimension;
  }

  Object shape() {
    return List.of(monomials, trace.shape());
  }

  /** The position of each monomial of the basis times the unknown; callers must not write. */
  int[] products(int unknown) {
    return products[unknown];
  }

  /**
   * How a monomial comes from an earlier one of the basis, if it is in the basis itself, and else
   * from one of the border. It must be neither 1 nor a leading monomial.
   */
  Origin origin(int position) {
    Monomial monomial = monomials.get(position);
    for (int v = monomial.lastUnknown(); ; v--) {
      int earlier =
          monomial.exponent(v) > 0 ? positions.getOrDefault(monomial.dividedBy(v), -1) : -1;
      if (earlier >= (position < dimension ? 0 : dimension)) {
        return new Origin(earlier, v);
      }
    }
  }

  /** The remainder of each monomial of the border that the trace reduces; null for the others. */
  long[][] remainders(Field field) {
    long[][] remainders = new long[monomials.size()][];
    List<long[]> coefficients = trace.replay(field);
    for (int k = 0; k < traced.size(); k++) {
      int[] at = places.get(k);
      long[] dense = new long[at.length == 0 ? 0 : at[0] + 1];
      for (int i = 0; i < at.length; i++) {
        dense[at[i]] = coefficients.get(k)[i];
      }
      remainders[traced.get(k)] = dense;
    }
    return remainders;
  }
}
