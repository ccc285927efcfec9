package eliminant.internal.engine.groebner;

import eliminant.internal.engine.groebner.Preprocessing.Support;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A Gröbner basis modulo a prime, by Faugère's F4: all the pairs of the lowest degree are reduced
 * together, as the rows of one matrix. The useful rows are kept as a {@link Trace}.
 */
public final class F4 {
  private final Field field;
  private final List<Generator> generators;
  private final MonomialOrder order;
  private final Random random;
  private final long[] weights;
  private final CriticalPairs pairs;

  /** The polynomial 1, the generators, and then the members of the basis as they arrive. */
  private final List<Support> supports = new ArrayList<>();

  private final List<long[]> polynomials;
  private final int firstMember;
  private final List<Trace.Step> steps = new ArrayList<>();

  /** Completes the basis of the generators, which must have been made with the same order. */
  public F4(Field field, List<Generator> generators, MonomialOrder order) {
    this.field = field;
    this.generators = generators;
    this.order = order;
    random = new Random(field.modulus());
    weights = new long[order.unknowns()];
    for (int v = 0; v < weights.length; v++) {
      weights[v] = random.nextLong();
    }
    pairs = new CriticalPairs(order);
    polynomials = Trace.start(field, generators);
    firstMember = polynomials.size();
    addSupport(List.of(Monomial.one(weights.length)));
    generators.forEach(generator -> addSupport(generator.monomials()));
    List<Support> waiting = new ArrayList<>(supports.subList(1, firstMember));
    waiting.sort(Comparator.comparingLong(this::degree));
    while (!waiting.isEmpty() || pairs.lowestDegree() < Long.MAX_VALUE) {
      long next = waiting.isEmpty() ? Long.MAX_VALUE : degree(waiting.get(0));
      complete(Math.min(next, pairs.lowestDegree()), waiting);
    }
  }

  /** The leading monomials of the reduced basis, ascending; just 1 if there is no solution. */
  public List<Monomial> leads() {
    return pairs.minimal().stream().map(pairs::lead).sorted(order).toList();
  }

  /**
   * The way to the remainders of these monomials, modulo any prime. A leading monomial less its
   * remainder is a member of the reduced basis.
   */
  public Trace trace(List<Monomial> wanted) {
    Preprocessing rows = preprocessing();
    wanted.forEach(monomial -> rows.add(supports.get(0), monomial));
    Preprocessing.Result last = rows.finish();
    List<long[]> remainders = new ArrayList<>();
    Trace.Step step = run(last.matrix(), /* echelon= */ false, remainders);
    List<Trace.Step> all = new ArrayList<>(steps);
    all.add(step);
    return new Trace(
        generators,
        all,
        step.places().stream().map(places -> monomials(places, last)).toList(),
        field,
        remainders);
  }

  private long degree(Support polynomial) {
    return polynomial.monomials().stream().mapToLong(order::degree).max().orElseThrow();
  }

  private void complete(long degree, List<Support> waiting) {
    Preprocessing rows = preprocessing();
    while (!waiting.isEmpty() && degree(waiting.get(0)) == degree) {
      Support generator = waiting.remove(0);
      rows.add(generator, generator.lead());
    }
    // The first independent rows are kept, and those with small leads need the fewest pivots.
    List<CriticalPairs.Multiple> halves = new ArrayList<>(pairs.take(degree));
    halves.sort(Comparator.comparing(CriticalPairs.Multiple::lead, order));
    for (CriticalPairs.Multiple half : halves) {
      Support member = supports.get(firstMember + half.member());
      if (Objects.requireNonNull(rows.divisor(half.lead())).polynomial() != member.polynomial()) {
        rows.add(member, half.lead());
      }
    }
    Preprocessing.Result found = rows.finish();
    MacaulayMatrix useful = found.matrix().withIndependentRows(field, polynomials, random);
    Trace.Step step = run(useful, /* echelon= */ true, polynomials);
    steps.add(step);
    // Largest first, so that a new leading monomial is never a multiple of an earlier one.
    for (int[] places : step.places()) {
      pairs.add(addSupport(monomials(places, found)).lead(), degree);
    }
  }

  /** Reduces the rows, appends their coefficients to the results, and tells how it went. */
  private Trace.Step run(MacaulayMatrix matrix, boolean echelon, List<long[]> results) {
    BitSet used = new BitSet();
    List<long[]> remainders = matrix.remainders(field, polynomials, used);
    List<int[]> places = new ArrayList<>();
    int first = polynomials.size();
    for (long[] row : echelon ? RowSpace.reduced(field, remainders) : remainders) {
      int[] occupied = IntStream.range(0, row.length).filter(c -> row[c] != 0).toArray();
      places.add(occupied);
      results.add(Trace.extract(row, occupied));
    }
    return new Trace.Step(matrix.withPivots(used), echelon, first, places);
  }

  private static List<Monomial> monomials(int[] places, Preprocessing.Result matrix) {
    return IntStream.of(places).mapToObj(matrix.free()::get).toList();
  }

  private Preprocessing preprocessing() {
    List<Support> divisors = new ArrayList<>();
    pairs.minimal().forEach(member -> divisors.add(supports.get(firstMember + member)));
    return new Preprocessing(weights, order, divisors);
  }

  private Support addSupport(List<Monomial> monomials) {
    long[] keys = monomials.stream().mapToLong(monomial -> monomial.weight(weights)).toArray();
    Support support = new Support(supports.size(), monomials, keys);
    supports.add(support);
    return support;
  }
}
