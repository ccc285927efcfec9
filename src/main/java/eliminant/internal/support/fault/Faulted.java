package eliminant.internal.support.fault;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a stage made, with the faults that it found on the way.
 *
 * @param result null if an error left nothing to give
 */
public record Faulted<T>(@Nullable T result, List<Fault> faults) {
  public Faulted {
    faults = List.copyOf(faults);
  }

  /** A value with no fault. */
  public static <T> Faulted<T> of(T value) {
    return new Faulted<>(value, List.of());
  }

  /** An error with no value. */
  public static <T> Faulted<T> failure(Fault error) {
    return new Faulted<>(null, List.of(error));
  }

  public boolean failed() {
    return faults.stream().anyMatch(Fault::isError);
  }

  /** The value, which must be there. */
  public T value() {
    return Objects.requireNonNull(result);
  }

  /** The value, once its faults have been added to those that the caller will return. */
  public T take(Collection<Fault> gathered) {
    return takeIfAny(gathered).orElseThrow();
  }

  /** The same, for work that may have no value. */
  public Optional<T> takeIfAny(Collection<Fault> gathered) {
    gathered.addAll(faults);
    return Optional.ofNullable(result);
  }

  /** What further work makes of the value, if there is one, with the faults of both. */
  public <U> Faulted<U> then(Function<T, Faulted<U>> work) {
    List<Fault> all = new ArrayList<>(faults);
    return new Faulted<>(
        result == null ? null : work.apply(result).takeIfAny(all).orElse(null), all);
  }

  public Faulted<T> mapFaults(UnaryOperator<Fault> change) {
    return new Faulted<>(result, faults.stream().map(change).toList());
  }
}
