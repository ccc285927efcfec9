package eliminant.internal.site.stages;

import eliminant.internal.site.cache.Cache;
import eliminant.internal.support.fault.Faulted;
import java.util.function.Function;

/** What the stages of one build work with. None of it changes what they make. */
public record BuildTools(
    Cache cache, Progress progress, Cancellation cancellation, Formulas formulas)
    implements AutoCloseable {
  public BuildTools(Cache cache, Progress progress, Cancellation cancellation) {
    this(cache, progress, cancellation, new Formulas(cache));
  }

  /** The result of algebra, from the cache if it is there. */
  <I extends Record, T> Faulted<T> compute(
      I input, Class<T> type, Function<I, Faulted<T>> algebra) {
    return cache.obtain(input, type, same -> cancellation.during(() -> algebra.apply(same)));
  }

  /** Announces the work on one of several things; {@code index} counts from 0. */
  void announce(String activity, int index, int total) {
    progress.now(activity + " (" + (index + 1) + " of " + total + ")");
  }

  @Override
  public void close() {
    formulas.stop();
  }
}
