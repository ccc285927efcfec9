package eliminant.internal.site.stages;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.block.BlockHtml;
import eliminant.internal.page.html.math.Katex;
import eliminant.internal.page.html.math.KatexEngine.Call;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.page.tex.DisplayParser;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A typesetter that keeps each formula in the cache, and each answer of KaTeX too. So a new formula
 * whose terms have been seen before does not start KaTeX.
 */
public final class Formulas implements Typesetter {
  private final Cache cache;
  private final Katex katex = new Katex(this::answer);
  private final Map<Formula, Typeset> asked = new ConcurrentHashMap<>();
  private final Executor ahead = Engines.queue();
  private volatile boolean stopped;

  Formulas(Cache cache) {
    this.cache = cache;
  }

  @Override
  public Typeset typeset(Formula formula) {
    // Not computeIfAbsent, which would make one thread wait while the other starts KaTeX.
    Typeset result = asked.get(formula);
    if (result == null) {
      Key key = Key.of(formula);
      result = cache.find(key, Typeset.class).orElseGet(() -> render(formula, key));
      asked.put(formula, result);
    }
    return result;
  }

  private Typeset render(Formula formula, Key key) {
    Typeset result = katex.typeset(formula);
    return result instanceof Typeset.Html ? keep(key, result) : result;
  }

  private Optional<String> answer(Call call) {
    Key key = Key.of(call);
    return cache
        .find(key, String.class)
        .or(() -> Engines.KATEX.answer(call).map(json -> keep(key, json)));
  }

  private synchronized <T> T keep(Key key, T value) {
    if (!stopped) {
      cache.keep(key, value);
    }
    return value;
  }

  /** Typesets on another core what the build is likely to ask for. */
  void prepare(Supplier<Stream<Formula>> likely) {
    Predicate<Formula> whole = formula -> !DisplayParser.takesApart(formula.tex());
    ahead.execute(
        () -> likely.get().takeWhile(formula -> !stopped).filter(whole).forEach(this::typeset));
  }

  /** The same for a new result, which is written only for that, while the worker goes on. */
  void rehearse(Consumer<BlockHtml> writing) {
    ahead.execute(
        () -> {
          if (!stopped) {
            writing.accept(new BlockHtml("", this));
          }
        });
  }

  /** Ends that work; nothing is written to the cache once this has returned. */
  synchronized void stop() {
    stopped = true;
  }
}
