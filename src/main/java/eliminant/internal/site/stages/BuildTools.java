package eliminant.internal.site.stages;

import eliminant.internal.compute.worker.Batch;
import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import eliminant.internal.support.fault.Faulted;
import java.util.List;
import java.util.function.Function;

/** What the stages of one build work with. None of it changes what they make. */
public record BuildTools(
    Cache cache,
    Progress progress,
    Cancellation cancellation,
    Formulas formulas,
    HeadStart headStart)
    implements Task.Runner, AutoCloseable {
  public BuildTools(Cache cache, Progress progress, Cancellation cancellation) {
    this(cache, progress, cancellation, new Formulas(cache), new HeadStart(cache, cancellation));
  }

  /** The result of a task, from the cache if it is there, and else from the worker. */
  @Override
  public <T> Faulted<T> compute(Task<T> task) {
    return compute(task, () -> {});
  }

  /** The same; {@code ifNotCached} runs before the worker is asked. */
  @SuppressWarnings("unchecked") // The cache holds what this same task gave.
  <T> Faulted<T> compute(Task<T> task, Runnable ifNotCached) {
    Function<Record, Faulted<Object>> work =
        same -> {
          ifNotCached.run();
          return (Faulted<Object>)
              headStart.take(task).orElseGet(() -> Worker.run(task, cancellation, note -> {}));
        };
    return (Faulted<T>) cache.obtain((Record) task, Object.class, work);
  }

  boolean lacks(Task<?> task) {
    return !headStart.has(task) && !cache.has(Key.of(task));
  }

  /** Runs together those tasks that have no result yet, and keeps the results of any that pass. */
  void prepare(List<Task<?>> tasks) {
    List<Task<?>> missing = tasks.stream().filter(this::lacks).toList();
    List<Faulted<?>> results =
        missing.size() < 2
            ? null
            : Worker.run(new Batch(missing), cancellation, note -> {}).result();
    for (int i = 0; results != null && i < results.size(); i++) {
      cache.keepIfSound(Key.of(missing.get(i)), results.get(i));
    }
  }

  /** Announces the work on one of several things; {@code index} counts from 0. */
  void announce(String activity, int index, int total) {
    progress.now(activity + " (" + (index + 1) + " of " + total + ")");
  }

  @Override
  public void close() {
    formulas.stop();
    headStart.abandon();
  }
}
