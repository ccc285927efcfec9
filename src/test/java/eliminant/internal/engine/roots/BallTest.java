package eliminant.internal.engine.roots;

import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.internal.IntegerPolynomial;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BallTest {
  private static BigInteger integer(Random random) {
    BigInteger size = new BigInteger(random.nextInt(12), random);
    return random.nextBoolean() ? size : size.negate();
  }

  private static Ball ball(Random random) {
    BigInteger im = random.nextInt(4) == 0 ? BigInteger.ZERO : integer(random);
    Dyadic centre = new Dyadic(integer(random), im, random.nextInt(30) - 20);
    return new Ball(centre, centre.exponent() + random.nextInt(20) - 12);
  }

  private static Dyadic nearTheEdge(Ball z, Random random) {
    return z.centre().plus(Dyadic.polar(z.radius() - 0.001, random.nextInt(8) * Math.PI / 4));
  }

  private static Dyadic square(Dyadic z) {
    return z.times(z.conjugate());
  }

  /** Exactly whether |centre − above/below| is less than the radius. */
  private static void assertHolds(Ball ball, Dyadic above, Dyadic below) {
    Dyadic miss = square(ball.centre().times(below).minus(above));
    assertTrue(miss.minus(square(below).scaled(2 * ball.radius())).re().signum() < 0, "" + ball);
  }

  private static Dyadic exactly(IntegerPolynomial f, Dyadic z) {
    Dyadic value = Dyadic.ZERO;
    for (int k = f.degree(); k >= 0; k--) {
      value = value.times(z).plus(Dyadic.of(f.coefficients().get(k)));
    }
    return value;
  }

  @Property(seed = "1", tries = 2000)
  void aQuotientHoldsItsValues(@ForAll long seed) {
    Random random = new Random(seed);
    Ball x = ball(random);
    Ball y = ball(random);
    if (y.accuracy() > 0) {
      assertHolds(x.dividedBy(y), nearTheEdge(x, random), nearTheEdge(y, random));
    }
  }

  @Property(seed = "2", tries = 2000)
  void aPolynomialsBallsHoldItsValues(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial f =
        new IntegerPolynomial(
            Stream.generate(() -> integer(random)).limit(1 + random.nextInt(15)).toList());
    Ball disc = ball(random);
    int radius = random.nextInt(60) - 30;
    assertHolds(new Evaluation(f).at(disc.centre(), radius), exactly(f, disc.centre()), Dyadic.ONE);
    assertHolds(
        new Evaluation(f).over(disc, radius), exactly(f, nearTheEdge(disc, random)), Dyadic.ONE);
  }
}
