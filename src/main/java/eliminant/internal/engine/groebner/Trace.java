package eliminant.internal.engine.groebner;

import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The useful part of a run of {@link F4}, to be replayed modulo other primes: Traverso's trace. It
 * leaves out the search for pivots, and the rows that came to nothing.
 */
public final class Trace {
  /**
   * One matrix, and where each of its results has terms.
   *
   * @param first the position of its first result among all the polynomials
   */
  record Step(MacaulayMatrix matrix, boolean echelon, int first, List<int[]> places) {}

  private final List<Generator> generators;
  private final List<Step> steps = new ArrayList<>();
  private final List<List<Monomial>> monomials;
  private final List<Integer> course;
  private final long firstPrime;
  private final List<long[]> firstResults;

  Trace(
      List<Generator> generators,
      List<Step> all,
      List<List<Monomial>> monomials,
      Field field,
      List<long[]> results) {
    this.generators = generators;
    this.monomials = monomials;
    firstPrime = field.modulus();
    firstResults = results;
    course = all.stream().flatMap(step -> step.places().stream()).map(Arrays::hashCode).toList();
    BitSet needed = new BitSet();
    for (int k = all.size() - 1; k >= 0; k--) {
      Step step = all.get(k);
      if (!step.echelon()
          || !needed.get(step.first(), step.first() + step.places().size()).isEmpty()) {
        step.matrix().notePolynomials(needed);
        steps.add(step);
      }
    }
    Collections.reverse(steps);
  }

  /** The coefficients of the polynomial 1, and of each generator. */
  static List<long[]> start(Field field, List<Generator> generators) {
    List<long[]> polynomials = new ArrayList<>();
    polynomials.add(new long[] {field.one()});
    generators.forEach(generator -> polynomials.add(generator.coefficients(field)));
    return polynomials;
  }

  /** The monomials of each remainder, descending. */
  public List<List<Monomial>> monomials() {
    return monomials;
  }

  /** A value that is the same for all runs that took the same course, whatever their primes. */
  public Object shape() {
    return List.of(course, monomials);
  }

  /**
   * The coefficients of each remainder, which the caller must not write.
   *
   * @throws UnluckyPrime if a leading term is lost, or a term appears where the first run had none
   */
  public List<long[]> replay(Field field) {
    if (field.modulus() == firstPrime) {
      return firstResults;
    }
    List<long[]> polynomials = start(field, generators);
    for (Step step : steps) {
      polynomials.addAll(Collections.nCopies(step.first() - polynomials.size(), new long[0]));
      List<long[]> remainders = step.matrix().remainders(field, polynomials, new BitSet());
      List<long[]> rows = step.echelon() ? RowSpace.reduced(field, remainders) : remainders;
      UnluckyPrime.unless(rows.size() == step.places().size());
      for (int i = 0; i < rows.size(); i++) {
        long[] coefficients = extract(rows.get(i), step.places().get(i));
        UnluckyPrime.unless(isZero(rows.get(i)) && (!step.echelon() || coefficients[0] != 0));
        polynomials.add(coefficients);
      }
    }
    return List.copyOf(
        polynomials.subList(polynomials.size() - monomials.size(), polynomials.size()));
  }

  /** Moves the entries at these places out of the row. */
  static long[] extract(long[] row, int[] places) {
    long[] entries = new long[places.length];
    for (int i = 0; i < places.length; i++) {
      entries[i] = row[places[i]];
      row[places[i]] = 0;
    }
    return entries;
  }

  private static boolean isZero(long[] row) {
    long any = 0;
    for (long entry : row) {
      any |= entry;
    }
    return any == 0;
  }
}
