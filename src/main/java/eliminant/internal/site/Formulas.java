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
import org.jspecify.annotations.Nullable;

/** A typesetter that sets no formula twice, whichever thread or build asked first. */
final class Formulas implements Typesetter {
  private final Cache cache;
  private final Typesetter katex;
  private final ConcurrentMap<Formula, Once> asked = new ConcurrentHashMap<>();

  Formulas(Cache cache, Typesetter katex) {
    this.cache = cache;
    this.katex = katex;
  }

  @Override
  public Typeset typeset(Formula formula) {
    return asked.computeIfAbsent(formula, Once::new).get();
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
        cache.keep(key, Made.of(good.html()));
      }
      return typeset;
    }
  }
}
