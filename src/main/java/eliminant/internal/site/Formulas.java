package eliminant.internal.site;

import eliminant.internal.document.Formula;
import eliminant.internal.fault.Faulted;
import eliminant.internal.html.math.Typeset;
import eliminant.internal.html.math.Typesetter;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import eliminant.internal.tex.DisplayParser;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A typesetter that renders no formula twice, whichever thread or build asked first. */
final class Formulas implements Typesetter {
  private final Cache cache;
  private final Map<Formula, Typeset> asked = new ConcurrentHashMap<>();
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
      result =
          cache
              .find(key, Typeset.class)
              .map(Faulted::value)
              .orElseGet(() -> keep(key, Engines.KATEX.typeset(formula)));
      asked.put(formula, result);
    }
    return result;
  }

  /** A formula that ran out of time is not kept, since the machine may only have been busy. */
  private synchronized Typeset keep(Key key, Typeset result) {
    if (!stopped && !(result instanceof Typeset.BadTex bad && bad.isTooLarge())) {
      cache.keep(key, Faulted.of(result));
    }
    return result;
  }

  /** Typesets on another core what the build is likely to ask for. */
  void prepare(Supplier<Stream<Formula>> likely) {
    Engines.inBackground(
        () ->
            likely
                .get()
                .takeWhile(formula -> !stopped)
                .filter(formula -> !DisplayParser.takesApart(formula.tex()))
                .forEach(this::typeset));
  }

  /** Ends that work; nothing is written to the cache once this has returned. */
  synchronized void stop() {
    stopped = true;
  }
}
