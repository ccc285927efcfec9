package eliminant.internal.site.stages;

import eliminant.internal.page.html.math.KatexEngine;
import eliminant.internal.page.read.PageReader;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The process's one Asciidoctor and one KaTeX. Each takes seconds to start, on its first use. */
public final class Engines {
  static final PageReader READER = new PageReader();
  static final KatexEngine KATEX = new KatexEngine(Duration.ofSeconds(20));

  /** The same as a build has, so that a formula gives the same result on either thread. */
  private static final long STACK_BYTES = 64L << 20;

  private Engines() {}

  /** Does two things at once, and returns or throws only when both have ended. */
  static void together(Runnable here, Runnable elsewhere) {
    var other = CompletableFuture.runAsync(elsewhere, Engines::inBackground);
    Throwable failure;
    try {
      here.run();
    } finally {
      failure =
          other.handle((nothing, wrapped) -> wrapped == null ? null : wrapped.getCause()).join();
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** Runs work that only saves time later, and that the end of the process may cut short. */
  public static void inBackground(Runnable work) {
    thread(work).start();
  }

  /** Runs such work one piece after another, on a thread that lasts only while there is any. */
  static Executor queue() {
    return new ThreadPoolExecutor(
        0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Engines::thread);
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "eliminant-ahead", STACK_BYTES);
    thread.setDaemon(true);
    // Whatever went wrong goes wrong again, and is reported, if the result is ever needed.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    return thread;
  }
}
