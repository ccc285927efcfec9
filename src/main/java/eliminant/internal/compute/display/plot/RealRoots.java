package eliminant.internal.compute.display.plot;

import eliminant.algebra.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the real roots of a square-free polynomial with integer coefficients, by Descartes' rule of
 * signs and bisection. Every sign is exact, so roots that nearly meet are neither lost nor doubled.
 */
final class RealRoots {
  /** The precision of a double. */
  private static final int ALL_BITS = 54;

  /** Roots that are not apart by this depth are beyond the range of a double. */
  private static final int DEEPEST = 900;

  /** Roots that are not apart by this depth are closer than any window could show. */
  private static final int DEEPEST_SEEN = 200;

  private final List<Double> found = new ArrayList<>();
  private final int precision;
  private final boolean merging;

  private RealRoots(int precision, boolean merging) {
    this.precision = precision;
    this.merging = merging;
  }

  /**
   * The roots, ascending, each to the given number of significant bits.
   *
   * @param ascending the coefficients; all zero counts as having no root
   */
  static List<Double> of(BigInteger[] ascending, int precision) {
    return find(ascending, precision, false);
  }

  /**
   * A double for each root. Roots that no double tells apart count as one, and as real if they are
   * as near to the real line: separating them would take far longer than all the rest.
   */
  static List<Double> clusters(BigInteger[] ascending) {
    return find(ascending, ALL_BITS, true);
  }

  private static List<Double> find(BigInteger[] ascending, int precision, boolean merging) {
    if (Arrays.stream(ascending).allMatch(coefficient -> coefficient.signum() == 0)) {
      return List.of();
    }
    List<Double> roots = new ArrayList<>();
    if (ascending[0].signum() == 0) {
      roots.add(0.0);
    }
    for (int sign : new int[] {-1, 1}) {
      BigInteger[] f = new BigInteger[ascending.length];
      Arrays.setAll(f, k -> sign < 0 && k % 2 == 1 ? ascending[k].negate() : ascending[k]);
      new RealRoots(precision, merging).belowOne(f).forEach(root -> roots.add(sign * root));
      new RealRoots(precision, merging).belowOne(reversed(f)).forEach(r -> roots.add(sign / r));
      if (valueAt(f, BigInteger.ONE, 0).signum() == 0) {
        roots.add((double) sign);
      }
    }
    Collections.sort(roots);
    return roots;
  }

  private List<Double> belowOne(BigInteger[] f) {
    isolate(withoutZeroRoot(f), BigInteger.ZERO, 0);
    return found;
  }

  /** Finds the roots of f in (0, 1), which stands for (start, start + 1) / 2^depth. */
  private void isolate(BigInteger[] f, BigInteger start, int depth) {
    int changes = signChanges(shifted(reversed(f)));
    boolean unseen = merging && (start.bitLength() >= precision || depth >= DEEPEST_SEEN);
    if (changes == 1) {
      refine(f, start, depth);
    } else if (changes > 1 && (unseen || depth >= DEEPEST)) {
      found.add(at(start, depth));
    } else if (changes > 1) {
      BigInteger[] left = new BigInteger[f.length];
      Arrays.setAll(left, k -> f[k].shiftLeft(f.length - 1 - k));
      BigInteger middle = start.shiftLeft(1).add(BigInteger.ONE);
      isolate(left, start.shiftLeft(1), depth + 1);
      BigInteger[] right = shifted(left);
      if (right[0].signum() == 0) {
        found.add(at(middle, depth + 1));
      }
      isolate(withoutZeroRoot(right), middle, depth + 1);
    }
  }

  private void refine(BigInteger[] f, BigInteger start, int depth) {
    BigInteger low = BigInteger.ZERO;
    int bits = 0;
    while (depth + bits < DEEPEST && start.shiftLeft(bits).add(low).bitLength() < precision) {
      bits++;
      BigInteger middle = low.shiftLeft(1).add(BigInteger.ONE);
      int sign = valueAt(f, middle, bits).signum();
      low = sign == -f[0].signum() ? low.shiftLeft(1) : middle;
      if (sign == 0) {
        break;
      }
    }
    found.add(at(start.shiftLeft(bits).add(low), depth + bits));
  }

  private static double at(BigInteger numerator, int depth) {
    return Math.scalb(numerator.doubleValue(), -depth);
  }

  /** f(numerator / 2^bits), times 2^(bits · degree). */
  static BigInteger valueAt(BigInteger[] f, BigInteger numerator, int bits) {
    BigInteger value = BigInteger.ZERO;
    for (int k = f.length - 1; k >= 0; k--) {
      Limits.checkpoint();
      value = value.multiply(numerator).add(f[k].shiftLeft(bits * (f.length - 1 - k)));
    }
    return value;
  }

  private static BigInteger[] withoutZeroRoot(BigInteger[] f) {
    int low = 0;
    while (f[low].signum() == 0) {
      low++;
    }
    return Arrays.copyOfRange(f, low, f.length);
  }

  private static BigInteger[] reversed(BigInteger[] f) {
    BigInteger[] reversed = new BigInteger[f.length];
    Arrays.setAll(reversed, k -> f[f.length - 1 - k]);
    return reversed;
  }

  /** f(x + 1). */
  private static BigInteger[] shifted(BigInteger[] f) {
    BigInteger[] g = f.clone();
    for (int done = 0; done < g.length - 1; done++) {
      Limits.checkpoint();
      for (int k = g.length - 2; k >= done; k--) {
        g[k] = g[k].add(g[k + 1]);
      }
    }
    return g;
  }

  private static int signChanges(BigInteger[] f) {
    int changes = 0;
    int last = 0;
    for (BigInteger coefficient : f) {
      int sign = coefficient.signum();
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }
}
