package eliminant.elimination;

import static eliminant.elimination.Systems.XY;
import static eliminant.elimination.Systems.XYZ;
import static eliminant.elimination.Systems.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.EliminationIdeal;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.QuotientRing;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.ResultantChecker;
import eliminant.internal.verify.ideals.EliminationChecker;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MacaulayTest {
  private static final Quotient A = Quotient.parse("a");

  /** Sparse ones often make the extraneous factor vanish. */
  private static List<Quotient> polynomials(Random random, List<Symbol> unknowns, int degree) {
    List<Quotient> all = new ArrayList<>();
    while (all.size() <= unknowns.size()) {
      all.add(Systems.sparse(random, unknowns, 1 + random.nextInt(degree), 2 + random.nextInt(8)));
    }
    return all;
  }

  private static List<Quotient> with(List<Quotient> all, int place, Quotient f) {
    List<Quotient> changed = new ArrayList<>(all);
    changed.set(place, f);
    return changed;
  }

  @Property(seed = "1", tries = 100)
  void theCheckerAcceptsItAndNothingElse(@ForAll long seed) {
    Random random = new Random(seed);
    List<Symbol> unknowns = random.nextBoolean() ? XY : XYZ;
    List<Quotient> plain = polynomials(random, unknowns, unknowns.equals(XY) ? 5 : 3);
    List<Quotient> all = with(plain, 0, plain.get(0).dividedBy(Quotient.parse("3*a + 3")));
    Quotient resultant = Resultant.of(all, unknowns);
    ResultantChecker.check(all, unknowns, resultant);
    Quotient wrong = resultant.isZero() ? Quotient.ONE : resultant.negate();
    assertThrows(Rejection.class, () -> ResultantChecker.check(all, unknowns, wrong));
  }

  @Property(seed = "2", tries = 50)
  void itIsMultiplicative(@ForAll long seed) {
    Random random = new Random(seed);
    List<Quotient> all = polynomials(random, XY, 3);
    Quotient g = Systems.sparse(random, XY, 2, 5).plus(A);
    int place = random.nextInt(3);
    assertEquals(
        Resultant.of(all, XY).times(Resultant.of(with(all, place, g), XY)),
        Resultant.of(with(all, place, all.get(place).times(g)), XY));
  }

  @Example
  void forLinearEquationsItIsTheDeterminant() {
    for (int n = 1; n <= 3; n++) {
      Matrix matrix = Matrix.of(n + 1, n + 1, (i, j) -> Quotient.parse("a" + (4 * i + j)));
      List<Symbol> unknowns = XYZ.subList(0, n);
      Matrix column =
          Matrix.of(
              n + 1,
              1,
              (i, j) -> i < unknowns.size() ? Quotient.of(unknowns.get(i)) : Quotient.ONE);
      assertEquals(
          matrix.determinant(),
          Resultant.of(matrix.times(column).transpose().rows().get(0), unknowns));
    }
  }

  @Example
  void constantsAndBadInput() {
    assertEquals(A.pow(6), Resultant.of(values("x^2 + y, a, x*y^2 - 1"), XY));
    assertEquals(Quotient.ONE, Resultant.of(values("x^2 + y, a, 2"), XY));
    assertEquals(Quotient.ZERO, Resultant.of(values("x^2 + y, a, 0"), XY));
    for (String bad : List.of("x, y", "x, y, 1/x", "x^900 + y, y^900 + 1, x^900 - 2")) {
      assertThrows(AlgebraException.class, () -> Resultant.of(values(bad), XY));
    }
  }

  @Example
  void itServesEliminateAndNormOnlyWhereItIsRight() {
    int served = 0;
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed);
      List<Quotient> all = new ArrayList<>(polynomials(random, XY, 2));
      for (Quotient letter : values("a, b, a")) {
        int place = random.nextInt(3);
        all.set(place, all.get(place).plus(letter.times(Systems.sparse(random, XY, 2, 1))));
      }
      assertEquals(EliminationIdeal.of(all, XY), Elimination.of(all, XY), all::toString);
      List<Polynomial> numerators = all.stream().map(Quotient::numerator).toList();
      served += PrincipalElimination.of(numerators, XY).isPresent() ? 1 : 0;
      List<Quotient> pair = all.subList(0, 2);
      if (Systems.isFinite(pair, XY)) {
        assertEquals(
            QuotientRing.of(PolynomialSystem.of(pair, XY)).norm(numerators.get(2)),
            SymmetricFunctions.norm(all.get(2), pair, XY));
      }
    }
    assertTrue(served > 10 && served < 70, "served " + served);
  }

  @Example
  void threeGeneralConics() {
    String conic = "#0*x^2 + #1*x*y + #2*y^2 + #3*x + #4*y + #5";
    List<Quotient> conics =
        Stream.of("a", "b", "c").map(c -> Quotient.parse(conic.replace("#", c))).toList();
    Polynomial resultant = Resultant.of(conics, XY).numerator();
    assertEquals(21894, resultant.termCount());
    assertEquals(List.of(resultant.primitivePart()), Elimination.of(conics, XY));
    EliminationChecker.check(conics, XY, List.of(resultant.primitivePart()));
  }

  /** The first has a factor from infinity, and the second a repeated one. */
  @Example
  void theCheckOfEliminateRejectsAResultantWithAnExtraneousFactor() {
    for (String text :
        List.of(
            "a*x^2 + x*y + y^2 + b*x + c, a*x^2 + 2*x*y + d*y^2 + e*y + 1, a*x^2 + f*y^2 + x + g*y + h",
            "a*x^2 + x*y + b*y^2 + c, x^2 + d*x*y + e*y^2 + f, g*x^2 + h*x*y + y^2 + 1")) {
      Polynomial resultant = Resultant.of(values(text), XY).numerator().primitivePart();
      assertThrows(
          Rejection.class, () -> EliminationChecker.check(values(text), XY, List.of(resultant)));
    }
  }
}
