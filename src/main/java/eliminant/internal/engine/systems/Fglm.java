package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.Lifting;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.RationalBasis;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The reduced basis in any order, for numeric equations with finitely many solutions, by the method
 * of Faugère, Gianni, Lazard and Mora. The monomials are taken in ascending order, and one whose
 * remainder depends on those of the earlier ones leads a member.
 */
final class Fglm {
  /** A monomial as an unknown times an earlier one, given by its remainder. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Product(int unknown, long[] earlier) {}

  private record Members(RingPattern pattern, MonomialOrder order, Fglm first)
      implements Lifting.Plan {
    @Override
    public List<long[]> image(Field field) {
      Fglm run = field.modulus() == first.field.modulus() ? first : new Fglm(pattern, order, field);
      UnluckyPrime.unless(run.leads.equals(first.leads));
      return run.tails;
    }
  }

  private final Field field;
  private final int dimension;
  private final List<Monomial> standard = new ArrayList<>();
  private final List<Monomial> leads = new ArrayList<>();

  /** For each leading monomial, the combination of the standard ones that it equals. */
  private final List<long[]> tails = new ArrayList<>();

  /**
   * Each is a remainder with a 1 at its pivot, and then the combination that has that remainder.
   */
  private final List<long[]> rows = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();

  /** The monic members, ascending, for equations that have a solution. */
  static List<Polynomial> basis(
      List<Polynomial> equations, List<Symbol> unknowns, MonomialOrder order) {
    Lifting.Result<Members> lifted =
        Lifting.plannedOnce(
            equations,
            Double.POSITIVE_INFINITY,
            field -> {
              RingPattern pattern = new RingPattern(field, equations, unknowns);
              return new Members(pattern, order, new Fglm(pattern, order, field));
            });
    Fglm first = lifted.plan().first();
    return IntStream.range(0, first.leads.size())
        .mapToObj(
            k ->
                RationalBasis.member(
                    first.leads.get(k), first.standard, lifted.rows().get(k), unknowns))
        .toList();
  }

  private Fglm(RingPattern pattern, MonomialOrder order, Field field) {
    this.field = field;
    dimension = pattern.dimension();
    ModularRing ring = new ModularRing(pattern, field);
    if (!fromLastUnknown(ring, pattern.unknowns(), order)) {
      walk(ring, order);
    }
  }

  /**
   * Tries the usual shape of a basis in lex, which is found far more quickly: the equation of the
   * last unknown, and each of the others as a polynomial in it.
   */
  private boolean fromLastUnknown(ModularRing ring, List<Symbol> unknowns, MonomialOrder order) {
    int last = unknowns.size() - 1;
    IntFunction<Monomial> power = k -> new Monomial(last + 1, v -> v == last ? k : 0);
    TreeMap<Monomial, Symbol> others = new TreeMap<>(order);
    IntStream.range(0, last).forEach(v -> others.put(power.apply(0).times(v), unknowns.get(v)));
    if (!others.headMap(power.apply(dimension)).isEmpty()) {
      return false;
    }
    Krylov krylov = new Krylov(ring, List.copyOf(others.values()));
    if (!krylov.generates()) {
      return false;
    }
    IntStream.range(0, dimension).mapToObj(power).forEach(standard::add);
    leads.add(power.apply(dimension));
    leads.addAll(others.keySet());
    tails.add(Arrays.stream(krylov.minimalPolynomial(), 0, dimension).map(field::negate).toArray());
    krylov.unknownsTimes(ring.one()).forEach(tail -> tails.add(Arrays.copyOf(tail, dimension)));
    return true;
  }

  private void walk(ModularRing ring, MonomialOrder order) {
    int last = order.unknowns() - 1;
    Monomial one = Monomial.one(last + 1);
    isStandard(one, ring.one());
    TreeMap<Monomial, Product> next = new TreeMap<>(order);
    IntStream.rangeClosed(0, last).forEach(v -> next.put(one.times(v), new Product(v, ring.one())));
    while (!next.isEmpty()) {
      Monomial monomial = next.firstKey();
      Product product = Objects.requireNonNull(next.remove(monomial));
      if (monomial.isMultipleOfAny(leads)) {
        continue;
      }
      long[] remainder = ring.by(product.unknown()).times(product.earlier());
      if (isStandard(monomial, remainder)) {
        IntStream.rangeClosed(0, last)
            .forEach(w -> next.putIfAbsent(monomial.times(w), new Product(w, remainder)));
      }
    }
  }

  /** Files the monomial as standard or as leading, by its remainder, and tells which. */
  private boolean isStandard(Monomial monomial, long[] remainder) {
    Limits.checkpoint();
    int count = standard.size();
    long[] row = Arrays.copyOf(remainder, dimension + count + 1);
    for (int k = 0; k < count; k++) {
      int pivot = pivots.get(k);
      if (row[pivot] != 0) {
        field.subtractMultiple(row, row[pivot], rows.get(k), pivot, dimension + k + 1);
      }
    }
    row[dimension + count] = field.one();
    int pivot = 0;
    while (row[pivot] == 0) {
      pivot++;
    }
    if (pivot >= dimension) {
      long[] tail = Arrays.copyOfRange(row, dimension, dimension + count);
      field.scale(tail, field.negate(field.one()));
      leads.add(monomial);
      tails.add(tail);
      return false;
    }
    field.scale(row, field.inverse(row[pivot]));
    standard.add(monomial);
    rows.add(row);
    pivots.add(pivot);
    return true;
  }
}
