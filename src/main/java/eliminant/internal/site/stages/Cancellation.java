package eliminant.internal.site.stages;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets another thread stop a build's algebra, the one stage that is safe to interrupt. */
public final class Cancellation {
  private boolean cancelled;
  private @Nullable Thread computing;

  /** Makes the build throw {@link CancellationException} from its present or next computation. */
  public synchronized void cancel() {
    cancelled = true;
    if (computing != null) {
      computing.interrupt();
    }
  }

  <T> T during(Supplier<T> computation) {
    synchronized (this) {
      if (cancelled) {
        throw new CancellationException("the build was stopped");
      }
      computing = Thread.currentThread();
    }
    try {
      return computation.get();
    } finally {
      synchronized (this) {
        computing = null;
        if (cancelled) {
          Thread.interrupted();
        }
      }
    }
  }
}
