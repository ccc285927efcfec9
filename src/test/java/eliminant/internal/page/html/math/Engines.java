package eliminant.internal.page.html.math;

import eliminant.internal.page.document.Formula;
import java.time.Duration;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** The KaTeX that the tests of this package share, and an untouched one to compare with. */
final class Engines {
  private static final KatexEngine ENGINE = new KatexEngine(Duration.ofMinutes(1));
  static final Katex KATEX = new Katex(ENGINE::answer);

  private static final Value PLAIN =
      Context.newBuilder("js")
          .option("engine.WarnInterpreterOnly", "false")
          .build()
          .eval(
              "js",
              KatexAssets.script()
                  + ";(tex, displayMode) => katex.renderToString(tex, {displayMode, strict: 'ignore'})");

  private Engines() {}

  /** The markup that KaTeX's documented call gives. */
  static String plain(Formula formula) {
    return PLAIN.execute(formula.tex(), formula.display()).asString();
  }

  static Rendering whole(Formula formula) {
    return Rendering.of(
        Rendering.parse(ENGINE.answer(new KatexEngine.Call("typeset", formula)).orElseThrow())
            .getAsJsonObject());
  }
}
