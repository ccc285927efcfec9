package eliminant.internal.quotient;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A product of powers of the unknowns, ordered by degree and then reverse lexicographically. */
final class Monomial implements Comparable<Monomial> {
  private final int[] exponents;
  private final int degree;

  /** The monomial with the given exponent for each unknown. */
  Monomial(int unknowns, IntUnaryOperator exponent) {
    exponents = new int[unknowns];
    int sum = 0;
    for (int v = 0; v < unknowns; v++) {
      exponents[v] = exponent.applyAsInt(v);
      sum += exponents[v];
    }
    degree = sum;
  }

  int degree() {
    return degree;
  }

  int exponent(int unknown) {
    return exponents[unknown];
  }

  Monomial times(int unknown) {
    return new Monomial(exponents.length, v -> exponents[v] + (v == unknown ? 1 : 0));
  }

  Monomial times(Monomial other) {
    return new Monomial(exponents.length, v -> exponents[v] + other.exponents[v]);
  }

  Monomial dividedBy(int unknown) {
    return new Monomial(exponents.length, v -> exponents[v] - (v == unknown ? 1 : 0));
  }

  Monomial dividedBy(Monomial divisor) {
    return new Monomial(exponents.length, v -> exponents[v] - divisor.exponents[v]);
  }

  Monomial lcm(Monomial other) {
    return new Monomial(exponents.length, v -> Math.max(exponents[v], other.exponents[v]));
  }

  boolean divides(Monomial other) {
    for (int v = 0; v < exponents.length; v++) {
      if (exponents[v] > other.exponents[v]) {
        return false;
      }
    }
    return true;
  }

  /** The last unknown that occurs; −1 for the monomial 1. */
  int lastUnknown() {
    int v = exponents.length - 1;
    while (v >= 0 && exponents[v] == 0) {
      v--;
    }
    return v;
  }

  @Override
  public int compareTo(Monomial other) {
    int order = Integer.compare(degree, other.degree);
    for (int v = exponents.length - 1; v >= 0 && order == 0; v--) {
      order = Integer.compare(other.exponents[v], exponents[v]);
    }
    return order;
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
