package eliminant.internal.site.stages;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.math.KatexEngine;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class FormulasTest {
  @Test
  void theThreadThatWorksAheadCanTypesetADeepFormula() throws Exception {
    Formula deep = Formula.inline("\\color{red}" + "\\frac{1}{".repeat(60) + "x" + "}".repeat(60));
    var result = new CompletableFuture<Typeset>();
    Engines.inBackground(() -> result.complete(new Formulas(Cache.inMemory()).typeset(deep)));
    assertInstanceOf(Typeset.Html.class, result.get(2, TimeUnit.MINUTES));
  }

  @Test
  void aFormulaOfKnownTermsIsPutTogetherFromTheCache() {
    Cache cache = Cache.inMemory();
    new Formulas(cache).typeset(Formula.inline("3 x^{2}"));
    // An answer that KaTeX would not give shows that it was not asked again.
    Key power = Key.of(new KatexEngine.Call("atom", Formula.inline("x^{0}")));
    cache.keep(power, cache.find(power, String.class).orElseThrow().replace(">x<", ">w<"));
    assertTrue(
        new Formulas(cache).html(Formula.inline("5 x^{7}")).contains("<msup><mi>w</mi><mn>7</mn>"));
  }
}
