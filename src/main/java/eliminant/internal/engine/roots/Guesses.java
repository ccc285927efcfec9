package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.internal.IntegerPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Places from which to seek roots: all those of a polynomial, or those of one tight cluster. */
final class Guesses {
  /** A turn by this many radians keeps the guesses off the axes and clear of one another. */
  private static final double TURN = 0.7;

  /** Newton's method has exceeded the limit on the size of numbers by then. */
  private static final int MOST_STEPS = 16;

  /** The mean is taken to so many binary places, which keeps the shift to it cheap. */
  private static final int MEAN_BITS = 5;

  /** The iteration takes one more round for about this many bits in the value at the centre. */
  private static final int WORTH_A_SHIFT = 50;

  private Guesses() {}

  /** Guesses about the mean of the roots if they are much nearer to that than to zero. */
  static List<Dyadic> of(IntegerPolynomial f) {
    int n = f.degree();
    BigInteger mean =
        f.coefficients()
            .get(n - 1)
            .shiftLeft(MEAN_BITS)
            .divide(f.leading().multiply(BigInteger.valueOf(-n)));
    Dyadic centre = Dyadic.of(mean).scaled(-MEAN_BITS);
    int atZero = f.coefficients().get(f.coefficients().get(0).signum() == 0 ? 1 : 0).bitLength();
    if (mean.bitLength() > Integer.SIZE
        || new Evaluation(f).at(centre, atZero - 2 * WORTH_A_SHIFT).upper()
            > atZero - WORTH_A_SHIFT) {
      return aboutZero(f);
    }
    // The polynomial whose roots are 2^MEAN_BITS·(z − centre), by Taylor's shift.
    BigInteger[] shifted = new BigInteger[n + 1];
    Arrays.setAll(shifted, k -> f.coefficients().get(k).shiftLeft(MEAN_BITS * (n - k)));
    for (int low = 0; low < n; low++) {
      Limits.checkpoint();
      for (int k = n - 1; k >= low; k--) {
        shifted[k] = shifted[k].add(shifted[k + 1].multiply(mean));
      }
    }
    return aboutZero(new IntegerPolynomial(List.of(shifted))).stream()
        .map(z -> z.scaled(-MEAN_BITS).plus(centre))
        .toList();
  }

  /** Each edge of the upper hull of the points (k, log |a_k|) gives the size of so many roots. */
  private static List<Dyadic> aboutZero(IntegerPolynomial f) {
    List<Dyadic> guesses = new ArrayList<>();
    if (f.coefficients().get(0).signum() == 0) {
      guesses.add(Dyadic.ZERO);
    }
    while (guesses.size() < f.degree()) {
      int from = guesses.size();
      int to = f.degree();
      for (int k = to - 1; k > from; k--) {
        if (f.coefficients().get(k).signum() != 0 && slope(f, from, k) > slope(f, from, to)) {
          to = k;
        }
      }
      guesses.addAll(circle(Dyadic.ZERO, -slope(f, from, to), to - from, TURN * (from + 1)));
    }
    return guesses;
  }

  private static double slope(IntegerPolynomial f, int from, int to) {
    int rise = f.coefficients().get(to).bitLength() - f.coefficients().get(from).bitLength();
    return (double) rise / (to - from);
  }

  private static List<Dyadic> circle(Dyadic centre, double logarithm, int count, double turn) {
    List<Dyadic> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      points.add(centre.plus(Dyadic.polar(logarithm, 2 * Math.PI * k / count + turn)));
    }
    return points;
  }

  /**
   * Far closer guesses for a cluster of k roots, if there are any. Aberth's iteration would close
   * in by about a bit each sweep. But the centre is a simple root of the derivative of order k − 1,
   * which Newton's method finds, and Taylor's coefficients there give the radius.
   */
  static Optional<List<Dyadic>> closer(IntegerPolynomial f, List<Dyadic> cluster) {
    int k = cluster.size();
    Dyadic first = cluster.get(0);
    int spread = cluster.stream().mapToInt(z -> z.minus(first).upper()).max().orElseThrow();
    List<Evaluation> taylor = taylor(f, k);
    Dyadic centre = first;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      int bits = Long.SIZE << steps;
      Dyadic top = taylor.get(k).accuratelyAt(centre, bits).centre();
      Dyadic next = taylor.get(k - 1).accuratelyAt(centre, bits).centre();
      if (top.isZero()) {
        break;
      }
      double radius = Dyadic.NOTHING;
      for (int j = 0; j < k - 1; j++) {
        Dyadic coefficient = taylor.get(j).accuratelyAt(centre, 2).centre();
        if (!coefficient.isZero()) {
          radius = Math.max(radius, (coefficient.logarithm() - top.logarithm()) / (k - j));
        }
      }
      int offset = next.upper() - top.lower();
      if (offset < radius - 3) {
        return Optional.of(circle(centre, radius, k, TURN)).filter(c -> isInside(c, spread));
      }
      if (steps > 2 && offset > spread - steps) {
        break;
      }
      Dyadic step = next.dividedBy(top.times(Dyadic.of(k)), bits);
      centre = centre.minus(step).cutAt(step.lower() - bits);
    }
    return Optional.empty();
  }

  private static boolean isInside(List<Dyadic> circle, int spread) {
    return circle.get(0).minus(circle.get(circle.size() / 2)).upper() < spread - 2;
  }

  /** The derivatives of orders 0 to k, each over the factorial of its order. */
  private static List<Evaluation> taylor(IntegerPolynomial f, int k) {
    List<Evaluation> all = new ArrayList<>(List.of(new Evaluation(f)));
    IntegerPolynomial current = f;
    while (all.size() <= k) {
      Limits.checkpoint();
      BigInteger order = BigInteger.valueOf(all.size());
      current =
          new IntegerPolynomial(
              current.derivative().coefficients().stream().map(c -> c.divide(order)).toList());
      all.add(new Evaluation(current));
    }
    return all;
  }
}
