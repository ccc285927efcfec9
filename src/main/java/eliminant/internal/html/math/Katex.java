package eliminant.internal.html.math;

import eliminant.internal.document.Formula;
import java.time.Duration;

/**
 * Typesets with KaTeX under GraalJS, which starts only when first needed; safe on any thread.
 *
 * <p>Links, images and raw HTML are refused, and a macro defined in one formula is unknown in the
 * next.
 */
public final class Katex implements Typesetter, AutoCloseable {
  private final KatexEngine engine = new KatexEngine(Duration.ofSeconds(20));
  private final Compositor compositor = new Compositor(engine::atom);

  @Override
  public Typeset typeset(Formula formula) {
    return compositor
        .compose(formula)
        .<Typeset>map(composed -> composed.html(formula))
        .orElseGet(() -> engine.typeset(formula));
  }

  @Override
  public void close() {
    engine.close();
  }
}
