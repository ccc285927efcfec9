package eliminant.algebra.internal.factors;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The factors of an integer polynomial in one letter, from those modulo a prime, by van Hoeij's
 * method: a lattice finds which of these multiply to true factors, with no search among subsets.
 *
 * <p>The largest modular factor is left out. The true factor that has it is what the others leave.
 */
final class Recombination {
  /** With more factors than this, another prime may save more than it costs. */
  private static final int FEW_FACTORS = 16;

  private static final int MOST_PRIMES = 3;

  private final Polynomial f;
  private final BigInteger[] coefficients;
  private final BigInteger prime;
  private final List<PadicFactor> factors;
  private final Knapsack lattice;

  private Recombination(Polynomial f, Berlekamp modular) {
    this.f = f;
    coefficients = IntegerPolynomial.of(f).coefficients().toArray(BigInteger[]::new);
    Field field = modular.field;
    prime = BigInteger.valueOf(field.modulus());
    long[] image = IntegerPolynomial.images(f).apply(field);
    factors =
        modular.factors().stream()
            .sorted(Comparator.comparingInt(u -> -u.length))
            .skip(1)
            .map(u -> new PadicFactor(coefficients, field, image, u))
            .toList();
    lattice = new Knapsack(factors.size());
  }

  /** The irreducible factors of a primitive, square-free f that its letter does not divide. */
  static List<Polynomial> factors(Polynomial f) {
    if (f.degree(f.symbols()) == 1) {
      return List.of(f);
    }
    Berlekamp modular = modular(f);
    return modular.count() == 1 ? List.of(f) : new Recombination(f, modular).search();
  }

  private static Berlekamp modular(Polynomial f) {
    if (f.degree(f.symbols()) > Berlekamp.HIGHEST_DEGREE) {
      throw new AlgebraException(
          "the degree is too high to find factors",
          "what is left after the cyclotomic factors must have a degree of at most 8,000");
    }
    Function<Field, long[]> images = IntegerPolynomial.images(f);
    Berlekamp best = null;
    int tried = 0;
    for (int p = 3; p < Berlekamp.LARGEST_PRIME && tried < MOST_PRIMES; p += 2) {
      if (Primes.isPrime(p) && f.numerator(0).mod(BigInteger.valueOf(p)).signum() != 0) {
        FieldPolynomials ring = new FieldPolynomials(new Field(p));
        long[] image = ring.monic(images.apply(ring.field()));
        if (ring.gcd(image, ring.derivative(image)).length == 1) {
          Berlekamp next = new Berlekamp(ring.field(), image);
          best = best == null || next.count() < best.count() ? next : best;
          tried += best.count() <= FEW_FACTORS ? MOST_PRIMES : 1;
        }
      }
    }
    if (best == null) {
      throw new AlgebraException("the coefficients are too large to find factors");
    }
    return best;
  }

  private List<Polynomial> search() {
    int[] bounds = bounds();
    List<Integer> columns =
        IntStream.range(0, bounds.length)
            .boxed()
            .sorted(Comparator.comparingInt(j -> bounds[j]))
            .toList();
    int bits = bounds[columns.get(Math.min(factors.size() / 4, bounds.length - 1))] + Knapsack.BITS;
    for (int exponent = 1 + (int) (bits * Math.log(2) / Math.log(prime.doubleValue()));
        ;
        exponent *= 2) {
      BigInteger modulus = prime.pow(exponent);
      List<BigInteger[]> derivatives = new ArrayList<>();
      for (PadicFactor factor : factors) {
        factor.liftTo(exponent);
        derivatives.add(factor.logarithmicDerivative());
      }
      List<Integer> usable =
          columns.stream().filter(j -> bounds[j] + Knapsack.BITS < modulus.bitLength()).toList();
      Set<List<List<Integer>>> tried = new HashSet<>();
      for (int k = 0; k < usable.size(); k++) {
        int j = usable.get(k);
        boolean news = lattice.require(derivatives.stream().map(d -> d[j]).toList(), modulus);
        Optional<List<List<Integer>>> groups = lattice.groups();
        if (groups.isPresent()
            && (!news || groups.get().isEmpty() || k == usable.size() - 1)
            && tried.add(groups.get())) {
          Optional<List<Polynomial>> found = multiplied(groups.get(), modulus);
          if (found.isPresent()) {
            return found.get();
          }
        }
      }
    }
  }

  /**
   * For each j, the bits of a bound on the coefficient of x^j in f·g′/g, for any factor g.
   *
   * <p>That is a sum over roots α of Σ a_i·α^(i−j−1) for i > j, which is also minus the sum for i ≤
   * j. In one of the two, no term exceeds the height at j + 1 of the Newton polygon of f.
   */
  private int[] bounds() {
    int n = coefficients.length - 1;
    int[] heights = Arrays.stream(coefficients).mapToInt(a -> a.abs().bitLength()).toArray();
    int[] bounds = new int[n - 1];
    int margin = BigInteger.valueOf((long) n * n).bitLength() + 1;
    for (int corner = 0; corner < n; ) {
      int next = n;
      for (int i = n - 1; i > corner; i--) {
        long ahead = (long) (heights[i] - heights[corner]) * (next - corner);
        if (heights[i] > 0 && ahead > (long) (heights[next] - heights[corner]) * (i - corner)) {
          next = i;
        }
      }
      double slope = (double) (heights[next] - heights[corner]) / (next - corner);
      for (int j = corner; j < Math.min(next, bounds.length); j++) {
        bounds[j] = heights[corner] + (int) (slope * (j + 1 - corner)) + margin;
      }
      corner = next;
    }
    return bounds;
  }

  /** The factors, if the product of each group is one. */
  private Optional<List<Polynomial>> multiplied(List<List<Integer>> groups, BigInteger modulus) {
    List<Polynomial> found = new ArrayList<>();
    Polynomial rest = f;
    BigInteger half = modulus.shiftRight(1);
    for (List<Integer> group : groups) {
      BigInteger[] product = {rest.numerator(0)};
      for (int i : group) {
        product = PadicFactor.times(product, factors.get(i).coefficients(), modulus);
      }
      List<BigInteger> signed =
          Arrays.stream(product).map(c -> c.compareTo(half) > 0 ? c.subtract(modulus) : c).toList();
      Polynomial factor = new IntegerPolynomial(signed).in(f.symbols().get(0)).primitivePart();
      // A wrong factor nearly always shows in its last coefficient, and dividing by it is slow.
      BigInteger last = factor.numerator(factor.termCount() - 1);
      Optional<Polynomial> quotient =
          coefficients[0].remainder(last).signum() == 0 ? rest.dividedBy(factor) : Optional.empty();
      if (quotient.isEmpty()) {
        return Optional.empty();
      }
      found.add(factor);
      rest = quotient.get();
    }
    found.add(rest);
    return Optional.of(found);
  }
}
