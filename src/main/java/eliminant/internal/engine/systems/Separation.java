package eliminant.internal.engine.systems;

import eliminant.algebra.Rational;
import eliminant.algebra.internal.Lifting;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Recurrences;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The plan for the weighted sums of a linear form, and the search for a form that separates. */
final class Separation implements Lifting.Plan {
  private final PolynomialSystem system;
  private final List<Rational> form;
  private final RingPattern pattern;
  private final long firstPrime;
  private final Krylov first;

  Separation(PolynomialSystem system, List<Rational> form, Field field) {
    this.system = system;
    this.form = form;
    pattern =
        RingPattern.withLast(
            field,
            system.polynomials(),
            system.unknowns(),
            LinearForms.of(form, system.unknowns()));
    firstPrime = field.modulus();
    first = krylov(field);
  }

  /**
   * The plan for the first candidate that gives distinct solutions distinct values.
   *
   * <p>Unless the first has as many values as there are solutions, a random form shows how many are
   * distinct. It also gives the unknowns as polynomials, in which candidates are cheap to try.
   */
  static Separation find(PolynomialSystem system, Field field) {
    int count = system.unknowns().size();
    FieldPolynomials polynomials = new FieldPolynomials(field);
    Separation plain = new Separation(system, LinearForms.candidate(0, count), field);
    int values = polynomials.squareFreePart(plain.first.minimalPolynomial()).length - 1;
    if (values == plain.pattern.dimension() || count == 1) {
      return plain;
    }
    Random random = new Random(-field.modulus());
    List<Rational> any =
        Stream.generate(() -> Rational.of(random.nextLong())).limit(count).toList();
    Krylov general = new Separation(system, any, field).first;
    long[] distinct = polynomials.squareFreePart(general.minimalPolynomial());
    if (values == distinct.length - 1) {
      return plain;
    }
    List<long[]> unknowns = general.unknownsTimes(new long[] {field.one()});
    for (int k = 1; ; k++) {
      List<Rational> form = LinearForms.candidate(k, count);
      long[] value = polynomials.remainder(combination(field, form, unknowns), distinct);
      long[] equation = new Recurrences(field).valuesAtRoots(value, distinct);
      if (polynomials.squareFreePart(equation).length == distinct.length) {
        return new Separation(system, form, field);
      }
    }
  }

  private static long[] combination(Field field, List<Rational> form, List<long[]> unknowns) {
    long[] sum = new long[unknowns.stream().mapToInt(x -> x.length).max().orElseThrow()];
    for (int v = 0; v < form.size(); v++) {
      long[] x = unknowns.get(v);
      field.subtractMultiple(sum, field.of(form.get(v).numerator().negate()), x, 0, x.length);
    }
    return FieldPolynomials.trimmed(sum);
  }

  private Krylov krylov(Field field) {
    return new Krylov(new ModularRing(pattern, field), system.unknowns());
  }

  List<Rational> form() {
    return form;
  }

  @Override
  public Object shape() {
    return List.of(form, pattern.shape());
  }

  /** One row, since the sums and ψ have much the same denominator; each takes an equal part. */
  @Override
  public List<long[]> image(Field field) {
    List<long[]> sums = (field.modulus() == firstPrime ? first : krylov(field)).weightedSums();
    int length = pattern.dimension() + 1;
    return List.of(
        sums.stream().flatMapToLong(sum -> Arrays.stream(Arrays.copyOf(sum, length))).toArray());
  }
}
