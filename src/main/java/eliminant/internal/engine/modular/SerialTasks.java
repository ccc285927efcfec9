package eliminant.internal.engine.modular;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs tasks in turn, in a web worker. Nothing interrupts it: the page ends the whole worker. */
final class SerialTasks implements Workers.Tasks {
  @Override
  public void checkpoint() {}

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public <T> T withThreads(int threads, Supplier<T> work) {
    return work.get();
  }

  @Override
  public <T> List<T> map(int count, double cost, IntFunction<T> task) {
    return IntStream.range(0, count).mapToObj(task).toList();
  }
}
