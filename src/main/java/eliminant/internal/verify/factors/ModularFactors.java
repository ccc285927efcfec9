package eliminant.internal.verify.factors;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.scalars.SampledScalars;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * The irreducible factors of a square-free polynomial modulo the prime of a sample. They are first
 * sorted by degree, and split apart only on request, by the method of Cantor and Zassenhaus.
 */
final class ModularFactors {
  private final Sample sample;
  private final Scalars scalars;
  private final Univariate f;

  /** Row i is t^(i·p) modulo f; raising to the power p is linear. */
  private final List<Univariate> frobenius = new ArrayList<>();

  /** For each degree, the product of the factors that have it. */
  private final Map<Integer, Univariate> byDegree = new TreeMap<>();

  /** Nothing if the prime lowers the degree of f or gives it a repeated factor. */
  static Optional<ModularFactors> of(Polynomial f, Symbol t, Sample sample) {
    Univariate image =
        new Univariate(
            new SampledScalars(sample), f.coefficients(t).stream().mapToLong(sample::of).toArray());
    return image.degree() == f.degree(t) && image.gcd(image.derivative()).degree() == 0
        ? Optional.of(new ModularFactors(image.monic(), sample))
        : Optional.empty();
  }

  /** The factors of degree d are those of t^(p^d) − t that no lower degree has taken. */
  private ModularFactors(Univariate f, Sample sample) {
    this.f = f;
    this.sample = sample;
    scalars = f.field();
    Univariate t = new Univariate(scalars, new long[] {0, scalars.one()});
    Univariate step = power(t, field().modulus(), f);
    frobenius.add(Univariate.constant(scalars, scalars.one()));
    while (frobenius.size() < f.degree()) {
      frobenius.add(frobenius.get(frobenius.size() - 1).times(step).modulo(f));
    }
    Univariate rest = f;
    Univariate raised = t;
    for (int d = 1; 2 * d <= rest.degree(); d++) {
      raised = toThePrime(raised);
      Univariate part = rest.gcd(raised.minus(t));
      if (part.degree() > 0) {
        byDegree.put(d, part);
        rest = rest.dividedBy(part).quotient();
      }
    }
    if (rest.degree() > 0) {
      byDegree.put(rest.degree(), rest);
    }
  }

  Field field() {
    return sample.field();
  }

  int count() {
    return degrees().size();
  }

  /** Bit k is set if some of the factors have degrees that add up to k. */
  BigInteger sumsOfDegrees() {
    BigInteger sums = BigInteger.ONE;
    for (int degree : degrees()) {
      sums = sums.or(sums.shiftLeft(degree));
    }
    return sums;
  }

  private List<Integer> degrees() {
    List<Integer> degrees = new ArrayList<>();
    byDegree.forEach((d, part) -> degrees.addAll(Collections.nCopies(part.degree() / d, d)));
    return degrees;
  }

  /** The monic factors. */
  List<Univariate> irreducible() {
    List<Univariate> factors = new ArrayList<>();
    byDegree.forEach((d, part) -> split(part, d, factors));
    return factors;
  }

  /** The norm of a random element is a square modulo about half of the factors of degree d. */
  private void split(Univariate part, int d, List<Univariate> factors) {
    if (part.degree() == d) {
      factors.add(part);
      return;
    }
    Univariate some = part;
    while (some.degree() == 0 || some.degree() == part.degree()) {
      Univariate conjugate =
          new Univariate(scalars, LongStream.range(0, 2L * d).map(i -> scalars.weight()).toArray());
      Univariate norm = conjugate;
      for (int i = 1; i < d; i++) {
        conjugate = toThePrime(conjugate);
        norm = norm.times(conjugate).modulo(part);
      }
      some = part.gcd(power(norm, field().modulus() / 2, part).minus(frobenius.get(0)));
    }
    split(some, d, factors);
    split(part.dividedBy(some).quotient(), d, factors);
  }

  private Univariate toThePrime(Univariate g) {
    Limits.checkpoint();
    long[] sum = new long[f.degree()];
    for (int i = 0; i <= g.degree(); i++) {
      scalars.addMultiple(sum, g.coefficient(i), frobenius.get(i).coefficients());
    }
    return new Univariate(scalars, sum);
  }

  private static Univariate power(Univariate base, long exponent, Univariate modulus) {
    if (exponent == 1) {
      return base.modulo(modulus);
    }
    Univariate half = power(base, exponent / 2, modulus);
    Univariate square = half.times(half).modulo(modulus);
    return exponent % 2 == 0 ? square : square.times(base).modulo(modulus);
  }
}
