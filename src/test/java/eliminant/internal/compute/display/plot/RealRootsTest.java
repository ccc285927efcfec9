package eliminant.internal.compute.display.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RealRootsTest {
  private static List<Double> roots(Polynomial f) {
    return RealRoots.of(
        f.coefficients(Symbol.of("x")).stream()
            .map(c -> c.leadingNumber().numerator())
            .toArray(BigInteger[]::new),
        54);
  }

  @Test
  void findsChosenRootsInOrderAndNoOthers() {
    Random random = new Random(1879);
    for (int round = 0; round < 200; round++) {
      int below = 1 + random.nextInt(16);
      int[] chosen = random.ints(random.nextInt(8), -40, 40).distinct().sorted().toArray();
      Polynomial f = Polynomial.parse("x^2 + x + 1");
      for (int above : chosen) {
        f = f.times(Polynomial.parse(below + "*x - (" + above + ")"));
      }
      List<Double> found = roots(f);
      assertEquals(chosen.length, found.size(), f::toString);
      for (int i = 0; i < chosen.length; i++) {
        assertEquals((double) chosen[i] / below, found.get(i), 1e-13);
      }
    }
  }

  @Test
  void tellsNearRootsFromANearMiss() {
    assertEquals(2, roots(Polynomial.parse("10^60*(3*x - 1)^2 - 1")).size());
    assertEquals(0, roots(Polynomial.parse("10^60*(3*x - 1)^2 + 1")).size());
  }
}
