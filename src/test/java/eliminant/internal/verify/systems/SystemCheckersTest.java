package eliminant.internal.verify.systems;

import static eliminant.elimination.Systems.T;
import static eliminant.elimination.Systems.XY;
import static eliminant.elimination.Systems.letters;
import static eliminant.elimination.Systems.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.elimination.Laurent;
import eliminant.elimination.Liouville;
import eliminant.elimination.SymmetricFunctions;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.Rejection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/** Each checker passes the right result and rejects wrong ones, exactly and in samples. */
class SystemCheckersTest {
  private record Case(List<Quotient> system, Kind kind) {}

  private static final List<Case> CASES =
      List.of(
          new Case(values("x^2 + x*y - y^2 - 1, x^2 + 2*y^2 - x - 3"), Kind.EXACT),
          new Case(values("x^2 + a*y - 1, y^2 + b*x + y"), Kind.EXACT),
          new Case(values("x^6 + x^5 - y + 2, y^5 + y^4 - x - 3"), Kind.PROBABILISTIC));

  private static final Quotient H = Quotient.parse("x*y + x - 2");
  private static final List<Symbol> ALPHA = letters("alpha");

  /** Wrong by a sign, by a factor, and by one coefficient. */
  private static List<Quotient> spoiled(Quotient right) {
    return List.of(right.negate(), right.times(Quotient.of(2)), right.plus(Quotient.ONE));
  }

  private static void discerns(Kind kind, Quotient right, Function<Quotient, Evidence> checker) {
    assertEquals(kind, checker.apply(right).kind());
    spoiled(right).forEach(wrong -> assertThrows(Rejection.class, () -> checker.apply(wrong)));
  }

  private static void discerns(Kind kind, Matrix right, Function<Matrix, Evidence> checker) {
    int n = right.height();
    discerns(
        kind,
        right.get(n - 1, n - 1),
        entry ->
            checker.apply(
                Matrix.of(n, n, (i, j) -> i == n - 1 && j == n - 1 ? entry : right.get(i, j))));
    assertThrows(Rejection.class, () -> checker.apply(Matrix.of(n - 1, n - 1, right::get)));
    assertThrows(Rejection.class, () -> checker.apply(right.transpose()));
  }

  private static void rejects(String reason, Executable check) {
    assertEquals(reason, assertThrows(Rejection.class, check).getMessage());
  }

  @TestFactory
  Stream<DynamicTest> wrongResultsAreRejected() {
    return DynamicTest.stream(
        CASES.stream(), Case::toString, c -> allDiscern(c.system(), c.kind()));
  }

  private static void allDiscern(List<Quotient> system, Kind kind) {
    discerns(
        kind, SymmetricFunctions.norm(H, system, XY), r -> SymmetricChecker.norm(H, system, XY, r));
    discerns(
        kind, SymmetricFunctions.sum(H, system, XY), r -> SymmetricChecker.sum(H, system, XY, r));
    discerns(
        kind,
        SymmetricFunctions.finalEquation(H, system, XY, T),
        r -> SymmetricChecker.finalEquation(H, system, XY, T, r));
    discerns(
        kind,
        Liouville.psi(system, XY, T, ALPHA),
        r -> LiouvilleChecker.psi(system, XY, T, ALPHA, r));
    discerns(
        kind,
        Liouville.coordinates(system, XY).get(0),
        r -> LiouvilleChecker.coordinates(system, XY, List.of(r)));
    discerns(kind, Laurent.matrix(H, system, XY), r -> LaurentChecker.matrix(H, system, XY, r));
  }

  @Test
  void wrongRemaindersAreRejected() {
    Quotient f = CASES.get(0).system().get(0);
    Quotient g = CASES.get(0).system().get(1);
    Symbol x = XY.get(0);
    discerns(Kind.EXACT, Laurent.remainders(f, g, x), r -> LaurentChecker.remainders(f, g, x, r));
    Matrix unreduced = new Matrix(List.of(values("x^2")));
    rejects(
        "row 0 is not the remainder",
        () ->
            LaurentChecker.remainders(
                Quotient.parse("x^2"), Quotient.parse("x - 1"), x, unreduced));
  }

  private static Executable psi(String system, String result) {
    return () -> LiouvilleChecker.psi(values(system), XY, T, ALPHA, Quotient.parse(result));
  }

  @Test
  void aDroppedSolutionIsRejected() {
    rejects(
        "the number of its roots is 1, but the system has 2 with multiplicity",
        psi("x^2 - 1, y - x", "t - 1 - alpha"));
  }

  @Test
  void aWrongMultiplicityIsRejected() {
    rejects("it is not the product over the solutions", psi("x^2*(x - 1), y", "t*(t - 1)^2"));
  }

  @Test
  void aForeignFactorIsRejected() {
    rejects(
        "it is not the product over the solutions",
        psi("x*y - 1, x*y + x - 2", "alpha*(t - 1 - alpha)"));
  }

  @Test
  void noResultPassesForInfinitelyManySolutions() {
    rejects("the system has infinitely many solutions", psi("x - y, x^2 - y^2", "t"));
    rejects("the system has infinitely many solutions", psi("x^6 - y^6, x^5 - y^5", "t"));
  }

  @Test
  void noResultPassesWhereADenominatorVanishes() {
    rejects(
        "a denominator vanishes at a solution",
        () -> SymmetricChecker.sum(Quotient.parse("1/x"), values("x^2 - x, y"), XY, Quotient.ONE));
  }

  @Test
  void aTrueCoordinateInAnotherFormIsNotLiouvilles() {
    rejects(
        "the value of y does not have Liouville's form",
        () -> LiouvilleChecker.coordinates(values("x^2 - 2, y - x"), XY, values("x")));
  }

  @Test
  void noCoordinatesPassAtAMultipleRoot() {
    rejects(
        "the final equation has a multiple root",
        () -> LiouvilleChecker.coordinates(values("x^2, y"), XY, values("0")));
  }

  @Test
  void noMatrixPassesWhereTheLastUnknownDoesNotSuffice() {
    Matrix zero = Matrix.of(2, 2, (i, j) -> Quotient.ZERO);
    rejects(
        "the other unknowns are not polynomials in y",
        () -> LaurentChecker.matrix(Quotient.parse("y"), values("x^2 - 1, y"), XY, zero));
  }
}
