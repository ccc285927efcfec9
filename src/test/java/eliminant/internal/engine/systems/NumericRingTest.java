package eliminant.internal.engine.systems;

import static eliminant.elimination.Systems.T;
import static eliminant.elimination.Systems.XY;
import static eliminant.elimination.Systems.XYZ;
import static eliminant.elimination.Systems.values;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.internal.Lifting;
import eliminant.elimination.Systems;
import eliminant.internal.engine.modular.Primes;
import eliminant.internal.engine.systems.QuotientRing.WeightedSums;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NumericRingTest {
  private static Object outcome(Supplier<Object> work) {
    try {
      return work.get();
    } catch (AlgebraException refusal) {
      return refusal.getMessage();
    }
  }

  private static Object monic(WeightedSums found) {
    Quotient lead = found.psi().coefficient(T, found.psi().degree(T));
    return List.of(
        found.form(),
        found.psi().dividedBy(lead),
        found.sums().stream().map(f -> f.dividedBy(lead)).toList());
  }

  @Property(seed = "1", tries = 60)
  void agreesWithExactArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    var unknowns = random.nextBoolean() ? XY : XYZ;
    PolynomialSystem system = PolynomialSystem.of(Systems.any(random, unknowns), unknowns);
    Quotient h =
        values("x - 2*y + 1, x*y/3 + 1, (x + 2)/(y - 1), a*x + y^2").get(random.nextInt(4));
    List<Function<QuotientRing, Object>> questions =
        List.of(
            ring -> ring.sum(h),
            ring -> ring.norm(h.numerator()),
            ring -> ring.finalEquation(h, T),
            ring -> monic(ring.weightedSums(LinearForms.candidate(3, unknowns.size()), T)),
            QuotientRing::inLastUnknown);
    for (Function<QuotientRing, Object> question : questions) {
      assertEquals(
          outcome(() -> question.apply(new ParametricRing(system))),
          outcome(() -> question.apply(new NumericRing(system))));
    }
    assertEquals(
        outcome(() -> Parametrisation.exactly(system, T)),
        outcome(() -> Parametrisation.of(system, T)));
  }

  /** Modulo the prime P, these lose a solution, merge two, gain a curve, or lose their form. */
  @Example
  void givesTheSameWhereverAnUnluckyPrimeComes() {
    List<String> systems =
        List.of(
            "P*x^2 + x - 10^60, y - 1",
            "x^2 - P*10^60, y^2 - x",
            "x*y - 10^60, P*y + x^2*y - 10^60*x - 7*P",
            "(x - 10^60)*(x - 10^60 - P), P*y - x + 10^60",
            "x - P*y, y^2 - 10^60");
    for (String text : systems) {
      for (int unlucky = 0; unlucky < 4; unlucky++) {
        String prime = Long.toString(Primes.get(unlucky).modulus());
        PolynomialSystem system = PolynomialSystem.of(values(text.replace("P", prime)), XY);
        assertEquals(separated(system, 100), separated(system, 0), text);
      }
    }
  }

  private static List<Object> separated(PolynomialSystem system, int firstPrime) {
    int[] next = {firstPrime};
    Lifting.Result<Separation> lifted =
        Lifting.of(() -> Primes.get(next[0]++), 0, field -> Separation.find(system, field));
    return List.of(lifted.plan().form(), lifted.rows());
  }
}
