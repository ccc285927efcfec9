package eliminant.internal.engine.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.export.Peers;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.verify.ideals.IdealChecker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random bases and normal forms pass their checks, and agree with Singular's. */
class IdealTest {
  private static final List<Symbol> UNKNOWNS = Stream.of("z", "x", "y").map(Symbol::of).toList();
  private static final Map<TermOrder, String> SINGULAR_ORDERS =
      Map.of(TermOrder.LEX, "lp", TermOrder.GRLEX, "Dp", TermOrder.GREVLEX, "dp");

  private static final String COMPARISON =
      """
      ring r%d = (%s), (z, x, y), %s;
      ideal theirs = simplify(groebner(ideal(%s)), 3);
      attrib(theirs, "isSB", 1);
      intvec ascending = sortvec(theirs);
      ideal ours = %s;
      same = size(ours) == size(theirs) && reduce(%s, theirs) == %s;
      for (i = 1; i <= size(ours) && same; i++) { same = ours[i] == theirs[ascending[i]]; }
      print(same);
      kill ascending;
      """;

  private static Quotient polynomial(Random random, int terms, int degree, boolean parameter) {
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < terms; i++) {
      Quotient term = Quotient.of(random.nextInt(11) - 5);
      for (int k = random.nextInt(degree + 1); k > 0; k--) {
        term = term.times(Quotient.of(UNKNOWNS.get(random.nextInt(UNKNOWNS.size()))));
      }
      sum = sum.plus(parameter && i == 0 ? term.times(Quotient.parse("a")) : term);
    }
    return sum;
  }

  private static String text(List<Quotient> values) {
    return values.stream()
        .map(f -> "poly(%s)/(%s)".formatted(whole(f.numerator()), whole(f)))
        .collect(Collectors.joining(", ", "0 + ", values.isEmpty() ? "0" : ""));
  }

  private static Polynomial whole(Polynomial f) {
    return f.times(Rational.of(f.denominator()));
  }

  private static Polynomial whole(Quotient f) {
    return f.denominator().times(Rational.of(f.numerator().denominator()));
  }

  @ParameterizedTest
  @EnumSource(TermOrder.class)
  void basesAndNormalFormsAreSingulars(TermOrder order, @TempDir Path folder) throws Exception {
    Random random = new Random(22);
    StringBuilder script = new StringBuilder("option(redSB); option(redTail); int i; int same;\n");
    int rounds = 60;
    Set<Integer> dimensions = new TreeSet<>();
    for (int round = 0; round < rounds; round++) {
      boolean parameter = round % 4 == 0;
      List<Quotient> equations =
          Stream.generate(() -> polynomial(random, parameter ? 3 : 4, 3, parameter))
              .limit(2 + random.nextInt(2))
              .toList();
      List<Quotient> e = List.of(polynomial(random, 4, 4, parameter));
      Ideal ideal = Ideal.of(equations, UNKNOWNS);
      List<Quotient> basis = ideal.basis(order);
      List<Quotient> form = ideal.normalForms(e, order);
      IdealChecker.basis(equations, UNKNOWNS, order, basis);
      IdealChecker.normalForms(e, equations, UNKNOWNS, order, form);
      IdealChecker.dimension(equations, UNKNOWNS, ideal.dimension());
      assertEquals(basis, Ideal.of(basis, UNKNOWNS).basis(order));
      dimensions.add(ideal.dimension());
      script.append(
          COMPARISON.formatted(
              round,
              parameter ? "0, a" : "0",
              SINGULAR_ORDERS.get(order),
              text(equations),
              text(basis),
              text(e),
              text(form)));
    }
    assertTrue(dimensions.containsAll(Set.of(-1, 0, 1)));
    Path file = Files.writeString(folder.resolve("bases.sing"), script + "quit;");
    assertEquals("1\n".repeat(rounds), Peers.singular(file));
  }
}
