package eliminant.algebra.internal.factors;

import static eliminant.algebra.Polynomials.letters;
import static eliminant.algebra.Polynomials.sparse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Singular;
import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Polynomials;
import eliminant.algebra.Symbol;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GcdTest {
  /** The number 2305843009213693951 is the first prime that is used. */
  @ParameterizedTest
  @CsvSource({
    "7^300*x^9 - 5^200*x + 3, x^30 - 11^90, x^25 + x + 13^80",
    "2305843009213693951*x*y + 1, x^30 - 11^90, x^25 + x + 13^80",
    "x^2*y + 2305843009213693951*x + y, x^3 + y^4, x*y^5 - 1",
    "x*y + 1, x + y, x + y + 2305843009213693951",
    "1, x + y, x + y + 2305843009213693951",
    "x^20000*y^30000 - 1, x^40000 + y^30000, x^20000 - 2",
    "x^3*(y + 1)*(z - 2)*(x + y + z), x*(y + 2), z*(z + y)",
    "(1 + x + y + z + t)^6 + 1, (1 + x + y + z + t)^6 + x, (1 + x + y + z + t)^6 + y",
  })
  void findsTheCommonFactorOfCoprimeMultiples(String common, String first, String second) {
    Polynomial gcd = Polynomial.parse(common);
    assertEquals(gcd, gcd.times(Polynomial.parse(first)).gcd(gcd.times(Polynomial.parse(second))));
  }

  @Test
  void degreesThatWouldFillTheHeapAreRefused() {
    Polynomial common = Polynomial.parse("x^5001 + y^5000*x + y + 1");
    Polynomial f = common.times(Polynomial.parse("x^6000 + y^6000"));
    Polynomial g = common.times(Polynomial.parse("x^6000 + y^6000 + 1"));
    assertTrue(
        assertThrows(AlgebraException.class, () -> f.gcd(g)).getMessage().contains("too high"));
  }

  @Test
  void theGcdOfMultiplesIsTheMultipleOfTheGcd() {
    for (int seed = 0; seed < 300; seed++) {
      Polynomials random = new Polynomials(seed);
      Polynomial common = random.polynomial(random.below(3));
      Polynomial f = random.polynomial(1 + random.below(3));
      Polynomial g = random.polynomial(random.below(3));
      assertEquals(f.gcd(g).times(common).primitivePart(), f.times(common).gcd(g.times(common)));
    }
  }

  @Test
  void agreesWithSingular(@TempDir Path folder) throws IOException, InterruptedException {
    Random random = new Random(1971);
    StringBuilder script = new StringBuilder("ring r = 0, (a1, a2, a3, a4, a5, a6, a7, a8), dp;\n");
    List<Polynomial> ours = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      List<Symbol> letters = letters(1 + random.nextInt(8));
      int bits = new int[] {1, 8, 90}[random.nextInt(3)];
      Supplier<Polynomial> part = () -> sparse(random, letters, 1 + random.nextInt(6), 4, bits);
      Polynomial common = part.get().times(part.get());
      Polynomial f = common.times(part.get());
      Polynomial g =
          i % 4 == 0 ? f.times(common).derivative(letters.get(0)) : common.times(part.get());
      script.append("gcd(poly(%s), poly(%s));\n".formatted(f, g));
      ours.add(f.gcd(g));
    }
    assertEquals(
        Singular.run(script, folder)
            .lines()
            .map(line -> Polynomial.parse(line).primitivePart())
            .toList(),
        ours);
  }
}
