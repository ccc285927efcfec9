package eliminant.internal.roots;

import eliminant.algebra.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Encloses the roots of a square-free polynomial, one to a disc, at ever higher precision.
 *
 * <p>Aberth's iteration proposes the centres, and nothing depends on how well it does. The proof is
 * that a polynomial of degree n has a root within n·|f(z)/f′(z)| of any z, so that n such discs, if
 * disjoint, hold one root each.
 */
final class RootDiscs {
  private static final int MANTISSA = 52;

  /** A turn by this many radians keeps the first guesses off the axes and clear of one another. */
  private static final double TURN = 0.7;

  private final IntegerPolynomial f;
  private final IntegerPolynomial derivative;
  private final List<Ball> centres = new ArrayList<>();
  private final Random shake = new Random(0);

  RootDiscs(IntegerPolynomial f) {
    this.f = f;
    derivative = f.derivative();
  }

  /** The discs, if this precision, which must exceed the last one asked for, sets them apart. */
  Optional<List<Ball>> at(int bits) {
    if (centres.isEmpty()) {
      guess(bits);
    } else {
      centres.replaceAll(z -> widened(z, bits));
    }
    converge(bits);
    List<Ball> discs = new ArrayList<>();
    for (Ball z : centres) {
      Ball slope = derivative.at(z);
      if (!slope.excludesZero()) {
        return Optional.empty();
      }
      BigInteger step = f.at(z).dividedBy(slope).largest();
      Ball disc = z.withRadius(step.multiply(BigInteger.valueOf(f.degree())));
      if (discs.stream().anyMatch(disc::meets)) {
        return Optional.empty();
      }
      discs.add(disc);
    }
    return Optional.of(discs);
  }

  /** Each edge of the upper hull of the points (k, log |a_k|) gives the size of so many roots. */
  private void guess(int bits) {
    int from = 0;
    if (f.coefficients().get(0).signum() == 0) {
      centres.add(Ball.of(BigInteger.ZERO, bits));
      from = 1;
    }
    while (from < f.degree()) {
      int to = f.degree();
      for (int k = to - 1; k > from; k--) {
        if (f.coefficients().get(k).signum() != 0 && slope(from, k) > slope(from, to)) {
          to = k;
        }
      }
      double logarithm = bits - slope(from, to);
      int exponent = (int) Math.floor(logarithm);
      double size = Math.scalb(Math.pow(2, logarithm - exponent), MANTISSA);
      for (int k = 0; k < to - from; k++) {
        double angle = 2 * Math.PI * k / (to - from) + TURN * (from + 1);
        BigInteger re = BigInteger.valueOf(Math.round(size * Math.cos(angle)));
        BigInteger im = BigInteger.valueOf(Math.round(size * Math.sin(angle)));
        int shift = exponent - MANTISSA;
        centres.add(new Ball(re.shiftLeft(shift), im.shiftLeft(shift), BigInteger.ZERO, bits));
      }
      from = to;
    }
  }

  private double slope(int from, int to) {
    int rise = f.coefficients().get(to).bitLength() - f.coefficients().get(from).bitLength();
    return (double) rise / (to - from);
  }

  /** The new bits are random, which parts centres that coincided or were held on a line. */
  private Ball widened(Ball z, int bits) {
    int more = bits - z.bits();
    return new Ball(
        z.re().shiftLeft(more).add(new BigInteger(more, shake)),
        z.im().shiftLeft(more).add(new BigInteger(more, shake)),
        BigInteger.ZERO,
        bits);
  }

  /** Centres close in on a cluster by about a bit each sweep, so that many sweeps are allowed. */
  private void converge(int bits) {
    boolean[] settled = new boolean[centres.size()];
    boolean moving = true;
    for (int sweep = 0; moving && sweep < bits; sweep++) {
      moving = false;
      for (int i = 0; i < settled.length; i++) {
        settled[i] = settled[i] || !improve(i);
        moving |= !settled[i];
      }
    }
  }

  /** Takes Aberth's step f/(f′ − f·Σ 1/(z − w)), and tells whether it was worth taking. */
  private boolean improve(int i) {
    Limits.checkpoint();
    Ball z = centres.get(i);
    Ball value = f.at(z);
    if (!value.excludesZero()) {
      return false;
    }
    Ball divisor = derivative.at(z).centre();
    for (Ball other : centres) {
      Ball distance = z.minus(other);
      if (distance.excludesZero()) {
        divisor = divisor.minus(value.centreDividedBy(distance));
      }
    }
    if (!divisor.excludesZero()) {
      return false;
    }
    Ball step = value.centreDividedBy(divisor);
    centres.set(i, z.minus(step));
    return step.largest().bitLength() > 2;
  }
}
