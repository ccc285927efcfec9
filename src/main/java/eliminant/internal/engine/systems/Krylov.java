package eliminant.internal.engine.systems;

import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Recurrences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * What the powers of the last unknown t show of a ring, by Wiedemann's method.
 *
 * <p>A random linear form takes the powers of t to a sequence, whose recurrence is the minimal
 * polynomial of t. It takes their multiples by an unknown to another with the same recurrence. If
 * that unknown is a polynomial in t, it is the quotient of the numerators of the two sequences.
 */
final class Krylov {
  private final ModularRing ring;
  private final FieldPolynomials polynomials;
  private final Recurrences recurrences;

  /** The element 1, and then the unknowns that were asked about. */
  private final long[][] elements;

  private final long[][] sequences;
  private final long[] minimal;

  Krylov(ModularRing ring, List<Symbol> unknowns) {
    this.ring = ring;
    Field field = ring.field();
    polynomials = new FieldPolynomials(field);
    recurrences = new Recurrences(field);
    elements =
        Stream.concat(Stream.of(ring.one()), unknowns.stream().map(ring::unknown))
            .toArray(long[][]::new);
    Random random = new Random(field.modulus());
    long[] form = new long[ring.dimension()];
    Arrays.setAll(form, i -> field.of(random.nextLong()));
    sequences = ring.byLast().sequences(form, elements, 2 * form.length);
    minimal = recurrences.minimalPolynomial(sequences[0]);
  }

  long[] minimalPolynomial() {
    return minimal;
  }

  /** Whether every element is a polynomial in t; the minimal polynomial is then the final one. */
  boolean generates() {
    return minimal.length - 1 == ring.dimension();
  }

  /** Each unknown times a polynomial in t, as a polynomial in t, if the unknown is one. */
  List<long[]> unknownsTimes(long[] factor) {
    // The recurrence is the least, so the numerator has no root in common with it.
    long[] inverse =
        polynomials.inverse(recurrences.numerator(sequences[0], minimal), minimal).orElseThrow();
    long[] scale = polynomials.timesModulo(factor, inverse, minimal);
    return Stream.of(sequences)
        .skip(1)
        .map(
            terms -> polynomials.timesModulo(recurrences.numerator(terms, minimal), scale, minimal))
        .toList();
  }

  /** For each unknown x the sum of x·ψ(t)/(t − its value) over the solutions, and then ψ itself. */
  List<long[]> weightedSums() {
    List<long[]> sums = new ArrayList<>();
    if (generates()) {
      sums.addAll(
          elements.length == 1 ? List.of() : unknownsTimes(polynomials.derivative(minimal)));
      sums.add(minimal);
    } else {
      long[][] powerSums =
          ring.byLast().sequences(ring.traceForm(), elements, ring.dimension() + 1);
      long[] psi = recurrences.fromPowerSums(powerSums[0]);
      Stream.of(powerSums).skip(1).forEach(terms -> sums.add(recurrences.numerator(terms, psi)));
      sums.add(psi);
    }
    return sums;
  }
}
