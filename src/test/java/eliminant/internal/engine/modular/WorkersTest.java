package eliminant.internal.engine.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static final double COSTLY = 1e9;

  private static <T> List<T> onThreads(int threads, int count, IntFunction<T> task) {
    return Workers.withThreads(threads, () -> Workers.map(count, COSTLY, task));
  }

  @Test
  void resultsComeInOrder() {
    assertEquals(List.of(0, 1, 4, 9, 16), onThreads(3, 5, i -> i * i));
  }

  @Test
  void oneThreadMeansTheCallers() {
    assertEquals(
        Set.of(Thread.currentThread()), Set.copyOf(onThreads(1, 50, i -> Thread.currentThread())));
  }

  @Test
  void anInterruptOfTheCallerEndsEveryThread() {
    Thread caller = Thread.currentThread();
    Set<Thread> started = new HashSet<>();
    IntFunction<Integer> endless =
        i -> {
          synchronized (started) {
            if (started.add(Thread.currentThread()) && started.size() == 3) {
              caller.interrupt();
            }
          }
          while (true) {
            Workers.checkpoint();
            Thread.onSpinWait();
          }
        };
    assertThrows(CancellationException.class, () -> onThreads(3, 3, endless));
    assertTrue(Thread.interrupted());
    assertEquals(List.of(caller), started.stream().filter(Thread::isAlive).toList());
  }
}
