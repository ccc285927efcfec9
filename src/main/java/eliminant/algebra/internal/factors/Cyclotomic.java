package eliminant.algebra.internal.factors;

import static eliminant.internal.engine.modular.FieldPolynomials.trimmed;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The cyclotomic polynomials Φ_m. Modulo every prime they have many factors, or large ones. */
final class Cyclotomic {
  /** Every m whose φ(m) is within the limit on exponents is below this multiple of φ(m). */
  private static final int MOST_RATIO = 6;

  private Cyclotomic() {}

  /** The distinct primes that divide m. */
  static List<Integer> primes(int m) {
    List<Integer> primes = new ArrayList<>();
    int rest = m;
    for (int p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
      if (rest % p == 0) {
        primes.add(p);
        while (rest % p == 0) {
          rest /= p;
        }
      }
    }
    return primes;
  }

  private static int degree(int m) {
    return primes(m).stream().reduce(m, (rest, p) -> rest / p * (p - 1));
  }

  /** By Möbius inversion, Φ_m is the product of x^d − 1 over these d, and over −d inversely. */
  private static List<Integer> binomials(int m) {
    List<Integer> signed = new ArrayList<>(List.of(m));
    for (int p : primes(m)) {
      signed.addAll(signed.stream().map(d -> -d / p).toList());
    }
    return signed;
  }

  /** Φ_m, from that product as a power series. Words may wrap round, since the result fits. */
  static Polynomial of(int m, Symbol x) {
    Limits.checkpoint();
    long[] series = new long[degree(m) + 1];
    series[0] = 1;
    for (int d : binomials(m)) {
      for (int k = series.length - 1; d > 0 && k >= d; k--) {
        series[k] -= series[k - d];
      }
      for (int k = -d; d < 0 && k < series.length; k++) {
        series[k] += series[k + d];
      }
    }
    return new IntegerPolynomial(Arrays.stream(series).mapToObj(BigInteger::valueOf).toList())
        .in(x)
        .primitivePart();
  }

  /** The d for which Φ_d divides Φ_m(x^k): a root of order d has a k-th power of order m. */
  static IntStream inflated(int m, int k) {
    return IntStream.rangeClosed(1, k)
        .filter(shared -> k % shared == 0 && Integers.gcd((long) m * shared, k) == shared)
        .map(shared -> m * shared);
  }

  /**
   * Divides a square-free f in x by each Φ_m that divides it. Such a factor also divides f
   * reversed, which bounds its degree; and Φ_m(b) divides f(b), which leaves few m to try.
   *
   * @param found is told each such m
   */
  static Polynomial divideOut(Polynomial f, Symbol x, IntConsumer found) {
    Field field = Primes.get(0);
    FieldPolynomials ring = new FieldPolynomials(field);
    long[] image = IntegerPolynomial.of(f).coefficients().stream().mapToLong(field::of).toArray();
    long[] shared = ring.gcd(trimmed(image), trimmed(FieldPolynomials.reversed(image)));
    int left = shared.length - 1;
    int bits = 0;
    BigInteger value = BigInteger.ZERO;
    while (left > 0 && value.signum() == 0) {
      bits++;
      for (int i = 0; i < f.termCount(); i++) {
        Limits.checkpoint();
        value = value.add(f.numerator(i).shiftLeft(bits * f.exponent(i, 0)));
      }
    }
    Polynomial rest = f;
    for (int m = 1; m <= MOST_RATIO * left; m++) {
      Limits.checkpoint();
      if (degree(m) <= left && value.mod(valueAt(m, bits)).signum() == 0) {
        Polynomial phi = of(m, x);
        Optional<Polynomial> quotient =
            ring.remainder(shared, IntegerPolynomial.images(phi).apply(field)).length == 0
                ? rest.dividedBy(phi)
                : Optional.empty();
        if (quotient.isPresent()) {
          rest = quotient.get();
          left -= degree(m);
          found.accept(m);
        }
      }
    }
    return rest;
  }

  private static BigInteger valueAt(int m, int bits) {
    BigInteger above = BigInteger.ONE;
    BigInteger below = BigInteger.ONE;
    for (int d : binomials(m)) {
      if (d > 0) {
        above = above.shiftLeft(bits * d).subtract(above);
      } else {
        below = below.shiftLeft(-bits * d).subtract(below);
      }
    }
    return above.divide(below);
  }
}
