package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Encloses the roots of a square-free polynomial, one to a disc, and shrinks each disc on demand.
 *
 * <p>Iterations propose the centres, and nothing depends on how well they do. The proof is that a
 * polynomial of degree n has a root within n·|f(z)/f′(z)| of any z, so that n such discs, if
 * disjoint, hold one root each. Here they stay disjoint when widened many times. So if one meets
 * the real axis, the conjugate of its root can be in no other disc: that root is real.
 */
public final class RootDiscs {
  /** A disc with a root in it, and the values of f and f′ at its centre. */
  private record Guess(Ball disc, Dyadic value, Dyadic slope) {
    Dyadic centre() {
      return disc.centre();
    }
  }

  /** The discs are apart even when widened by so many bits, and Newton's method is safe in them. */
  private static final int ROOM = 4;

  private static final int BITS = 32;

  /** A slight turn of each step, which lets guesses leave a line of symmetry. */
  private static final Dyadic TWIST = Dyadic.of(1, 0x1p-24);

  private static final int SWEEPS_BETWEEN_RESTARTS = 8;

  private final IntegerPolynomial polynomial;
  private final Evaluation f;
  private final Evaluation derivative;
  private final int degreeBits;
  private final double cost;
  private final List<Ball> discs;

  /** Isolates the roots of a polynomial of positive degree. */
  public RootDiscs(IntegerPolynomial polynomial) {
    this.polynomial = polynomial;
    f = new Evaluation(polynomial);
    derivative = new Evaluation(polynomial.derivative());
    degreeBits = Integer.SIZE - Integer.numberOfLeadingZeros(polynomial.degree());
    int longest =
        polynomial.coefficients().stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    cost = Math.pow(polynomial.degree(), 2) * (100 + Math.pow(longest / 64.0, 2));
    discs = new ArrayList<>();
    for (Ball disc : isolate(SecularIteration.improve(polynomial, Guesses.of(polynomial)))) {
      Dyadic onAxis = disc.centre().realPart();
      Dyadic height = disc.centre().minus(onAxis);
      if (height.isZero() || height.lower() <= disc.radius()) {
        discs.add(new Ball(onAxis, disc.radius()));
      } else if (disc.centre().im().signum() > 0) {
        discs.add(disc);
      }
    }
  }

  /** A disc for each real root, with a real centre, and one for each root above the real axis. */
  List<Ball> discs() {
    return discs;
  }

  /** Roughly how many word products it takes to evaluate such a polynomial at all the roots. */
  double cost() {
    return cost;
  }

  /** Whether the root in each of the {@link #discs} is real. */
  public List<Boolean> real() {
    return discs.stream().map(disc -> disc.centre().im().signum() == 0).toList();
  }

  private List<Ball> isolate(List<Dyadic> starts) {
    List<Guess> guesses = guesses(starts);
    for (int sweep = 0; ; sweep++) {
      List<Ball> found = guesses.stream().map(Guess::disc).toList();
      List<List<Integer>> clusters = clusters(found);
      if (clusters.isEmpty()) {
        return found;
      }
      boolean restart = sweep % SWEEPS_BETWEEN_RESTARTS == 2;
      List<List<Guess>> moved =
          Workers.map(clusters.size(), cost, k -> moved(guesses, clusters.get(k), restart));
      for (int k = 0; k < clusters.size(); k++) {
        for (int i = 0; i < clusters.get(k).size(); i++) {
          guesses.set(clusters.get(k).get(i), moved.get(k).get(i));
        }
      }
    }
  }

  /** The guesses of one cluster after a restart, if that helps, and else after a sweep. */
  private List<Guess> moved(List<Guess> before, List<Integer> cluster, boolean restart) {
    List<Guess> all = new ArrayList<>(before);
    Optional<List<Dyadic>> closer =
        restart
            ? Guesses.closer(polynomial, cluster.stream().map(i -> all.get(i).centre()).toList())
            : Optional.empty();
    int widest = cluster.stream().mapToInt(i -> all.get(i).disc().radius()).max().orElseThrow();
    for (int k = 0; k < cluster.size(); k++) {
      int i = cluster.get(k);
      if (closer.isPresent()) {
        all.set(i, guess(closer.get().get(k), k == 0 ? null : all.get(cluster.get(0))));
      } else if (all.get(i).disc().radius() > widest - BITS) {
        all.set(i, guess(aberth(all, all.get(i)), all.get(i)));
      }
    }
    return cluster.stream().map(all::get).toList();
  }

  /** Where the starts look symmetric, those above the real axis serve for those below. */
  private List<Guess> guesses(List<Dyadic> starts) {
    List<Dyadic> near = starts.stream().filter(z -> side(z) >= 0).toList();
    long above = near.stream().filter(z -> side(z) > 0).count();
    List<Dyadic> needed = near.size() + above == starts.size() ? near : starts;

    List<Guess> guesses =
        new ArrayList<>(Workers.map(needed.size(), cost, i -> guess(needed.get(i), null)));
    for (int i = 0; guesses.size() < starts.size(); i++) {
      Guess guess = guesses.get(i);
      if (side(needed.get(i)) > 0) {
        guesses.add(
            new Guess(
                guess.disc().conjugate(), guess.value().conjugate(), guess.slope().conjugate()));
      }
    }
    return guesses;
  }

  /** The sign of the imaginary part, or 0 if that may be mere rounding. */
  private static int side(Dyadic z) {
    return z.im().bitLength() + BITS < z.re().bitLength() ? 0 : z.im().signum();
  }

  /** The sets of two or more discs that are linked by being too close. */
  private static List<List<Integer>> clusters(List<Ball> discs) {
    List<List<Integer>> neighbours =
        Ball.neighbours(discs.stream().map(d -> d.widened(ROOM)).toList());
    List<List<Integer>> clusters = new ArrayList<>();
    boolean[] seen = new boolean[discs.size()];
    for (int i = 0; i < seen.length; i++) {
      if (!seen[i] && !neighbours.get(i).isEmpty()) {
        List<Integer> cluster = new ArrayList<>(List.of(i));
        seen[i] = true;
        for (int k = 0; k < cluster.size(); k++) {
          for (int other : neighbours.get(cluster.get(k))) {
            if (!seen[other]) {
              seen[other] = true;
              cluster.add(other);
            }
          }
        }
        clusters.add(cluster);
      }
    }
    return clusters;
  }

  /** The guess at z, or at a point next to z; one nearby tells what precision to start with. */
  private Guess guess(Dyadic z, @Nullable Guess near) {
    Limits.checkBits(z.isZero() ? 0 : z.upper() - z.exponent());
    Ball slope =
        near == null
            ? derivative.accuratelyAt(z, BITS)
            : derivative.accuratelyAt(z, BITS, near.slope().lower() - BITS);
    if (slope.accuracy() <= 0) {
      return guess(nudged(z), near);
    }
    int least = slope.centre().lower() - 1;
    Ball value = f.accuratelyAt(z, BITS, least + (z.isZero() ? 0 : z.exponent() - 8));
    return new Guess(
        new Ball(z, value.upper() - least + degreeBits), value.centre(), slope.centre());
  }

  private static Dyadic nudged(Dyadic z) {
    return z.plus(TWIST.scaled(Math.min(z.exponent(), 0) - 1));
  }

  /** Where Aberth's step f/(f′ − f·Σ 1/(z − w)) takes a guess. */
  private static Dyadic aberth(List<Guess> all, Guess guess) {
    Dyadic z = guess.centre();
    Dyadic divisor = guess.slope();
    for (Guess other : all) {
      Dyadic distance = z.minus(other.centre());
      divisor =
          distance.isZero() ? divisor : divisor.minus(guess.value().dividedBy(distance, BITS));
    }
    if (guess.value().isZero() || divisor.isZero()) {
      return nudged(z);
    }
    Dyadic step = guess.value().dividedBy(divisor, BITS).times(TWIST);
    return z.minus(step).cutAt(step.lower() - BITS);
  }

  /** A disc of at most the given radius for the root in one of the {@link #discs}, by Newton. */
  Ball refine(Ball disc, int radius) {
    if (disc.radius() <= radius) {
      return disc;
    }
    int finest = radius - degreeBits - 12;
    Dyadic z = disc.centre();
    int size = derivative.accuratelyAt(z, 4).centre().lower();
    int error = disc.radius() - degreeBits;
    int bits = BITS / 2;
    while (true) {
      bits = Math.min(2 * bits, Math.max(4, error - finest));
      Ball slope = derivative.accuratelyAt(z, bits, size - 4);
      Ball step = f.at(z, size + Math.max(error - bits, finest) - 4).dividedBy(slope);
      if (step.upper() + degreeBits <= radius) {
        if (z.minus(disc.centre()).upper() >= disc.radius() + ROOM) {
          throw new IllegalStateException("Newton's method has left its root");
        }
        return new Ball(z, radius);
      }
      error = Math.max(step.upper() - bits, finest);
      z = z.minus(step.centre()).cutAt(error - 2);
    }
  }
}
