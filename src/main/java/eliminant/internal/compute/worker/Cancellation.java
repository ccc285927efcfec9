package eliminant.internal.compute.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Lets another thread stop a build's algebra. */
public final class Cancellation {
  private final List<Cancellation> parts = new ArrayList<>();
  private boolean cancelled;
  private @Nullable Runnable stop;

  /** Makes the build throw {@link CancellationException} from its present or next task. */
  public synchronized void cancel() {
    cancelled = true;
    if (stop != null) {
      stop.run();
    }
    parts.forEach(Cancellation::cancel);
  }

  /** One that is cancelled with this, and can also be cancelled alone. */
  public synchronized Cancellation part() {
    var part = new Cancellation();
    part.cancelled = cancelled;
    parts.add(part);
    return part;
  }

  /** Sets how to stop the task that is running, or null when it has ended. */
  synchronized void stopsBy(@Nullable Runnable stop) {
    this.stop = stop;
    if (cancelled && stop != null) {
      stop.run();
    }
  }

  synchronized void check() {
    if (cancelled) {
      throw new CancellationException("the build was stopped");
    }
  }
}
