package eliminant.internal.page.html.math;

import eliminant.internal.page.document.Formula;
import eliminant.internal.support.platform.Resources;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** KaTeX itself, in one GraalJS context that starts when first needed; calls take turns. */
public final class KatexEngine implements AutoCloseable {
  /** A hundred times what KaTeX needs for a character. */
  private static final Duration TIME_PER_CHARACTER = Duration.ofMillis(30);

  /** A function of {@code typeset.js}, and its argument. */
  public record Call(String function, Formula formula) {}

  private final Duration patience;
  private @Nullable Context context;

  /** An engine that stops a formula after this long, and a little more for each character. */
  public KatexEngine(Duration patience) {
    this.patience = patience;
  }

  /** The JSON that a call gives; nothing if it had to be stopped, along with its context. */
  public synchronized Optional<String> answer(Call call) {
    Context katex = context == null ? start() : context;
    context = katex;
    Formula formula = call.formula();
    long millis = patience.plus(TIME_PER_CHARACTER.multipliedBy(formula.tex().length())).toMillis();
    var late =
        new CompletableFuture<Boolean>().completeOnTimeout(true, millis, TimeUnit.MILLISECONDS);
    var unused =
        late.thenAccept(
            stop -> {
              if (stop) {
                katex.close(true);
              }
            });
    try {
      Value functions = katex.getBindings("js").getMember("typesetter");
      return Optional.of(
          functions.invokeMember(call.function(), formula.tex(), formula.display()).asString());
    } catch (PolyglotException e) {
      if (!e.isCancelled() && !e.isResourceExhausted()) {
        throw e;
      }
      close();
      return Optional.empty();
    } finally {
      if (!late.complete(false)) {
        close();
      }
    }
  }

  private static Context start() {
    // A context with a private engine tests shapes through weak references, which is slower.
    Engine engine =
        Engine.newBuilder("js")
            .option("engine.WarnInterpreterOnly", "false")
            .out(OutputStream.nullOutputStream())
            .err(OutputStream.nullOutputStream())
            .build();
    Context context =
        Context.newBuilder("js").engine(engine).allowHostAccess(HostAccess.NONE).build();
    context.eval("js", KatexAssets.script());
    context.eval("js", "var typesetter = " + Resources.text("math/typeset.js"));
    return context;
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close(true);
      context = null;
    }
  }
}
