package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Encloses the roots of a square-free polynomial f of degree n, starting from n guesses.
 *
 * <p>Let w_i be f(z_i) over the leading coefficient times the product of the z_i − z_j. The roots
 * are the eigenvalues of diag(z) less the matrix whose row i is all w_i. So by Gerschgorin's
 * theorem the discs of radius n·|w_i| about the z_i, if disjoint, hold one root each. And z_i − w_i
 * is a better guess.
 */
final class Weierstrass {
  /** Guesses are shaken from this bit on, to part equal ones and lift real ones off the axis. */
  private static final int TRUSTED_BITS = 32;

  private final Polynomial f;
  private final Symbol t;
  private final List<Box> guesses = new ArrayList<>();
  private final Random shake = new Random(1);

  Weierstrass(Polynomial f, Symbol t, List<Box> seeds) {
    this.f = f.primitivePart();
    this.t = t;
    for (Box seed : seeds) {
      int noise = Math.max(TRUSTED_BITS, seed.magnitude().bitLength() - TRUSTED_BITS);
      guesses.add(shaken(seed, seed.re().bits(), noise));
    }
  }

  /** The coefficients of a polynomial whose only letter is t, powers ascending. */
  static List<Interval> coefficients(Polynomial f, Symbol t, int bits) {
    return f.coefficients(t).stream().map(c -> Interval.of(c.leadingNumber(), bits)).toList();
  }

  /** A box around each root, if this precision, no lower than any before, sets them apart. */
  Optional<List<Box>> at(int bits) {
    guesses.replaceAll(z -> shaken(z, bits, bits - z.re().bits()));
    List<Interval> coefficients = coefficients(f, t, bits);
    boolean[] settled = new boolean[guesses.size()];
    boolean moving = true;
    for (int sweep = 0; moving && sweep < bits; sweep++) {
      moving = false;
      for (int i = 0; i < settled.length; i++) {
        settled[i] = settled[i] || !improve(i, coefficients);
        moving |= !settled[i];
      }
    }
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      Optional<Box> step = correction(i, coefficients);
      if (step.isEmpty()) {
        return Optional.empty();
      }
      BigInteger radius = step.get().magnitude().multiply(BigInteger.valueOf(guesses.size()));
      Box box = guesses.get(i).widened(radius);
      if (boxes.stream().anyMatch(other -> other.minus(box).holdsZero())) {
        return Optional.empty();
      }
      boxes.add(box);
    }
    return Optional.of(boxes);
  }

  /** Moves one guess, and tells whether the move was more than rounding. */
  private boolean improve(int i, List<Interval> coefficients) {
    Optional<Box> step = correction(i, coefficients);
    if (step.isEmpty() || step.get().widened(BigInteger.TWO).holdsZero()) {
      return false;
    }
    guesses.set(i, guesses.get(i).minus(step.get()).corner());
    return true;
  }

  private Optional<Box> correction(int i, List<Interval> coefficients) {
    Limits.checkpoint();
    Box z = guesses.get(i);
    Box product =
        new Box(coefficients.get(guesses.size()), Interval.of(Rational.ZERO, z.re().bits()));
    for (int j = 0; j < guesses.size(); j++) {
      product = j == i ? product : product.times(z.minus(guesses.get(j)));
    }
    return z.under(coefficients).dividedBy(product);
  }

  private Box shaken(Box z, int bits, int noise) {
    return new Box(shaken(z.re(), bits, noise), shaken(z.im(), bits, noise));
  }

  private Interval shaken(Interval x, int bits, int noise) {
    return Interval.point(
        x.low().shiftLeft(bits - x.bits()).add(new BigInteger(noise, shake)), bits);
  }
}
