package eliminant.internal.compute.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.plain.LinearChecker;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each checker, reached through its declaration, passes the right result and no other. */
class WrongResultsTest {
  private static Entry.Step step(String call) {
    List<Entry.Step> steps =
        Scripts.entries(Scripts.sound(Scripts.run("show " + call)), Entry.Step.class);
    return steps.get(steps.size() - 1);
  }

  private static Value value(String text) {
    return Scripts.operandsShown(Scripts.run("show " + text).transcript()).get(0).value();
  }

  private static Evidence check(Entry.Step step, Value result) {
    Builtin function = Functions.of(step);
    return function.check(new Arguments(function, Operands.values(step.inputs())), result);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/compute/wrong-results.csv", delimiter = '|')
  void theRightResultIsProvedAndWrongOnesAreRejected(String call, String right, String wrong) {
    Entry.Step step = step(call);
    assertEquals(value(right), step.output());
    assertEquals(Evidence.Kind.EXACT, step.evidence().kind());
    for (String text : wrong.split(";", -1)) {
      Value result = value(text);
      assertThrows(Rejection.class, () -> check(step, result), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subs(x^44/y, x, (a + b + c + 1)/7)",
        "diff(1/(x + y + 1)^20, x, 8)",
        "groebner([(x + y + z + 1)^14 - w, w^2 - 2], [x, y, z, w])",
        "reduce((x + y + z + 1)^14, z^20 - 2, [x, y, z])",
      })
  void aLargeResultIsTestedInSamples(String call) {
    Entry.Step step = step(call);
    assertEquals(Evidence.Kind.PROBABILISTIC, step.evidence().kind());
    Value wrong = ValueOps.map(step.output(), e -> e.plus(Quotient.ONE));
    assertThrows(Rejection.class, () -> check(step, wrong));
  }

  @Test
  void aLargeInverseIsTestedInSamples() {
    Quotient f = Quotient.parse("(x + y + z + 1)^22");
    Matrix matrix =
        new Matrix(
            List.of(List.of(Quotient.ONE, f), List.of(f.negate(), Quotient.ONE.minus(f.times(f)))));
    Matrix inverse =
        new Matrix(List.of(List.of(matrix.get(1, 1), f.negate()), List.of(f, Quotient.ONE)));
    assertEquals(Evidence.Kind.PROBABILISTIC, LinearChecker.inverse(matrix, inverse).kind());
    assertThrows(Rejection.class, () -> LinearChecker.inverse(matrix, inverse.transpose()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^105 - 1",
        "x^8 - 40x^6 + 352x^4 - 960x^2 + 576",
        "x^24 - y^24",
        "x^4 + y^4 + z^4",
        "10^40 x^5 - 3^50 x + 1",
        "discriminant(general(a, 4, x), x) / (x y - 1)^2",
      })
  void factorsAreShownToBeIrreducible(String e) {
    assertEquals(Evidence.Kind.EXACT, step("factors(" + e + ")").evidence().kind());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x^2 - y^2", "(x y + 1) (y + 1)", "(x + 1)^2", "x^4 - 10^80", "x^302 - 1"})
  void aReducibleFactorThatIsNotCaughtEarnsNoMark(String e) {
    Entry.Step step = step("factors(" + e + ")");
    assertEquals(Evidence.Kind.PARTIAL, check(step, value("[[" + e + ", 1]]")).kind());
  }

  @ParameterizedTest
  @ValueSource(strings = {"deglex", "degrevlex", "plex"})
  void anotherNameOfAnOrderGetsTheList(String order) {
    assertEquals(
        "the orders are lex, grlex and grevlex",
        Scripts.run("show groebner(x, x, " + order + ")").faults().get(0).hint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inverse([[1, 2], [2, 4]])         | this matrix has no inverse, since its determinant is 0
          minor([[1, 2], [3, 4]], 2, 0)     | i in minor(M, i, j) must be from 0 to 1, not 2
          minor([], 0, 0)                   | an empty matrix has no minors
          series(1/x, x, -1)                | n in series(e, x, n) must be 0 or more, not -1
          series(1/(1 - x), x, 100001)      | an exponent exceeds the limit of 100,000
          factorial(-1)                     | n in factorial(n) must be 0 or more, not -1
          groebner([x], [x], 2)             | order in groebner(eqs, vars, order) must be lex, grlex or grevlex, not 2
          groebner([x], [])                 | a system needs at least one unknown
          leading(1/x, x)                   | 1/x is not a polynomial in x
          """)
  void badInputIsRefused(String call, String message) {
    assertEquals(List.of(message), Scripts.messages(Scripts.run("show " + call)));
  }
}
