package eliminant.internal.engine.roots;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.algebra.internal.Lifting;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Recurrences;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The values that each unknown takes in a family of solutions, as the roots of a polynomial. */
final class FinalEquations {
  private FinalEquations() {}

  /** For each unknown, the primitive polynomial that has each of its values as a simple root. */
  static List<IntegerPolynomial> of(Family family) {
    List<Polynomial> input = new ArrayList<>(List.of(family.equation(), family.denominator()));
    input.addAll(family.numerators());
    List<Function<Field, long[]>> images = input.stream().map(IntegerPolynomial::images).toList();
    IntegerPolynomial equation = IntegerPolynomial.of(family.equation());
    double cost = 2 * Math.pow(equation.degree(), 2.5) * input.size();
    Lifting.Plan plan = field -> image(field, images.stream().map(f -> f.apply(field)).toList());
    return Lifting.of(input, cost, field -> plan).rows().stream()
        .map(row -> primitive(row.numerators()))
        .toList();
  }

  private static List<long[]> image(Field field, List<long[]> input) {
    FieldPolynomials polynomials = new FieldPolynomials(field);
    long[] equation = polynomials.monic(input.get(0));
    Optional<long[]> inverse = polynomials.inverse(input.get(1), equation);
    UnluckyPrime.unless(inverse.isPresent());
    // The family's own leading coefficient clears most denominators, which halves the primes.
    long leading = input.get(0)[equation.length - 1];
    List<long[]> rows = new ArrayList<>();
    for (long[] numerator : input.subList(2, input.size())) {
      long[] unknown = polynomials.timesModulo(numerator, inverse.orElseThrow(), equation);
      long[] values = new Recurrences(field).valuesAtRoots(unknown, equation);
      rows.add(polynomials.times(polynomials.squareFreePart(values), leading));
    }
    return rows;
  }

  private static IntegerPolynomial primitive(List<BigInteger> coefficients) {
    BigInteger content = coefficients.stream().reduce(BigInteger.ZERO, Integers::gcd);
    return new IntegerPolynomial(coefficients.stream().map(c -> c.divide(content)).toList());
  }
}
