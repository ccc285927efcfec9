package eliminant.internal.roots;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BallTest {
  /** So few that rounding shows, and that a double stands for an exact value. */
  private static final int BITS = 4;

  private static final double UNIT = 1 << BITS;

  private record Complex(double re, double im) {
    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Complex inverse() {
      double square = re * re + im * im;
      return new Complex(re / square, -im / square);
    }
  }

  private static Ball ball(Random random) {
    return new Ball(
        BigInteger.valueOf(random.nextInt(201) - 100),
        BigInteger.valueOf(random.nextInt(4) == 0 ? 0 : random.nextInt(201) - 100),
        BigInteger.valueOf(random.nextBoolean() ? 0 : random.nextInt(20)),
        BITS);
  }

  private static Complex onTheEdge(Ball z, Random random) {
    double angle = random.nextInt(8) * Math.PI / 4;
    return new Complex(
        (z.re().doubleValue() + z.radius().doubleValue() * Math.cos(angle)) / UNIT,
        (z.im().doubleValue() + z.radius().doubleValue() * Math.sin(angle)) / UNIT);
  }

  private static void assertHolds(Ball result, Complex z) {
    double distance =
        Math.hypot(
            z.re * UNIT - result.re().doubleValue(), z.im * UNIT - result.im().doubleValue());
    assertTrue(distance <= result.radius().doubleValue(), result + " lacks " + z);
  }

  @Property(seed = "1", tries = 2000)
  void productsAndQuotientsHoldTheirValues(@ForAll long seed) {
    Random random = new Random(seed);
    Ball x = ball(random);
    Ball y = ball(random);
    Complex a = onTheEdge(x, random);
    Complex b = onTheEdge(y, random);
    assertHolds(x.times(y), a.times(b));
    if (y.excludesZero()) {
      assertHolds(x.dividedBy(y), a.times(b.inverse()));
    }
  }
}
