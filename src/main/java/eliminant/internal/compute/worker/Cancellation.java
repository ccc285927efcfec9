package eliminant.internal.compute.worker;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Lets another thread stop a build's algebra. */
public final class Cancellation {
  private boolean cancelled;
  private @Nullable Runnable stop;

  /** Makes the build throw {@link CancellationException} from its present or next task. */
  public synchronized void cancel() {
    cancelled = true;
    if (stop != null) {
      stop.run();
    }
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
