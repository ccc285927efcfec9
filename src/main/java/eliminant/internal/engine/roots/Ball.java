package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The complex numbers that are less than 2^radius away from a centre. */
record Ball(Dyadic centre, int radius) {
  /** Every modulus in the ball is below 2 to this power. */
  int upper() {
    return Math.max(centre.upper(), radius) + 1;
  }

  /** How many leading bits all its numbers share, at the least; positive only if 0 is outside. */
  int accuracy() {
    return centre.lower() - radius;
  }

  Ball widened(int bits) {
    return new Ball(centre, radius + bits);
  }

  Ball conjugate() {
    return new Ball(centre.conjugate(), radius);
  }

  /** A ball that holds all the quotients by a ball of positive {@link #accuracy}. */
  Ball dividedBy(Ball other) {
    // (a + δ)/(b + ε) − a/b = (δ − ε·a/b)/(b + ε), and |b + ε| is at least |b|/2.
    int size = centre.upper() - other.centre.lower();
    int spread = Math.max(radius, other.radius + size) + 2 - other.centre.lower();
    return new Ball(centre.dividedBy(other.centre, Math.max(1, size - spread)), spread + 1);
  }

  /** False only if the balls have no point in common, nor the squares drawn around them. */
  boolean meets(Ball other) {
    Dyadic gap = centre.minus(other.centre);
    return gap.isZero() || gap.lower() <= Math.max(radius, other.radius) + 1;
  }

  /** For each ball, the positions of the others that it {@link #meets}. */
  static List<List<Integer>> neighbours(List<Ball> balls) {
    int n = balls.size();
    double[] re = balls.stream().mapToDouble(ball -> ball.centre.doubleRe()).toArray();
    double[] im = balls.stream().mapToDouble(ball -> ball.centre.doubleIm()).toArray();
    // Doubles rule out most pairs. The reach covers their errors, and is infinite if they overflow.
    double[] reach =
        IntStream.range(0, n)
            .mapToDouble(
                i ->
                    Math.scalb(1.0, balls.get(i).radius + 4)
                        + 1e-14 * (Math.abs(re[i]) + Math.abs(im[i]))
                        + Double.MIN_NORMAL)
            .toArray();
    List<List<Integer>> neighbours = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Limits.checkpoint();
      neighbours.add(new ArrayList<>());
      for (int j = 0; j < i; j++) {
        double far = reach[i] + reach[j];
        boolean apart = Math.abs(re[i] - re[j]) > far || Math.abs(im[i] - im[j]) > far;
        if (!apart && balls.get(i).meets(balls.get(j))) {
          neighbours.get(i).add(j);
          neighbours.get(j).add(i);
        }
      }
    }
    return neighbours;
  }
}
