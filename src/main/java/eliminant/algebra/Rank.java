package eliminant.algebra;

import eliminant.algebra.internal.Digest;
import eliminant.algebra.internal.RandomPoint;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Gauss;
import eliminant.internal.engine.modular.Primes;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * The rank of a matrix, from its values at points modulo primes.
 *
 * <p>A minor that is not zero at a point is not zero, so one point proves a full rank. A lower rank
 * is wrong only if a minor vanishes by accident at two points, modulo two primes, that are drawn
 * from a hash of the matrix.
 */
final class Rank {
  private static final int POINTS = 2;

  private Rank() {}

  static int of(Matrix matrix) {
    long seed = Digest.seed(List.of(matrix));
    Supplier<Field> primes = Primes.drawn(seed);
    Random random = new Random(seed);
    int rank = 0;
    for (int done = 0; done < POINTS && rank < Math.min(matrix.height(), matrix.width()); ) {
      Field field = primes.get();
      RandomPoint point = new RandomPoint(field, random);
      try {
        rank = Math.max(rank, new Gauss(field, point.values(matrix)).rank());
        done++;
      } catch (UnluckyPrime denominatorVanishes) {
        Limits.checkpoint();
      }
    }
    return rank;
  }
}
