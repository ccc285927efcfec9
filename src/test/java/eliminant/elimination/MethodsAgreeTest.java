package eliminant.elimination;

import static eliminant.elimination.Systems.T;
import static eliminant.elimination.Systems.XY;
import static eliminant.elimination.Systems.XYZ;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.systems.LaurentChecker;
import eliminant.internal.verify.systems.LiouvilleChecker;
import eliminant.internal.verify.systems.SolutionsChecker;
import eliminant.internal.verify.systems.SymmetricChecker;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The three authors' methods, against one another and against the checkers. */
class MethodsAgreeTest {
  private static final Symbol X = XY.get(0);
  private static final Symbol Y = XY.get(1);
  private static final Symbol ALPHA = Symbol.of("alpha");
  private static final Symbol BETA = Symbol.of("beta");

  private static Quotient monic(Quotient f, Symbol letter) {
    return f.dividedBy(f.coefficient(letter, f.degree(letter)));
  }

  private static boolean hasSimpleRoots(Quotient f) {
    return f.degree(T) > 0 && f.numerator().gcd(f.numerator().derivative(T)).degree(T) == 0;
  }

  @Property(seed = "1", tries = 60)
  void hiouxLaurentAndLiouvilleFindOneFinalEquation(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(3);
    Quotient f = Systems.curve(random, n + random.nextInt(2));
    Quotient g = Systems.curve(random, n);
    List<Quotient> system = List.of(f, g);
    Assume.that(Systems.isFinite(system, XY));
    Quotient expected = SymmetricFunctions.finalEquation(Quotient.of(Y), system, XY, Y);
    assertEquals(expected, monic(Hioux.of(f, g, X).matrix().determinant(), Y));
    assertEquals(expected, monic(Laurent.remainders(f, g, X).determinant(), Y));
    assertEquals(
        expected,
        Liouville.psi(system, List.of(Y, X), Y, List.of(ALPHA))
            .substitute(Map.of(ALPHA, Quotient.ZERO)));
  }

  @Property(seed = "2", tries = 60)
  void laurentsDeterminantIsTheNorm(@ForAll long seed) {
    Random random = new Random(seed);
    List<Symbol> unknowns = random.nextBoolean() ? XY : XYZ;
    List<Quotient> system = Systems.finite(random, unknowns);
    Quotient last = Quotient.of(unknowns.get(unknowns.size() - 1));
    Assume.that(hasSimpleRoots(SymmetricFunctions.finalEquation(last, system, unknowns, T)));
    Quotient h = Systems.sparse(random, unknowns, 2, 3);
    Matrix matrix = Laurent.matrix(h, system, unknowns);
    assertEquals(SymmetricFunctions.norm(h, system, unknowns), matrix.determinant());
    assertEquals(SymmetricFunctions.sum(h, system, unknowns), matrix.trace());
    LaurentChecker.matrix(h, system, unknowns, matrix);
  }

  @Property(seed = "3", tries = 30)
  void laurentsOwnRouteGivesTheMatrixOfTheQuotientRing(@ForAll long seed) {
    Random random = new Random(seed);
    Quotient f = Systems.curve(random, 2);
    Quotient g = Systems.curve(random, 2 + random.nextInt(2));
    Assume.that(Systems.isFinite(List.of(f, g), XY));
    Assume.that(
        hasSimpleRoots(SymmetricFunctions.finalEquation(Quotient.of(Y), List.of(f, g), XY, T)));
    Quotient h = Quotient.parse("(x + a)/(x*y + 1009)");
    // A third equation is more than his route takes.
    assertEquals(
        Laurent.matrix(h, List.of(f, g, f.plus(g)), XY), Laurent.matrix(h, List.of(f, g), XY));
  }

  @Property(seed = "4", tries = 40)
  void theTruncatedPsiGivesTheCoordinatesOfTheWholeOne(@ForAll long seed) {
    List<Quotient> system = Systems.finite(new Random(seed), XYZ);
    Quotient psi = Liouville.psi(system, XYZ, T, List.of(ALPHA, BETA));
    LiouvilleChecker.psi(system, XYZ, T, List.of(ALPHA, BETA), psi);
    assertEquals(
        psi.substitute(Map.of(BETA, Quotient.of(ALPHA).pow(2))),
        Liouville.psi(system, XYZ, T, List.of(ALPHA)));
    Assume.that(hasSimpleRoots(psi.coefficient(ALPHA, 0).coefficient(BETA, 0)));
    Map<Symbol, Quotient> start =
        Map.of(T, Quotient.of(X), ALPHA, Quotient.ZERO, BETA, Quotient.ZERO);
    Quotient below = psi.derivative(T).substitute(start).negate();
    List<Quotient> coordinates = Liouville.coordinates(system, XYZ);
    assertEquals(
        List.of(
            psi.derivative(ALPHA).substitute(start).dividedBy(below),
            psi.derivative(BETA).substitute(start).dividedBy(below)),
        coordinates);
    LiouvilleChecker.coordinates(system, XYZ, coordinates);
  }

  @Property(seed = "5", tries = 40)
  void theNormIsMultiplicativeAndTheSumAdditive(@ForAll long seed) {
    Random random = new Random(seed);
    List<Quotient> system = Systems.finite(random, XY);
    Quotient h = Systems.sparse(random, XY, 2, 3);
    Quotient k = Quotient.parse("(x - a)/(x + 2*y + 1009)");
    Quotient norm = SymmetricFunctions.norm(h.times(k), system, XY);
    Quotient sum = SymmetricFunctions.sum(h.plus(k), system, XY);
    assertEquals(
        SymmetricFunctions.norm(h, system, XY).times(SymmetricFunctions.norm(k, system, XY)), norm);
    assertEquals(
        SymmetricFunctions.sum(h, system, XY).plus(SymmetricFunctions.sum(k, system, XY)), sum);
    SymmetricChecker.norm(h.times(k), system, XY, norm);
    SymmetricChecker.sum(h.plus(k), system, XY, sum);
  }

  @Property(seed = "6", tries = 30)
  void aGeneralResultHoldsAtAValueOfItsParameter(@ForAll long seed) {
    Random random = new Random(seed);
    List<Symbol> letters = Systems.letters("x, y, a");
    List<Quotient> system =
        List.of(Systems.sparse(random, letters, 3, 4), Systems.sparse(random, letters, 2, 4));
    Assume.that(Systems.isFinite(system, XY));
    Map<Symbol, Quotient> value = Map.of(letters.get(2), Quotient.of(1009));
    List<Quotient> special = system.stream().map(f -> f.substitute(value)).toList();
    assertEquals(
        Liouville.psi(special, XY, T, List.of(ALPHA)),
        Liouville.psi(system, XY, T, List.of(ALPHA)).substitute(value));
    Solutions solutions = Solver.solve(system, XY);
    assertEquals(Solver.solve(special, XY).distinct(), solutions.distinct());
    SolutionsChecker.check(system, XY, solutions);
  }
}
