package eliminant.internal.compute.js;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.management.ExecutionListener;
import org.jspecify.annotations.Nullable;

/**
 * Reports the statement that a script is running, since a JVM that is killed leaves no trace.
 * Reporting each one would slow a loop many times, so those that run again are only sampled.
 */
final class JsPosition implements AutoCloseable {
  private static final int SAMPLE_MILLIS = 20;

  private final Consumer<SourceSection> report;
  private final ExecutionListener listener;
  private final Timer sampler = new Timer("eliminant-js-position", true);
  private volatile @Nullable SourceSection current;
  private @Nullable SourceSection reported;
  private int furthest = -1;

  JsPosition(Engine engine, Source script, Consumer<SourceSection> report) {
    this.report = report;
    this.listener =
        ExecutionListener.newBuilder()
            .statements(true)
            .sourceFilter(script::equals)
            .onEnter(event -> enter(event.getLocation()))
            .attach(engine);
    var sample =
        new TimerTask() {
          @Override
          public void run() {
            reportCurrent();
          }
        };
    sampler.schedule(sample, SAMPLE_MILLIS, SAMPLE_MILLIS);
  }

  private void enter(SourceSection statement) {
    current = statement;
    if (statement.getCharIndex() > furthest) {
      furthest = statement.getCharIndex();
      reportCurrent();
    }
  }

  private synchronized void reportCurrent() {
    SourceSection statement = current;
    if (statement != null && !statement.equals(reported)) {
      reported = statement;
      report.accept(statement);
    }
  }

  @Override
  public synchronized void close() {
    current = null;
    sampler.cancel();
    listener.close();
  }
}
