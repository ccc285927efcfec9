package eliminant.internal.compute.js;

import eliminant.algebra.AlgebraException;
import eliminant.internal.support.platform.Resources;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** A fresh JavaScript world that reaches nothing outside itself, and is the same in every build. */
final class JsSandbox implements AutoCloseable {
  /** Shared, so that only the first block pays for starting the language. */
  private static final org.graalvm.polyglot.Engine ENGINE =
      org.graalvm.polyglot.Engine.newBuilder("js")
          .option("engine.WarnInterpreterOnly", "false")
          .in(InputStream.nullInputStream())
          .out(OutputStream.nullOutputStream())
          .err(OutputStream.nullOutputStream())
          .build();

  private static final Source PREPARATION = resource("sandbox.js");

  private final Context context;
  private final Value fail;

  JsSandbox() {
    // A context has no files, threads, processes, environment or Java classes unless it asks.
    context =
        Context.newBuilder("js")
            .engine(ENGINE)
            .allowHostAccess(HostAccess.NONE)
            .allowExperimentalOptions(true)
            .timeZone(ZoneOffset.UTC)
            .option("js.ecmascript-version", "2025")
            .option("js.intl-402", "false")
            .option("js.locale", "en-US")
            .option("js.disable-eval", "true")
            .option("js.unhandled-rejections", "throw")
            .build();
    fail =
        context
            .eval(PREPARATION)
            .execute((ProxyExecutable) JsSandbox::refuse, (ProxyExecutable) JsSandbox::notValue);
  }

  private static Source resource(String name) {
    return Source.create("js", Resources.text("compute/" + name));
  }

  private static Object refuse(Value... words) {
    throw new AlgebraException(
        words[0].asString(), words.length > 1 && words[1].isString() ? words[1].asString() : null);
  }

  private static Object notValue(Value... operand) {
    if (JsHandle.in(operand[0]).isPresent()) {
      throw new AlgebraException(
          "JavaScript's == and === cannot compare values",
          "write check(a, b) to claim it, a.equals(b) to test it, or compare a.toNumber()");
    }
    return operand[0];
  }

  void put(String name, Object global) {
    context.getBindings("js").putMember(name, global);
  }

  /** Runs a script, and reports from time to time the statement that it has reached. */
  void run(Source script, Consumer<SourceSection> reached) {
    var position = new JsPosition(ENGINE, script, reached);
    try (position) {
      context.eval(script);
    }
  }

  /** An exception whose trace tells where the running script now is. */
  PolyglotException trace() {
    try {
      fail.executeVoid();
    } catch (PolyglotException here) {
      return here;
    }
    throw new IllegalStateException("the script left no trace");
  }

  @Override
  public void close() {
    context.close();
  }
}
