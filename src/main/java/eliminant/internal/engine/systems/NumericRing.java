package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.algebra.internal.Lifting;
import eliminant.algebra.internal.Lifting.Fractions;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The ring of a system without parameters. All the work is done modulo primes, and only the answers
 * are lifted to the rationals. Letters in a function h are interpolated.
 */
final class NumericRing implements QuotientRing {
  /** Past this many coefficients, a result in several letters fills little of its grid. */
  private static final double MOST_COEFFICIENTS = 500_000;

  private record Plan(RingPattern pattern, Function<ModularRing, List<long[]>> rows)
      implements Lifting.Plan {
    @Override
    public Object shape() {
      return pattern.shape();
    }

    @Override
    public List<long[]> image(Field field) {
      return rows.apply(new ModularRing(pattern, field));
    }
  }

  private final PolynomialSystem system;
  private final List<Symbol> unknowns;

  /** A guess at the word products that one prime takes, from Bézout's number. */
  private final double cost;

  NumericRing(PolynomialSystem system) {
    this.system = system;
    unknowns = system.unknowns();
    double bezout =
        system.polynomials().stream()
            .mapToDouble(f -> Math.max(1, f.degree(unknowns)))
            .reduce(1, (a, b) -> a * b);
    cost = bezout * bezout * (bezout + 10 * unknowns.size());
  }

  @Override
  public Quotient sum(Quotient h) {
    Symbol unused = Symbol.fresh(h.symbols());
    return interpolated(
            h,
            1,
            unused,
            (ring, value) -> new long[] {ring.field().dot(value, ring.traceForm(), value.length)})
        .orElseGet(() -> new ParametricRing(system).sum(h));
  }

  @Override
  public Quotient norm(Polynomial f) {
    Symbol unused = Symbol.fresh(f.symbols());
    return fromFinalEquation(Quotient.of(f.negate()), unused, psi -> new long[] {psi[0]})
        .orElseGet(() -> new ParametricRing(system).norm(f));
  }

  @Override
  public Quotient finalEquation(Quotient h, Symbol t) {
    return fromFinalEquation(h, t, psi -> psi)
        .orElseGet(() -> new ParametricRing(system).finalEquation(h, t));
  }

  private Optional<Quotient> fromFinalEquation(Quotient h, Symbol t, UnaryOperator<long[]> part) {
    boolean numeric = unknowns.containsAll(h.symbols());
    if (numeric && h.isPolynomial() && h.numerator().degree(unknowns) <= 1) {
      List<Fractions> rows =
          lift(
              h,
              field -> RingPattern.withLast(field, system.polynomials(), unknowns, h.numerator()),
              ring -> List.of(part.apply(new Krylov(ring, List.of()).weightedSums().get(0))));
      return Optional.of(Quotient.of(rows.get(0).in(t)));
    }
    return interpolated(
        h,
        numeric ? 1 : dimension(),
        t,
        (ring, value) -> part.apply(ring.finalEquation(ring.by(value))));
  }

  /**
   * The polynomial in t whose coefficients a function of the element h gives, unless the other
   * letters of h are too many, or are in its denominator.
   *
   * @param degree the degree of that function
   */
  private Optional<Quotient> interpolated(
      Quotient h, int degree, Symbol t, BiFunction<ModularRing, long[], long[]> function) {
    List<Symbol> letters = PolynomialSystem.lettersBesides(unknowns, List.of(h));
    List<Integer> sides = letters.stream().map(a -> degree * h.numerator().degree(a) + 1).toList();
    double size = sides.stream().mapToDouble(side -> side).reduce(degree + 1, (a, b) -> a * b);
    if (size > MOST_COEFFICIENTS
        || sides.stream().anyMatch(side -> side > 100 * degree + 1)
        || !unknowns.containsAll(h.denominator().symbols())) {
      return Optional.empty();
    }
    Grid grid = new Grid(letters, sides);
    List<Fractions> rows =
        lift(
            h,
            this::pattern,
            ring ->
                List.of(
                    grid.interpolate(
                        ring.field(), at -> function.apply(ring, ring.element(h, at)))));
    return Optional.of(Quotient.of(grid.polynomial(rows.get(0), t)));
  }

  private int dimension() {
    return lift(
            Quotient.ONE,
            this::pattern,
            ring -> List.of(new long[] {ring.field().of(ring.dimension())}))
        .get(0)
        .numerators()
        .get(0)
        .intValue();
  }

  @Override
  public WeightedSums weightedSums(List<Rational> form, Symbol t) {
    return weightedSums(field -> new Separation(system, form, field), t);
  }

  /** The sums for the first {@link LinearForms#candidate} that separates the solutions. */
  WeightedSums separated(Symbol t) {
    return weightedSums(field -> Separation.find(system, field), t);
  }

  private WeightedSums weightedSums(Function<Field, Separation> planner, Symbol t) {
    Lifting.Result<Separation> lifted = Lifting.of(system.polynomials(), cost, planner);
    List<BigInteger> row = lifted.rows().get(0).numerators();
    int length = row.size() / (unknowns.size() + 1);
    List<Quotient> parts = new ArrayList<>();
    for (int from = 0; from < row.size(); from += length) {
      parts.add(Quotient.of(new IntegerPolynomial(row.subList(from, from + length)).in(t)));
    }
    Quotient psi = parts.remove(unknowns.size());
    return new WeightedSums(lifted.plan().form(), psi, parts);
  }

  @Override
  public InLastUnknown inLastUnknown() {
    Symbol y = system.last();
    List<Quotient> parts =
        lift(Quotient.ONE, this::pattern, this::inLastUnknown).stream()
            .map(row -> Quotient.of(row.in(y)))
            .toList();
    return new InLastUnknown(new Residues(parts.get(0), y), parts.subList(1, parts.size()));
  }

  /** The final equation, and then the other unknowns. */
  private List<long[]> inLastUnknown(ModularRing ring) {
    List<Symbol> others = unknowns.subList(0, unknowns.size() - 1);
    Krylov krylov = new Krylov(ring, others);
    List<long[]> rows = new ArrayList<>(krylov.unknownsTimes(new long[] {ring.field().one()}));
    for (int v = 0; v < others.size() && !krylov.generates(); v++) {
      long[] value = FieldPolynomials.trimmed(ring.byLast().times(rows.get(v), ring.one()));
      if (!Arrays.equals(value, ring.unknown(others.get(v)))) {
        throw InLastUnknown.notPolynomial(others.get(v), system.last());
      }
    }
    rows.add(0, krylov.minimalPolynomial());
    return rows;
  }

  private RingPattern pattern(Field field) {
    return new RingPattern(field, system.polynomials(), unknowns);
  }

  private List<Fractions> lift(
      Quotient h, Function<Field, RingPattern> pattern, Function<ModularRing, List<long[]>> rows) {
    List<Polynomial> input = new ArrayList<>(system.polynomials());
    input.addAll(List.of(h.numerator(), h.denominator()));
    return Lifting.of(input, cost, field -> new Plan(pattern.apply(field), rows)).rows();
  }
}
