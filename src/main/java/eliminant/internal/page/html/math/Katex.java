package eliminant.internal.page.html.math;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.math.KatexEngine.Call;
import java.util.Optional;
import java.util.function.Function;

/**
 * Typesets with KaTeX; safe on any thread.
 *
 * <p>Links, images and raw HTML are refused, and a macro defined in one formula is unknown in the
 * next.
 */
public final class Katex implements Typesetter {
  private final Function<Call, Optional<String>> engine;
  private final Compositor compositor = new Compositor(this::atom);

  /** The function is {@link KatexEngine#answer}, perhaps behind a cache. */
  public Katex(Function<Call, Optional<String>> engine) {
    this.engine = engine;
  }

  @Override
  public Typeset typeset(Formula formula) {
    return compositor
        .compose(formula)
        .<Typeset>map(composed -> composed.html(formula))
        .orElseGet(() -> whole(formula));
  }

  Typeset whole(Formula formula) {
    int length = Math.max(1, formula.tex().length());
    return engine
        .apply(new Call("typeset", formula))
        .map(json -> Rendering.read(formula, json))
        .orElse(new Typeset.BadTex("this formula is too large to typeset", 0, length));
  }

  Optional<Atom> atom(Formula atom) {
    return engine
        .apply(new Call("atom", atom))
        .map(Rendering::parse)
        .map(json -> Atom.JSON.fromJson(json, Atom.class))
        .filter(Row::knows);
  }
}
