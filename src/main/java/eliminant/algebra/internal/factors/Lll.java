package eliminant.algebra.internal.factors;

import eliminant.algebra.Limits;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lattice reduction, after Lenstra, Lenstra and Lovász.
 *
 * <p>The vectors are exact. The steps are chosen from their coordinates in an orthonormal frame,
 * which are doubles, and are computed afresh until a pass finds nothing to do.
 */
final class Lll {
  /** Two vectors are exchanged if that shortens the first one's distance to this share. */
  private static final double GAIN = 0.95;

  private final List<long[]> basis;

  /** Row k has the coordinates of vector k, of which those after the k-th are zero. */
  private final double[][] frame;

  private Lll(List<long[]> basis) {
    this.basis = basis;
    int n = basis.size();
    frame = new double[n][n];
    double[][] axes = new double[n][];
    for (int k = 0; k < n; k++) {
      Limits.checkpoint();
      double[] rest = Arrays.stream(basis.get(k)).asDoubleStream().toArray();
      for (int j = 0; j < k; j++) {
        frame[k][j] = dot(rest, axes[j]);
        subtract(rest, frame[k][j], axes[j], rest.length);
      }
      double length = Math.sqrt(dot(rest, rest));
      frame[k][k] = length;
      axes[k] = Arrays.stream(rest).map(entry -> entry / length).toArray();
    }
  }

  /** Reduces independent vectors in place; gives the distance of each from the span before it. */
  static double[] reduce(List<long[]> basis) {
    while (true) {
      Lll pass = new Lll(basis);
      if (!pass.improve()) {
        return IntStream.range(0, basis.size()).mapToDouble(k -> pass.frame[k][k]).toArray();
      }
    }
  }

  private boolean improve() {
    boolean changed = false;
    for (int k = 1; k < frame.length; ) {
      Limits.checkpoint();
      for (int j = k - 1; j >= 0; j--) {
        if (Math.abs(frame[k][j]) > 0.55 * Math.abs(frame[j][j])) {
          double multiple = Math.rint(frame[k][j] / frame[j][j]);
          subtract(frame[k], multiple, frame[j], j + 1);
          subtract(basis.get(k), (long) multiple, basis.get(j));
          changed = true;
        }
      }
      double a = frame[k][k - 1];
      double b = frame[k][k];
      double length = Math.sqrt(a * a + b * b);
      if (length < GAIN * Math.abs(frame[k - 1][k - 1])) {
        exchange(k, a / length, b / length);
        changed = true;
        k = Math.max(1, k - 1);
      } else {
        k++;
      }
    }
    return changed;
  }

  /** Exchanges vectors k − 1 and k, and turns two axes so that the frame is triangular again. */
  private void exchange(int k, double cosine, double sine) {
    Collections.swap(basis, k - 1, k);
    Collections.swap(Arrays.asList(frame), k - 1, k);
    for (int i = k - 1; i < frame.length; i++) {
      double first = frame[i][k - 1];
      frame[i][k - 1] = cosine * first + sine * frame[i][k];
      frame[i][k] = cosine * frame[i][k] - sine * first;
    }
    frame[k - 1][k] = 0;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] target, double factor, double[] source, int length) {
    for (int i = 0; i < length; i++) {
      target[i] -= factor * source[i];
    }
  }

  private static void subtract(long[] target, long factor, long[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= factor * source[i];
    }
  }
}
