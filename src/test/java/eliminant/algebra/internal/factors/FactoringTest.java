package eliminant.algebra.internal.factors;

import static eliminant.algebra.Polynomials.X;
import static eliminant.algebra.Polynomials.letters;
import static eliminant.algebra.Polynomials.sparse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Singular;
import eliminant.algebra.AlgebraException;
import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.elimination.Resultant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoringTest {
  /** The number of distinct factors. With the right product and enough of them, all are right. */
  private static int count(Polynomial f) {
    Factorization found = f.factor();
    assertEquals(Quotient.of(f), found.product());
    assertTrue(found.factors().stream().noneMatch(factor -> factor.base().isConstant()));
    assertEquals(
        found.factors().size(),
        found.factors().stream().map(Factorization.Factor::base).distinct().count());
    return found.factors().size();
  }

  /**
   * The equation of the sum of the square roots, which has only factors of degree 1 or 2 modulo any
   * prime.
   */
  private static Polynomial sumOfRoots(int... numbers) {
    Polynomial f = Polynomial.of(X);
    for (int number : numbers) {
      Quotient shifted = Quotient.of(f.substitute(Map.of(X, Polynomial.parse("x + y"))));
      f = Resultant.of(shifted, Quotient.parse("y^2 - " + number), Symbol.of("y")).numerator();
    }
    return f;
  }

  @ParameterizedTest
  @CsvSource({
    "x^1155 - 1, 16",
    "x^120 - y^120, 16",
    "x^90*z^30 + y^60, 4",
    "(x^210 - 1)*(x^2 + 3)/(x - 1), 16",
    "x^64 - 2^32*3^16, 5",
    "x^4 + 4*y^4, 2",
    "x^1000 - 2, 1",
    "(x + y)^12 - z^12, 6",
    "(x^500 + y^500 + 1)*(x^500 - y^500 + 2), 2",
    "x^3 + y^3 + z^3 - 3*x*y*z, 2",
    "x^5*y^2, 2",
    "(x - 2)*(x - 4)*(x - 8)*(x^2 + x + 1), 4",
    "(2305843009213693951*x^2*y^2 + x + y)*(x^2 + y^2 + 2305843009213693951*x + 1), 2",
    "(x^2 - y)*(x^2 - y - 1)^2*(x^2*y^3 - y - 2)^3*(y + 1), 4",
  })
  void findsEveryFactor(String f, int factors) {
    assertEquals(factors, count(Polynomial.parse(f)));
  }

  @Test
  void recombinesManyModularFactors() {
    Polynomial six = sumOfRoots(2, 3, 5, 7, 11, 13);
    assertEquals(1, count(six));
    assertEquals(
        2,
        count(
            six.times(sumOfRoots(2, 3, 5, 17).substitute(Map.of(X, Polynomial.parse("3*x + 1"))))));
    assertEquals(4, count(sumOfRoots(2, 3, 5, 7, 6, 35)));
    Polynomial wilkinson = Polynomial.ONE;
    for (int k = 1; k <= 60; k++) {
      wilkinson =
          wilkinson.times(Polynomial.parse((1 + k % 3) + "*x - " + (6 * k + 1) * (6 * k + 1)));
    }
    assertEquals(60, count(wilkinson));
  }

  @Test
  void agreesWithSingular(@TempDir Path folder) throws IOException, InterruptedException {
    Random random = new Random(1982);
    StringBuilder script = new StringBuilder("ring r = 0, (a1, a2, a3, a4, a5, a6, a7, a8), dp;\n");
    List<Polynomial> inputs = new ArrayList<>();
    while (inputs.size() < 300) {
      List<Symbol> letters = letters(random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(8));
      int bits = new int[] {0, 1, 8, 90}[random.nextInt(4)];
      Polynomial f = Polynomial.ONE;
      for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
        Polynomial part =
            sparse(random, letters, 1 + random.nextInt(6), 2 + 12 / letters.size(), bits);
        f = f.times(part.pow(1 + random.nextInt(7) / 6));
      }
      if (!f.isConstant()) {
        script.append("size(factorize(%s, 1));\n".formatted(f));
        inputs.add(f);
      }
    }
    List<String> counts = Singular.run(script, folder).lines().toList();
    for (int i = 0; i < inputs.size(); i++) {
      assertEquals(Integer.parseInt(counts.get(i)), count(inputs.get(i)), inputs.get(i)::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"x^9000 - x^7 + 3*x - 1", "x^60000*y^60000 - x - 1"})
  void degreesThatWouldFillTheHeapAreRefused(String f) {
    assertTrue(
        assertThrows(AlgebraException.class, Polynomial.parse(f)::factor)
            .getMessage()
            .contains("too high"));
  }

  @Test
  void anInterruptStopsIt() {
    Polynomial f = Polynomial.parse("x^5000 - x^7 + 3*x - 1");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, f::factor);
    } finally {
      Thread.interrupted();
    }
  }
}
