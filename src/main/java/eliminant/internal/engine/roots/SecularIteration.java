package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.modular.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Improves guesses at all the roots of a polynomial in doubles, however ill-conditioned its
 * coefficients are: the method of Bini and Robol.
 *
 * <p>With the guesses as nodes b_j, the polynomial is a multiple of Π(x − b_j)·(1 + Σ w_j/(x −
 * b_j)). The weights need one accurate value at each node. Aberth's iteration then runs on that
 * form, until rounding stops it; the nearer the nodes are to the roots, the later that is.
 */
final class SecularIteration {
  /** Guesses beyond this many binary places, either way, would overflow the doubles. */
  private static final int RANGE = 200;

  private static final double EPSILON = Math.ulp(1.0);

  /** A guess with this relative error is good enough to be proved, or needs longer numbers. */
  private static final double SETTLED = 0x1p-36;

  private static final int SWEEPS = 100;

  private final Evaluation f;
  private final Dyadic leading;
  private final int n;
  private final double[] re;
  private final double[] im;
  private final double[] nodeRe;
  private final double[] nodeIm;
  private final double[] weightRe;
  private final double[] weightIm;
  private final Dyadic[] values;

  /** Whether rounding stopped each guess while it may still be far from its root. */
  private final boolean[] doubtful;

  private SecularIteration(IntegerPolynomial polynomial, List<Dyadic> guesses) {
    f = new Evaluation(polynomial);
    leading = Dyadic.of(polynomial.leading());
    n = guesses.size();
    re = guesses.stream().mapToDouble(Dyadic::doubleRe).toArray();
    im = guesses.stream().mapToDouble(Dyadic::doubleIm).toArray();
    nodeRe = new double[n];
    nodeIm = new double[n];
    weightRe = new double[n];
    weightIm = new double[n];
    values = new Dyadic[n];
    doubtful = new boolean[n];
    Arrays.fill(doubtful, true);
  }

  /** Better guesses, as far as doubles can hold them. */
  static List<Dyadic> improve(IntegerPolynomial f, List<Dyadic> guesses) {
    if (guesses.stream().anyMatch(z -> !z.isZero() && Math.abs(z.upper()) > RANGE)) {
      return guesses;
    }
    SecularIteration iteration = new SecularIteration(f, guesses);
    boolean going = true;
    for (int round = 0; going && round < guesses.size() + 10; round++) {
      going = iteration.regenerate() && iteration.iterate();
    }
    return IntStream.range(0, guesses.size())
        .mapToObj(i -> Dyadic.of(iteration.re[i], iteration.im[i]))
        .toList();
  }

  /**
   * Takes the guesses that were in doubt as new nodes, and tells whether the weights are finite.
   */
  private boolean regenerate() {
    for (int i = 0; i < n; i++) {
      if (doubtful[i]
          || Math.abs(re[i] - nodeRe[i]) + Math.abs(im[i] - nodeIm[i]) > SETTLED * size(i)) {
        Dyadic node = Dyadic.of(re[i], im[i]);
        re[i] = nodeRe[i] = node.doubleRe();
        im[i] = nodeIm[i] = node.doubleIm();
        values[i] = null;
      }
    }
    return !Workers.map(n, 50.0 * n * n, this::weigh).contains(false);
  }

  private double size(int i) {
    return Math.abs(re[i]) + Math.abs(im[i]);
  }

  /** The weight of a node is the value there, over the product of its distances from the others. */
  private boolean weigh(int i) {
    double productRe = 1;
    double productIm = 0;
    int exponent = 0;
    for (int j = 0; j < n; j++) {
      double x = j == i ? 1 : nodeRe[i] - nodeRe[j];
      double y = nodeIm[i] - nodeIm[j];
      double nextRe = productRe * x - productIm * y;
      productIm = productRe * y + productIm * x;
      productRe = nextRe;
      double size = Math.abs(productRe) + Math.abs(productIm);
      if (size < 0x1p-400 || size > 0x1p400) {
        int shift = Math.getExponent(size);
        productRe = Math.scalb(productRe, -shift);
        productIm = Math.scalb(productIm, -shift);
        exponent += shift;
      }
    }
    if (!Double.isFinite(productRe + productIm) || (productRe == 0 && productIm == 0)) {
      return false;
    }
    Dyadic product = Dyadic.of(productRe, productIm).scaled(exponent).times(leading);
    if (values[i] == null) {
      Dyadic node = Dyadic.of(nodeRe[i], nodeIm[i]);
      int expected = node.isZero() ? 0 : product.lower() + node.lower() - Long.SIZE;
      values[i] = f.accuratelyAt(node, 56, expected).centre();
    }
    Dyadic weight = values[i].dividedBy(product, 54);
    weightRe[i] = weight.doubleRe();
    weightIm[i] = weight.doubleIm();
    return Math.abs(weightRe[i]) + Math.abs(weightIm[i]) < 0x1p800;
  }

  /** Runs Aberth's iteration on the present form, and tells whether a guess is still in doubt. */
  private boolean iterate() {
    boolean[] stopped = new boolean[n];
    boolean moving = true;
    for (int sweep = 0; moving && sweep < SWEEPS; sweep++) {
      Limits.checkpoint();
      moving = false;
      for (int i = 0; i < n; i++) {
        stopped[i] = stopped[i] || !step(i);
        moving |= !stopped[i];
      }
    }
    return IntStream.range(0, n).anyMatch(i -> doubtful[i]);
  }

  /**
   * Moves one guess x, unless rounding would decide the step. With d = x − b_i and S the sum
   * without the term of b_i, the polynomial is T = w_i + d·(1 + S) times the other factors x − b_j.
   */
  private boolean step(int i) {
    double sumRe = 1;
    double sumIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    double pullRe = 0;
    double pullIm = 0;
    double noise = 1;
    for (int j = 0; j < n; j++) {
      if (j != i) {
        double a = re[i] - nodeRe[j];
        double b = nodeIm[j] - im[i];
        double c = re[i] - re[j];
        double d = im[j] - im[i];
        double toNode = 1 / (a * a + b * b);
        double toGuess = 1 / (c * c + d * d);
        a *= toNode;
        b *= toNode;
        double termRe = weightRe[j] * a - weightIm[j] * b;
        double termIm = weightRe[j] * b + weightIm[j] * a;
        sumRe += termRe;
        sumIm += termIm;
        noise += Math.abs(termRe) + Math.abs(termIm);
        slopeRe -= termRe * a - termIm * b;
        slopeIm -= termRe * b + termIm * a;
        pullRe += a - c * toGuess;
        pullIm += b - d * toGuess;
      }
    }
    double x = re[i] - nodeRe[i];
    double y = im[i] - nodeIm[i];
    double valueRe = weightRe[i] + x * sumRe - y * sumIm;
    double valueIm = weightIm[i] + x * sumIm + y * sumRe;
    double belowRe = sumRe + x * slopeRe - y * slopeIm + valueRe * pullRe - valueIm * pullIm;
    double belowIm = sumIm + x * slopeIm + y * slopeRe + valueRe * pullIm + valueIm * pullRe;
    double below = Math.abs(belowRe) + Math.abs(belowIm);
    double step = (Math.abs(valueRe) + Math.abs(valueIm)) / below;
    double weight = Math.abs(weightRe[i]) + Math.abs(weightIm[i]);
    double error = 16 * EPSILON * (weight + (Math.abs(x) + Math.abs(y)) * noise) / below;
    doubtful[i] = !(Math.max(step, error) <= SETTLED * size(i));
    if (!(step > error + 2 * EPSILON * size(i)) || !(step < 0x1p300)) {
      return false;
    }
    belowRe /= below;
    belowIm /= below;
    double scale = 1 / (below * (belowRe * belowRe + belowIm * belowIm));
    re[i] -= (valueRe * belowRe + valueIm * belowIm) * scale;
    im[i] -= (valueIm * belowRe - valueRe * belowIm) * scale;
    return true;
  }
}
