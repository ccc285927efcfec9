package eliminant.internal.verify;

import static eliminant.algebra.Polynomials.X;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Factorization;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Polynomials;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.Term;
import eliminant.elimination.Discriminant;
import eliminant.elimination.Hioux;
import eliminant.elimination.Resultant;
import eliminant.elimination.Subresultant;
import eliminant.elimination.Sylvester;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.factors.FactorChecker;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each checker passes the right result, and rejects one wrong by a sign, factor or coefficient. */
class CheckersCanFailTest {
  private static Quotient f(Kind kind) {
    return Quotient.parse(kind == Kind.EXACT ? "a*x^3 + y*x - 2/3" : "(2*x^2 + x*y - 1)^10 + x/3");
  }

  private static Quotient g(Kind kind) {
    return Quotient.parse(kind == Kind.EXACT ? "3*x^2 + x/b - y" : "(x - 2)^19 + y*x^3 + 5");
  }

  private static List<Quotient> spoiled(Quotient right) {
    List<Term> terms = right.numerator().terms();
    Polynomial monomial = Polynomial.ONE;
    for (Term.Power power : terms.get(terms.size() / 2).powers()) {
      monomial = monomial.times(Polynomial.monomial(power.symbol(), power.exponent()));
    }
    return List.of(
        right.negate(),
        right.times(Quotient.of(2)),
        right.times(Quotient.parse("y")),
        right.plus(Quotient.of(monomial, right.denominator())));
  }

  private static void assertDiscerns(
      Kind kind, Quotient right, Function<Quotient, Evidence> check) {
    assertEquals(kind, check.apply(right).kind());
    spoiled(right).forEach(wrong -> assertThrows(Rejection.class, () -> check.apply(wrong)));
  }

  private static void assertDiscerns(Matrix right, Function<Matrix, Evidence> check) {
    assertEquals(Kind.EXACT, check.apply(right).kind());
    int n = right.height();
    for (Quotient entry : spoiled(right.get(0, 0))) {
      Matrix wrong = Matrix.of(n, n, (i, j) -> i + j == 0 ? entry : right.get(i, j));
      assertThrows(Rejection.class, () -> check.apply(wrong));
    }
    assertThrows(Rejection.class, () -> check.apply(Matrix.of(n - 1, n, right::get)));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "PROBABILISTIC"})
  void resultantsAndTheirKin(Kind kind) {
    Quotient f = f(kind);
    Quotient g = g(kind);
    assertDiscerns(kind, Resultant.of(f, g, X), r -> ResultantChecker.check(f, g, X, r));
    assertDiscerns(kind, Resultant.of(g, f, X), r -> ResultantChecker.check(g, f, X, r));
    assertDiscerns(kind, Discriminant.of(f, X), r -> DiscriminantChecker.check(f, X, r));
    assertDiscerns(
        kind, Subresultant.of(f, g, X, 1), r -> SubresultantChecker.check(f, g, X, 1, r));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "PROBABILISTIC"})
  void hiouxsDeterminants(Kind kind) {
    Quotient f = f(kind);
    Quotient g = g(kind);
    Hioux hioux = Hioux.of(f, g, X);
    assertDiscerns(kind, hioux.commonRoot(), r -> HiouxChecker.commonRoot(f, g, X, r));
    Hioux.Identity h = hioux.identity(1);
    assertDiscerns(kind, h.minor(), r -> HiouxChecker.identity(f, g, X, 1, r, h.v(), h.f(), h.g()));
    assertDiscerns(kind, h.v(), r -> HiouxChecker.identity(f, g, X, 1, h.minor(), r, h.f(), h.g()));
    // These cofactors satisfy the identity too, but they are not Hioux's.
    assertThrows(
        Rejection.class,
        () -> HiouxChecker.identity(f, g, X, 1, h.minor(), h.v(), h.f().plus(f), h.g().plus(g)));
  }

  @Test
  void matrices() {
    Quotient f = f(Kind.EXACT);
    Quotient g = g(Kind.EXACT);
    assertDiscerns(Sylvester.matrix(f, g, X), m -> SylvesterChecker.check(f, g, X, m));
    assertDiscerns(Hioux.of(f, g, X).matrix(), m -> HiouxChecker.matrix(f, g, X, m));
    assertDiscerns(Hioux.of(f, g, X).reducedMatrix(), m -> HiouxChecker.reducedMatrix(f, g, X, m));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "PROBABILISTIC"})
  void determinantsAndRanks(Kind kind) {
    int n = kind == Kind.EXACT ? 4 : 18;
    Matrix m = Matrix.of(n, n, (i, j) -> Quotient.parse(i == j ? "y" : (i * i + 3 * j) % 7 + "/2"));
    Symbol t = Symbol.of("t");
    assertDiscerns(kind, m.determinant(), r -> MatrixChecker.determinant(m, r));
    assertDiscerns(
        kind, m.characteristicPolynomial(t), r -> MatrixChecker.characteristicPolynomial(m, t, r));
    Matrix thin = Matrix.of(n, n, (i, j) -> m.get(i % 3, j));
    assertEquals(kind, MatrixChecker.rank(thin, 3).kind());
    assertThrows(Rejection.class, () -> MatrixChecker.rank(thin, 2));
    assertThrows(Rejection.class, () -> MatrixChecker.rank(thin, 4));
  }

  @Test
  void gcdsAndFactors() {
    Polynomial f = Polynomial.parse("(x + y)*(y - 1)*(x + 2)");
    Polynomial g = Polynomial.parse("(x + y)*(y - 1)*(x - 3*y)");
    assertEquals(Kind.EXACT, FactorChecker.gcd(f, g, f.gcd(g)).kind());
    Stream.of("x + y", "y - 1", "1", "0", "(x + y)*(1 - y)", "2*(x + y)*(y - 1)", f.toString())
        .map(Polynomial::parse)
        .forEach(wrong -> assertThrows(Rejection.class, () -> FactorChecker.gcd(f, g, wrong)));
    assertDiscerns(Kind.EXACT, Quotient.of(f), r -> FactorChecker.factors(r, f.factor()));
    assertThrows(
        Rejection.class,
        () -> FactorChecker.factors(Quotient.of(f), new Factorization(Rational.ONE, List.of())));
  }

  @Test
  void aResultantWithZeroMustBeZero() {
    Quotient f = f(Kind.EXACT);
    assertEquals(Kind.EXACT, ResultantChecker.check(f, Quotient.ZERO, X, Quotient.ZERO).kind());
    assertThrows(Rejection.class, () -> ResultantChecker.check(f, Quotient.ZERO, X, Quotient.ONE));
  }

  @Test
  void theSampledDeterminantsAgreeWithTheExactOnes() {
    for (int seed = 0; seed < 100; seed++) {
      Polynomials random = new Polynomials(seed * 7919L);
      Quotient f = random.inX(random.below(5));
      Quotient g = random.inX(random.below(4));
      Quotient right = Resultant.of(f, g, X);
      Matrix sylvester = Sylvester.matrix(f, g, X);
      Sample.test(
          List.of(f, g),
          sample -> {
            assertEquals(sample.of(right), SylvesterDeterminant.of(f, g, X, sample));
            assertEquals(sample.of(right), Determinants.inSample(sylvester, sample));
          });
    }
  }
}
