package eliminant.algebra.internal.factors;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The irreducible factors of a polynomial in one letter. */
final class UnivariateFactors {
  private UnivariateFactors() {}

  /**
   * For a primitive, square-free f that its letter does not divide. Where f is g(x^k), the factors
   * of g come first.
   */
  static List<Polynomial> of(Polynomial f) {
    Symbol x = f.symbols().get(0);
    Map<Symbol, Integer> strides = Exponents.strides(f);
    int k = strides.getOrDefault(x, 1);
    List<Polynomial> factors = new ArrayList<>();
    Polynomial rest =
        Cyclotomic.divideOut(
            Exponents.deflated(f, strides),
            x,
            m -> Cyclotomic.inflated(m, k).forEach(d -> factors.add(Cyclotomic.of(d, x))));
    List<Polynomial> others = rest.isConstant() ? List.of() : Recombination.factors(rest);
    for (int p : Cyclotomic.primes(k)) {
      for (int left = k; left % p == 0; left /= p) {
        others = others.stream().flatMap(g -> inflated(g, x, p).stream()).toList();
      }
    }
    factors.addAll(others);
    return factors;
  }

  /**
   * The factors of g(x^p), for an irreducible g and a prime p. By Capelli's theorem there are
   * several only if a root of g is a p-th power in its field, and then so is its norm.
   */
  private static List<Polynomial> inflated(Polynomial g, Symbol x, int p) {
    Polynomial f = Exponents.inflated(g, Map.of(x, p));
    BigInteger last = g.numerator(g.termCount() - 1);
    BigInteger above = g.degree(x) % 2 == 0 ? last : last.negate();
    return mayBePower(above, g.numerator(0), p) ? Recombination.factors(f) : List.of(f);
  }

  /** Whether a fraction is a p-th power modulo each of a few primes q, where p divides q − 1. */
  private static boolean mayBePower(BigInteger above, BigInteger below, int p) {
    int tried = 0;
    for (long q = 2L * p + 1; tried < 8; q += 2L * p) {
      if (Primes.isPrime(q)) {
        Field field = new Field(q);
        long a = field.pow(field.of(above), (q - 1) / p);
        long b = field.pow(field.of(below), (q - 1) / p);
        if (a != b && a != 0 && b != 0) {
          return false;
        }
        tried++;
      }
    }
    return true;
  }
}
