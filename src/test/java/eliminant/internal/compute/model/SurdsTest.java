package eliminant.internal.compute.model;

import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Rational;
import eliminant.internal.compute.Scripts;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.SurdChecker;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/**
 * Laws of square roots, on seeded random numbers, against floating point and against each other.
 */
class SurdsTest {
  private record Sample(String text, double value) {}

  private static Sample sample(Random random) {
    StringJoiner text = new StringJoiner(" + ", "(", ")");
    double value = 0;
    for (int term = 0; term < 3; term++) {
      int coefficient = random.nextInt(19) - 9;
      int above = random.nextInt(30);
      int below = 1 + random.nextInt(4);
      text.add(coefficient + " sqrt(" + above + "/" + below + ")");
      value += coefficient * Math.sqrt((double) above / below);
    }
    return new Sample(text.toString(), value);
  }

  @Test
  void quotientsHaveTheirValuesAndTheirSigns() {
    Random random = new Random(1879);
    for (int round = 0; round < 60; round++) {
      Sample a = sample(random);
      Sample b = sample(random);
      double expected = a.value / b.value;
      String script =
          "q = %s/%s\ncheck q*%s == %s\ncheck q > %d/1000\ncheck q < %d/1000"
              .formatted(
                  a.text,
                  b.text,
                  b.text,
                  a.text,
                  Math.round(1000 * expected) - 1,
                  Math.round(1000 * expected) + 1);
      String written = Scripts.shown(Scripts.run(script + "\nshow q")).get(0);
      Scripts.sound(Scripts.run(script + "\ncheck q == " + written));
    }
  }

  @Test
  void theCheckersRefuseWrongResults() {
    BigInteger two = BigInteger.valueOf(2);
    Map<BigInteger, Rational> small =
        Map.of(BigInteger.ONE, Rational.of(665857), two, Rational.of(-470832));
    SurdChecker.sign(small, 1);
    assertThrows(Rejection.class, () -> SurdChecker.sign(small, 0));
    assertThrows(Rejection.class, () -> SurdChecker.sign(small, -1));
    assertThrows(Rejection.class, () -> SurdChecker.root(Rational.of(8), Rational.of(-2), two));
    assertThrows(Rejection.class, () -> SurdChecker.root(Rational.of(8), Rational.of(3), two));
  }
}
