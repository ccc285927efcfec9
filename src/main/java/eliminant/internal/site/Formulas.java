package eliminant.internal.site;

import eliminant.internal.render.math.Formula;
import eliminant.internal.render.math.Typeset;
import eliminant.internal.render.math.Typesetter;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.cache.Made;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A typesetter that sets no formula twice, whichever thread or build asked first. */
final class Formulas implements Typesetter {
  private final Cache cache;
  private final Typesetter katex;
  private final ConcurrentMap<Formula, Once> asked = new ConcurrentHashMap<>();
  private volatile boolean stopped;

  Formulas(Cache cache, Typesetter katex) {
    this.cache = cache;
    this.katex = katex;
  }

  @Override
  public Typeset typeset(Formula formula) {
    return asked.computeIfAbsent(formula, Once::new).get();
  }

  /** Typesets on another core what the build is likely to ask for. */
  void prepare(Supplier<Stream<Formula>> likely) {
    Engines.inBackground(() -> likely.get().takeWhile(formula -> !stopped).forEach(this::typeset));
  }

  /** Ends that work; nothing is written to the cache once this has returned. */
  synchronized void stop() {
    stopped = true;
  }

  private synchronized void keep(Key key, String html) {
    if (!stopped) {
      cache.keep(key, Made.of(html));
    }
  }

  private final class Once {
    private final Formula formula;
    private @Nullable Typeset result;

    Once(Formula formula) {
      this.formula = formula;
    }

    synchronized Typeset get() {
      if (result == null) {
        result = lookUp();
      }
      return result;
    }

    private Typeset lookUp() {
      Key key = Key.of(formula.display() ? "displayed" : "inline", formula.tex());
      Optional<Made<String>> found = cache.find(key, String.class);
      if (found.isPresent()) {
        return new Typeset.Html(found.get().data());
      }
      Typeset typeset = katex.typeset(formula);
      if (typeset instanceof Typeset.Html good) {
        keep(key, good.html());
      }
      return typeset;
    }
  }
}
