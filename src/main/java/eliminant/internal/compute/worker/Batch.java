package eliminant.internal.compute.worker;

import eliminant.internal.engine.modular.Workers;
import eliminant.internal.support.fault.Faulted;
import java.util.List;

/**
 * Tasks that share the worker's cores and its heap. A limit that is exceeded stops them all and
 * blames none, so whatever fails here must be run again alone.
 */
public record Batch(List<Task<?>> tasks) implements Task<List<Faulted<?>>> {
  @Override
  public Faulted<List<Faulted<?>>> run() {
    return Faulted.of(Workers.map(tasks.size(), Double.POSITIVE_INFINITY, i -> tasks.get(i).run()));
  }
}
