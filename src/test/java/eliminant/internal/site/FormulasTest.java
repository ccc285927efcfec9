package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import eliminant.internal.document.Formula;
import eliminant.internal.html.math.Typeset;
import eliminant.internal.site.cache.Cache;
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
}
