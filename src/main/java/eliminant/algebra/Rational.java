package eliminant.algebra;

import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  /** The two must be coprime, and the denominator positive. */
  Rational(BigInteger numerator, BigInteger denominator) {
    Limits.checkBits(Math.max(numerator.bitLength(), denominator.bitLength()));
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The quotient of two integers; refuses a zero denominator. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new AlgebraException("division by zero");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger common = Integers.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Rational(without(common, numerator), without(common, denominator));
  }

  /** Each of the integers over a positive one; quicker than one by one, where they are many. */
  public static List<Rational> over(List<BigInteger> numerators, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new AlgebraException("the denominator must be positive");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return numerators.stream().map(Rational::of).toList();
    }
    // One long gcd, with their product, gives a divisor that holds all the short ones.
    Predicate<BigInteger> whole = above -> above.signum() == 0 || above.equals(denominator);
    BigInteger shared = denominator;
    if (numerators.size() > 2 && denominator.bitLength() >= Long.SIZE) {
      BigInteger product = BigInteger.ONE;
      for (BigInteger above : numerators) {
        Limits.checkpoint();
        product = whole.test(above) ? product : product.multiply(above).mod(denominator);
      }
      shared = Integers.gcd(product, denominator);
    }
    List<Rational> all = new ArrayList<>();
    for (BigInteger above : numerators) {
      BigInteger common = whole.test(above) ? denominator : Integers.gcd(above, shared);
      all.add(new Rational(without(common, above), without(common, denominator)));
    }
    return all;
  }

  /** {@link BigInteger} divides by 1 as slowly as by any other word. */
  private static BigInteger without(BigInteger factor, BigInteger multiple) {
    return factor.equals(BigInteger.ONE) ? multiple : multiple.divide(factor);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public Rational plus(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    // Two gcds across are shorter than one of the products.
    BigInteger first = Integers.gcd(numerator, other.denominator);
    BigInteger second = Integers.gcd(other.numerator, denominator);
    return new Rational(
        without(first, numerator).multiply(without(second, other.numerator)),
        without(second, denominator).multiply(without(first, other.denominator)));
  }

  public Rational dividedBy(Rational other) {
    if (other.isZero()) {
      throw new AlgebraException("division by zero");
    }
    Rational inverse = new Rational(other.denominator, other.numerator.abs());
    return times(other.signum() < 0 ? inverse.negate() : inverse);
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** This number to a whole power, which may be negative; 0^0 is 1. */
  public Rational pow(int exponent) {
    Limits.checkExponent(exponent);
    if (exponent < 0) {
      return ONE.dividedBy(pow(-exponent));
    }
    Limits.checkBits((numerator.abs().max(denominator).bitLength() - 1L) * exponent);
    return new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational r
        && numerator.equals(r.numerator)
        && denominator.equals(r.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** As {@code 3} or {@code -1/2}. */
  @Override
  public String toString() {
    return Notation.decimal(numerator) + (isInteger() ? "" : "/" + Notation.decimal(denominator));
  }
}
