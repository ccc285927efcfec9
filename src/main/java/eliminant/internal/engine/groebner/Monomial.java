package eliminant.internal.engine.groebner;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A product of powers of the unknowns, ordered by degree and then reverse lexicographically. */
public final class Monomial implements Comparable<Monomial> {
  private final int[] exponents;
  private final int degree;

  /** Each exponent in unary, as far as it fits: a divisor has no bit that its multiple lacks. */
  private final long mask;

  /** The monomial with the given exponent for each unknown. */
  public Monomial(int unknowns, IntUnaryOperator exponent) {
    exponents = new int[unknowns];
    int width = Math.max(1, (Long.SIZE - 1) / Math.max(1, exponents.length));
    int sum = 0;
    long bits = 0;
    for (int v = 0; v < exponents.length; v++) {
      exponents[v] = exponent.applyAsInt(v);
      sum += exponents[v];
      bits |= ((1L << Math.min(exponents[v], width)) - 1) << (v * width);
    }
    degree = sum;
    mask = bits;
  }

  public static Monomial one(int unknowns) {
    return new Monomial(unknowns, v -> 0);
  }

  public int unknowns() {
    return exponents.length;
  }

  public int degree() {
    return degree;
  }

  public int exponent(int unknown) {
    return exponents[unknown];
  }

  public int[] exponents() {
    return exponents.clone();
  }

  /** The product of the powers of these letters. */
  public Polynomial in(List<Symbol> unknowns) {
    PolynomialBuilder product = new PolynomialBuilder(unknowns);
    product.add(BigInteger.ONE, exponents);
    return product.build();
  }

  public Monomial times(int unknown) {
    return new Monomial(exponents.length, v -> exponents[v] + (v == unknown ? 1 : 0));
  }

  public Monomial times(Monomial other) {
    return new Monomial(exponents.length, v -> exponents[v] + other.exponents[v]);
  }

  public Monomial dividedBy(int unknown) {
    return new Monomial(exponents.length, v -> exponents[v] - (v == unknown ? 1 : 0));
  }

  public Monomial dividedBy(Monomial divisor) {
    return new Monomial(exponents.length, v -> exponents[v] - divisor.exponents[v]);
  }

  public Monomial lcm(Monomial other) {
    return new Monomial(exponents.length, v -> Math.max(exponents[v], other.exponents[v]));
  }

  public boolean divides(Monomial other) {
    if ((mask & ~other.mask) != 0) {
      return false;
    }
    for (int v = 0; v < exponents.length; v++) {
      if (exponents[v] > other.exponents[v]) {
        return false;
      }
    }
    return true;
  }

  public boolean isMultipleOfAny(List<Monomial> others) {
    for (Monomial other : others) {
      if (other.divides(this)) {
        return true;
      }
    }
    return false;
  }

  /** The sum of the exponents, each times its weight. */
  long weight(long[] weights) {
    long sum = 0;
    for (int v = 0; v < exponents.length; v++) {
      sum += weights[v] * exponents[v];
    }
    return sum;
  }

  /** The last unknown that occurs; −1 for the monomial 1. */
  public int lastUnknown() {
    int v = exponents.length - 1;
    while (v >= 0 && exponents[v] == 0) {
      v--;
    }
    return v;
  }

  @Override
  public int compareTo(Monomial other) {
    return degree == other.degree ? breakTie(other) : Integer.compare(degree, other.degree);
  }

  /** The reverse lexicographic order: less of the last unknown makes the larger monomial. */
  int breakTie(Monomial other) {
    for (int v = exponents.length - 1; v >= 0; v--) {
      if (exponents[v] != other.exponents[v]) {
        return other.exponents[v] - exponents[v];
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial monomial && Arrays.equals(exponents, monomial.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }
}
