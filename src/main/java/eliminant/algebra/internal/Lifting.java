package eliminant.algebra.internal;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Primes;
import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows of rational numbers from their images modulo primes, with no bound on their size.
 *
 * <p>Two primes must lead, independently, to the same plan or the same refusal. The plan is then
 * followed modulo others, until each number is confirmed by a prime that had no part in finding it.
 * The primes are drawn from a hash of the input, so that no ordinary input is unlucky for them.
 */
public final class Lifting {
  /** A computation whose choices have been made, modulo one prime. */
  public interface Plan {
    /** The choices, as a value that can be compared. */
    default Object shape() {
      return List.of();
    }

    /** The rows modulo a prime; throws {@link UnluckyPrime} if the choices do not suit it. */
    List<long[]> image(Field field);
  }

  /** Rational numbers over their least common denominator. */
  public record Fractions(List<BigInteger> numerators, BigInteger denominator) {
    /** The polynomial in t whose ascending coefficients these are. */
    public Polynomial in(Symbol t) {
      return new IntegerPolynomial(numerators)
          .in(t)
          .times(Rational.of(BigInteger.ONE, denominator));
    }
  }

  /**
   * The rows, and the plan that gave them.
   *
   * @param <P> the kind of the plan
   */
  public record Result<P>(P plan, List<Fractions> rows) {}

  /** What came of planning modulo one prime: a plan and its image, or else a failure. */
  private record Start<P>(
      Object shape, @Nullable P plan, List<long[]> image, @Nullable AlgebraException refusal) {}

  /** So many unlucky primes are far less likely than a bad plan. */
  private static final int MOST_UNLUCKY = 4;

  private static final int MOST_STARTS = 50;

  /** Below this cost, a few images too many take less time than more tries at reconstruction. */
  private static final double CHEAP = 1e4;

  private Lifting() {}

  /**
   * The rows that the planner's plan gives.
   *
   * @param input all that the result depends on, from which the primes are drawn
   * @param cost roughly how many word products one image takes
   */
  public static <P extends Plan> Result<P> of(
      List<Polynomial> input, double cost, Function<Field, P> planner) {
    return of(Primes.drawn(Digest.seed(input)), cost, planner);
  }

  /**
   * The same, but the plan is made modulo one prime only, for a planner that costs far more than
   * its images. The other primes still confirm the numbers, but not the choices that leave no
   * trace.
   */
  public static <P extends Plan> Result<P> plannedOnce(
      List<Polynomial> input, double cost, Function<Field, P> planner) {
    return of(Primes.drawn(Digest.seed(input)), 1, cost, planner);
  }

  /** One row, whose images need no plan. */
  public static Fractions row(List<Polynomial> input, double cost, Function<Field, long[]> image) {
    Plan plan = field -> List.of(image.apply(field));
    return of(input, cost, first -> plan).rows().get(0);
  }

  /** The rows that the planner's plan gives, from the given distinct primes. */
  public static <P extends Plan> Result<P> of(
      Supplier<Field> primes, double cost, Function<Field, P> planner) {
    return of(primes, 2, cost, planner);
  }

  private static <P extends Plan> Result<P> of(
      Supplier<Field> primes, int plans, double cost, Function<Field, P> planner) {
    for (int attempt = 0; attempt < MOST_STARTS; attempt++) {
      List<Field> fields = IntStream.range(0, plans).mapToObj(i -> primes.get()).toList();
      List<Start<P>> starts = Workers.map(plans, plans * cost, i -> start(fields.get(i), planner));
      Start<P> first = starts.get(0);
      if (!first.shape().equals(starts.get(plans - 1).shape())) {
        continue;
      }
      if (first.refusal() != null) {
        throw first.refusal();
      }
      P plan = first.plan();
      if (plan != null) {
        Reconstruction rows = new Reconstruction(first.image());
        IntStream.range(0, plans).forEach(i -> rows.add(fields.get(i), starts.get(i).image()));
        if (follow(plan, primes, cost, rows)) {
          return new Result<>(plan, rows.fractions());
        }
      }
    }
    throw new IllegalStateException("no two primes agree");
  }

  private static <P extends Plan> Start<P> start(Field field, Function<Field, P> planner) {
    try {
      P plan = planner.apply(field);
      List<long[]> image = plan.image(field);
      return new Start<>(List.of(plan.shape(), Reconstruction.lengths(image)), plan, image, null);
    } catch (AlgebraException refusal) {
      return new Start<>(String.valueOf(refusal.getMessage()), null, List.of(), refusal);
    } catch (UnluckyPrime e) {
      return new Start<>(List.of(), null, List.of(), null);
    }
  }

  /** Adds images until the rows are known, and tells whether the plan held that long. */
  private static boolean follow(
      Plan plan, Supplier<Field> primes, double cost, Reconstruction rows) {
    int unlucky = 0;
    while (rows.primes() < 2 || !rows.advance()) {
      // A numerator and a denominator at the limit take twice its bits together.
      Limits.checkBits(rows.bits() * 2 / 5);
      int threads = Workers.threads();
      int count = threads * (1 + rows.primes() / ((cost < CHEAP ? 2 : 12) * threads));
      List<Field> fields = new ArrayList<>();
      while (fields.size() < count) {
        fields.add(primes.get());
      }
      List<Optional<List<long[]>>> images =
          Workers.map(count, count * cost, i -> image(plan, fields.get(i)));
      for (int i = 0; i < count; i++) {
        if (images.get(i).isPresent() && rows.fits(images.get(i).get())) {
          rows.add(fields.get(i), images.get(i).get());
        } else if (++unlucky > MOST_UNLUCKY) {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<List<long[]>> image(Plan plan, Field field) {
    try {
      return Optional.of(plan.image(field));
    } catch (UnluckyPrime | AlgebraException e) {
      return Optional.empty();
    }
  }
}
