package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Checks square roots and signs by squaring. */
public final class SurdChecker {
  private SurdChecker() {}

  /**
   * Checks that c√n is the principal root of a number: not negative, or a positive multiple of √−1.
   */
  public static Evidence root(Rational square, Rational c, BigInteger n) {
    Rejection.unless(
        c.times(c).times(Rational.of(n)).equals(square), "its square is another number");
    Rejection.unless(c.signum() >= 0, "it is not the principal root");
    return Evidence.exact("has the given square, and is the principal root");
  }

  /**
   * Checks the sign of a sum of multiples of roots, given as the coefficient of each whole number's
   * root. Each root is held between two fractions, which are halved until the sum has a sign.
   */
  public static Evidence sign(Map<BigInteger, Rational> terms, int result) {
    Map<BigInteger, BigInteger> floors = new HashMap<>();
    terms.keySet().forEach(n -> floors.put(n, BigInteger.ZERO));
    int places = -terms.keySet().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
    while (true) {
      Limits.checkpoint();
      places++;
      Rational low = Rational.ZERO;
      Rational high = Rational.ZERO;
      for (Map.Entry<BigInteger, Rational> term : terms.entrySet()) {
        // The root times 2^places is at least this floor, and less than one more.
        BigInteger square = term.getKey().shiftLeft(2 * places);
        BigInteger twice = Objects.requireNonNull(floors.get(term.getKey())).shiftLeft(1);
        BigInteger floor =
            twice.add(BigInteger.ONE).pow(2).compareTo(square) <= 0
                ? twice.add(BigInteger.ONE)
                : twice;
        floors.put(term.getKey(), floor);
        boolean exact = places >= 0 && floor.pow(2).equals(square);
        Rational a = term.getValue().times(Rational.of(floor));
        Rational b = exact ? a : a.plus(term.getValue());
        low = low.plus(term.getValue().signum() < 0 ? b : a);
        high = high.plus(term.getValue().signum() < 0 ? a : b);
      }
      if (low.signum() == high.signum()) {
        Rejection.unless(low.signum() == result, "the number has another sign");
        return Evidence.exact(
            "is the sign of two bounds, from fractions whose squares enclose each radicand");
      }
    }
  }
}
