package eliminant.internal.html.math;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import eliminant.internal.document.Formula;
import eliminant.internal.platform.Resources;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** KaTeX itself, in one GraalJS context that starts when first needed; calls take turns. */
final class KatexEngine implements Typesetter, AutoCloseable {
  /** A hundred times what KaTeX needs for a character. */
  private static final Duration TIME_PER_CHARACTER = Duration.ofMillis(30);

  private final Gson gson =
      new GsonBuilder()
          .registerTypeAdapter(
              KatexSpan.class,
              (JsonDeserializer<KatexSpan>) (json, type, all) -> KatexSpan.of(json))
          .create();
  private final Duration patience;
  private @Nullable Running running;

  private record Running(Context context, Value functions, ScheduledThreadPoolExecutor watchdog) {}

  /** An engine that stops a formula after this long, and a little more for each character. */
  KatexEngine(Duration patience) {
    this.patience = patience;
  }

  @Override
  public Typeset typeset(Formula formula) {
    return call("typeset", formula)
        .map(json -> Rendering.read(formula, json))
        .orElse(
            new Typeset.BadTex(Typeset.BadTex.TOO_LARGE, 0, Math.max(1, formula.tex().length())));
  }

  Optional<Atom> atom(Formula atom) {
    return call("atom", atom)
        .map(json -> gson.fromJson(Rendering.parse(json), Atom.class))
        .filter(Row::knows);
  }

  /** The result of a call; nothing if it has none, or had to be stopped along with its context. */
  synchronized Optional<String> call(String function, Formula formula) {
    String tex = formula.tex();
    Running katex = running();
    long millis = patience.plus(TIME_PER_CHARACTER.multipliedBy(tex.length())).toMillis();
    Future<?> alarm =
        katex.watchdog().schedule(() -> katex.context().close(true), millis, TimeUnit.MILLISECONDS);
    try {
      return Optional.ofNullable(
          katex.functions().invokeMember(function, tex, formula.display()).asString());
    } catch (PolyglotException e) {
      if (!e.isCancelled() && !e.isResourceExhausted()) {
        throw e;
      }
      close();
      return Optional.empty();
    } finally {
      if (!alarm.cancel(false)) {
        close();
      }
    }
  }

  private Running running() {
    if (running == null) {
      Context context =
          Context.newBuilder("js")
              .option("engine.WarnInterpreterOnly", "false")
              .allowHostAccess(HostAccess.NONE)
              .out(OutputStream.nullOutputStream())
              .err(OutputStream.nullOutputStream())
              .build();
      context.eval(Source.create("js", KatexAssets.script()));
      Value functions = context.eval(Source.create("js", Resources.text("math/typeset.js")));
      ScheduledThreadPoolExecutor watchdog =
          new ScheduledThreadPoolExecutor(1, KatexEngine::daemon);
      watchdog.setRemoveOnCancelPolicy(true);
      running = new Running(context, functions, watchdog);
    }
    return running;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "katex-watchdog");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public synchronized void close() {
    if (running != null) {
      running.watchdog().shutdownNow();
      running.context().close(true);
      running = null;
    }
  }
}
