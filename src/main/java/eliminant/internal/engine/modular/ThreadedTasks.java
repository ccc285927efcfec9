package eliminant.internal.engine.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares independent tasks among threads, none of which outlives the call or an interrupt. */
final class ThreadedTasks implements Workers.Tasks {
  /** Starting a thread costs about as much as this many modular products. */
  private static final double WORTH_A_THREAD = 500_000;

  private static final InheritableThreadLocal<Integer> THREADS =
      new InheritableThreadLocal<>() {
        @Override
        protected Integer initialValue() {
          return Runtime.getRuntime().availableProcessors();
        }
      };

  @Override
  public void checkpoint() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the computation was stopped");
    }
  }

  @Override
  public int threads() {
    return THREADS.get();
  }

  @Override
  public <T> T withThreads(int threads, Supplier<T> work) {
    int before = threads();
    THREADS.set(threads);
    try {
      return work.get();
    } finally {
      THREADS.set(before);
    }
  }

  @Override
  public <T> List<T> map(int count, double cost, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    failure.compareAndSet(null, null); // The first such call allocates, so the heap must have room.
    Runnable share =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              checkpoint();
              results.set(i, task.apply(i));
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    int threads = cost < WORTH_A_THREAD ? 1 : Math.min(threads(), count);
    List<Thread> others = new ArrayList<>(threads);
    int before = threads();
    THREADS.set(threads > 1 ? 1 : before);
    try {
      for (int i = 1; i < threads; i++) {
        Thread other = new Thread(share, "eliminant-worker");
        other.setDaemon(true);
        other.start();
        others.add(other);
      }
      share.run();
    } finally {
      THREADS.set(before);
      join(others, failure.get() != null);
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Allocates nothing, not even an iterator, since the failure may be that the heap is full. */
  private static void join(List<Thread> others, boolean failed) {
    boolean interrupted = false;
    for (int i = 0; i < others.size(); i++) {
      Thread other = others.get(i);
      while (other.isAlive()) {
        for (int j = i; j < others.size() && (failed || interrupted); j++) {
          others.get(j).interrupt();
        }
        try {
          other.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
