package eliminant.internal.engine.groebner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Polynomial;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.ideals.IdealChecker;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsistencyTest {
  private static List<Polynomial> each(String items) {
    return Stream.of(items.split(",")).filter(s -> !s.isBlank()).map(Polynomial::parse).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                        | ''           | true
          ''                        | 0            | false
          0                         | 2, x         | true
          1                         | ''           | false
          x^2 + 1                   | ''           | true
          x^2                       | x            | false
          x^2*y                     | x            | true
          x^2*y                     | x, y         | false
          u*x - 1, u0 - u           | u0 - 1       | true
          a*x - 1, a*x - 2          | ''           | false
          x^2 + y^2 - 5, x*y - 2    | x, x - 1     | true
          x^2 + y^2 - 5, x*y - 2    | x^2 - 1, x^2 - 4 | false
          (x + y)^3, (x - y)^2      | x            | false
          """)
  void theMethodDecidesAndTheCheckerAgrees(String equations, String others, boolean expected) {
    List<Polynomial> zero = each(equations);
    List<Polynomial> nonZero = each(others);
    assertEquals(expected, Consistency.hasSolution(zero, nonZero));
    assertEquals(Evidence.Kind.EXACT, IdealChecker.consistency(zero, nonZero, expected).kind());
    assertThrows(Rejection.class, () -> IdealChecker.consistency(zero, nonZero, !expected));
  }
}
