package eliminant.internal.compute.model;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The square roots of numbers. */
public final class Surds {
  /** The function with which a root is written. */
  public static final String FUNCTION = "sqrt";

  /**
   * Squares of numbers up to this are taken out of a root. A larger one may stay, and does no harm.
   */
  private static final int LARGEST_TRIED = 10_000;

  private Surds() {}

  /** The principal root of a rational number, and a root of either sign of any other scalar. */
  public static Value root(Value scalar) {
    Optional<Quotient> plain = ValueOps.asScalar(scalar);
    Rational number = plain.flatMap(Quotient::asNumber).orElse(null);
    if (number == null) {
      return single(Quotient.ONE, BigInteger.ONE, List.of(plain.map(ValueOps::of).orElse(scalar)));
    }
    BigInteger[] above = withoutSquares(number.numerator().abs());
    BigInteger[] below = withoutSquares(number.denominator());
    Quotient coefficient = Quotient.of(Rational.of(above[0], below[0].multiply(below[1])));
    BigInteger radicand = above[1].multiply(below[1]);
    return radicand.equals(BigInteger.ONE) && number.signum() >= 0
        ? ValueOps.of(coefficient)
        : single(coefficient, number.signum() < 0 ? radicand.negate() : radicand, List.of());
  }

  private static Value single(Quotient coefficient, BigInteger number, List<Value> radicands) {
    Value root = new Value.Surd(List.of(new Value.Surd.Term(coefficient, number, radicands)));
    SizeLimits.checkNesting(depth(root));
    return root;
  }

  private static int depth(Value value) {
    return value instanceof Value.Surd surd
        ? 1
            + surd.terms().stream()
                .flatMap(term -> term.radicands().stream())
                .distinct()
                .mapToInt(Surds::depth)
                .max()
                .orElse(0)
        : 0;
  }

  /** The pair a, b with n = a²b. */
  private static BigInteger[] withoutSquares(BigInteger n) {
    BigInteger outside = BigInteger.ONE;
    BigInteger inside = BigInteger.ONE;
    BigInteger rest = n;
    for (int k = 2; k <= LARGEST_TRIED && rest.compareTo(BigInteger.ONE) > 0; k += k == 2 ? 1 : 2) {
      BigInteger p = BigInteger.valueOf(k);
      for (boolean odd = false; rest.remainder(p).signum() == 0; odd = !odd) {
        Limits.checkpoint();
        rest = rest.divide(p);
        outside = odd ? outside.multiply(p) : outside;
        inside = odd ? inside.divide(p) : inside.multiply(p);
      }
    }
    return isSquare(rest)
        ? new BigInteger[] {outside.multiply(floorRoot(rest)), inside}
        : new BigInteger[] {outside, inside.multiply(rest)};
  }

  private static boolean isSquare(BigInteger n) {
    return floorRoot(n).pow(2).equals(n);
  }

  /** By Newton's method, which unlike the JDK's can be stopped. */
  private static BigInteger floorRoot(BigInteger n) {
    BigInteger root = BigInteger.ONE.shiftLeft((n.bitLength() + 1) / 2);
    while (root.pow(2).compareTo(n) > 0) {
      Limits.checkpoint();
      root = root.add(n.divide(root)).shiftRight(1);
    }
    return root;
  }

  /**
   * Coprime numbers, none a square, of whose powers each given one is a product; −1 counts as one.
   */
  static SortedSet<BigInteger> coprimeBase(Set<BigInteger> numbers) {
    SortedSet<BigInteger> base = new TreeSet<>();
    Deque<BigInteger> open =
        new ArrayDeque<>(numbers.stream().map(BigInteger::abs).sorted().toList());
    while (!open.isEmpty()) {
      Limits.checkpoint();
      BigInteger n = open.pop();
      BigInteger other =
          base.stream()
              .filter(known -> !known.gcd(n).equals(BigInteger.ONE))
              .findFirst()
              .orElse(null);
      if (other != null) {
        BigInteger shared = other.gcd(n);
        base.remove(other);
        open.addAll(List.of(shared, other.divide(shared), n.divide(shared)));
      } else if (!isSquare(n)) {
        base.add(n);
      } else if (!n.equals(BigInteger.ONE)) {
        open.add(floorRoot(n));
      }
    }
    if (numbers.stream().anyMatch(n -> n.signum() < 0)) {
      base.add(BigInteger.ONE.negate());
    }
    return base;
  }

  /** For a real number, the coefficient of each whole number's root; empty for any other value. */
  public static Optional<Map<BigInteger, Rational>> real(Value value) {
    if (!(value instanceof Value.Surd surd)) {
      return ValueOps.asScalar(value)
          .flatMap(Quotient::asNumber)
          .map(number -> Map.of(BigInteger.ONE, number));
    }
    Map<BigInteger, Rational> terms = new TreeMap<>();
    for (Value.Surd.Term term : surd.terms()) {
      Optional<Rational> coefficient = term.coefficient().asNumber();
      if (coefficient.isEmpty() || term.number().signum() < 0 || !term.radicands().isEmpty()) {
        return Optional.empty();
      }
      terms.put(term.number(), coefficient.get());
    }
    return Optional.of(terms);
  }

  /** A real number, with each root cut to so many binary places. */
  public static Rational approximate(Map<BigInteger, Rational> terms, int places) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<BigInteger, Rational> term : terms.entrySet()) {
      sum =
          sum.plus(
              term.getValue().times(Rational.of(floorRoot(term.getKey().shiftLeft(2 * places)))));
    }
    return sum.dividedBy(Rational.of(BigInteger.ONE.shiftLeft(places)));
  }

  /** The sign of a real number, from ever more of its digits. One with roots is never zero. */
  public static int sign(Map<BigInteger, Rational> terms) {
    Rational size =
        terms.values().stream().map(Rational::abs).reduce(Rational.ZERO, Rational::plus);
    for (int places = Long.SIZE; ; places *= 2) {
      Limits.checkBits(places);
      Rational near = approximate(terms, places);
      if (near.abs().times(Rational.of(BigInteger.ONE.shiftLeft(places))).compareTo(size) >= 0) {
        return near.signum();
      }
    }
  }
}
