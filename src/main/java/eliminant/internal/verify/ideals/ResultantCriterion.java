package eliminant.internal.verify.ideals;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.MacaulayQuotient;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.scalars.SampledScalars;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * Shows without a Gröbner basis that one polynomial r is all that remains of n + 1 equations in n
 * unknowns.
 *
 * <p>Their resultant follows from them. Where it vanishes they have a common zero, which is finite
 * unless the resultants of the highest terms of every n of them vanish too. So if it shares no
 * factor with all of those, whatever follows from the equations vanishes wherever the resultant
 * does; and if the resultant is square-free, that makes it a factor. Both are tested on a line.
 */
final class ResultantCriterion {
  static final String METHOD =
      "is a resultant with no extraneous factor: it is square-free, no factor comes from solutions"
          + " at infinity, and up to a number it equals Macaulay's quotient of determinants";

  /** Above this order, Macaulay's matrix is slower than a basis of sparse equations. */
  private static final int LARGEST_ORDER = 250;

  private ResultantCriterion() {}

  /** Whether the criterion applies and holds; false says nothing against the claim. */
  static boolean holds(List<Polynomial> equations, List<Symbol> unknowns, Polynomial r) {
    List<Polynomial> system =
        unknowns.size() == 1 ? divided(equations, unknowns.get(0)) : equations;
    // The order is the number of monomials of degree 1 + Σ(d − 1) in n + 1 letters.
    double degree = 1 + system.stream().mapToDouble(f -> f.degree(unknowns) - 1).sum();
    double order = 1;
    for (int i = 1; i <= unknowns.size(); i++) {
      order = order * (degree + i) / i;
    }
    if (r.isConstant()
        || order > LARGEST_ORDER
        || system.stream().anyMatch(f -> f.degree(unknowns) < 1)) {
      return false;
    }
    MacaulayQuotient matrix =
        MacaulayQuotient.of(system.stream().map(Quotient::of).toList(), unknowns);
    try {
      Sample.test(List.of(system, unknowns, r), sample -> test(matrix, system.size(), r, sample));
      return true;
    } catch (Rejection doesNotApply) {
      return false;
    }
  }

  /**
   * Steps of division keep the ideal. They part the leading coefficients of f and its derivative.
   */
  private static List<Polynomial> divided(List<Polynomial> pair, Symbol x) {
    int higher = pair.get(0).degree(x) < pair.get(1).degree(x) ? 1 : 0;
    Polynomial f = pair.get(higher);
    Polynomial g = pair.get(1 - higher);
    if (g.degree(x) < 1 || g.coefficient(x, g.degree(x)).isConstant()) {
      return pair;
    }
    Polynomial shifted = g.times(Polynomial.monomial(x, f.degree(x) - g.degree(x)));
    return f.coefficient(x, f.degree(x))
        .dividedBy(g.coefficient(x, g.degree(x)))
        .map(ratio -> divided(List.of(f.minus(shifted.times(ratio)), g), x))
        .orElse(pair);
  }

  private static void test(MacaulayQuotient matrix, int count, Polynomial r, Sample sample) {
    Sample next = sample.along(1);
    Rejection.unless(
        sample.divide(sample.of(r), matrix.resultant(sample))
            == sample.divide(next.of(r), matrix.resultant(next)),
        "it is not a multiple of the resultant");
    int degree = r.degree(r.symbols());
    Univariate image = onLine(sample, degree, point -> point.of(r));
    Rejection.unless(
        image.degree() == degree && image.gcd(image.derivative()).degree() == 0,
        "it has a repeated factor");
    Univariate shared = image;
    for (int i = 0; i < count && shared.degree() > 0; i++) {
      MacaulayQuotient highest = matrix.atInfinity(i);
      shared = shared.gcd(onLine(sample, highest.degreeBound(), highest::resultant));
    }
    Rejection.unless(shared.degree() == 0, "it has a factor from solutions at infinity");
  }

  /** A function of at most the given degree, on the line of a sample: by Newton's differences. */
  private static Univariate onLine(Sample sample, long degree, ToLongFunction<Sample> function) {
    Field field = sample.field();
    Scalars scalars = new SampledScalars(sample);
    long[] differences =
        LongStream.rangeClosed(0, degree)
            .map(k -> function.applyAsLong(sample.along((int) k)))
            .toArray();
    Univariate sum = Univariate.constant(scalars, 0);
    Univariate binomial = Univariate.constant(scalars, field.one());
    for (int k = 0; k <= degree; k++) {
      Limits.checkpoint();
      sum = sum.plus(binomial.times(differences[0]));
      for (int i = 0; i < degree - k; i++) {
        differences[i] = field.subtract(differences[i + 1], differences[i]);
      }
      Univariate factor = new Univariate(scalars, new long[] {field.of(-k), field.one()});
      binomial = binomial.times(factor).times(field.inverse(field.of(k + 1)));
    }
    return sum;
  }
}
