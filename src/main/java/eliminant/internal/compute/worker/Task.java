package eliminant.internal.compute.worker;

import eliminant.internal.support.fault.Faulted;

/**
 * Algebra for the {@link Worker}. A task is a record of plain data, and so is its result, so it can
 * be sent to another JVM, and can be the key of its result in the cache.
 */
public interface Task<T> {
  /** Does the work, in the worker. Only what it passes to the watchdog has a time limit. */
  Faulted<T> run();

  /** A way to have tasks run, such as through a cache. */
  interface Runner {
    <T> Faulted<T> compute(Task<T> task);
  }
}
