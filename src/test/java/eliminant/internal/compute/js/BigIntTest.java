package eliminant.internal.compute.js;

import static eliminant.internal.compute.Scripts.messages;
import static eliminant.internal.compute.Scripts.runJs;
import static eliminant.internal.compute.Scripts.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BigIntTest {
  @Test
  void theLimitOnBitsHoldsWhenABigIntBecomesAValue() {
    assertEquals(List.of("4"), shown(runJs("show((1n << 2000000n) >> 1999998n)")));
    assertEquals(
        List.of("the size of a number exceeds the limit of 1,000,000 bits"),
        messages(runJs("show(1n << 2000000n)")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(a = 1, { b = 2 } = {}, [c = a === 1] = []) { return +c } show(f())",
        "show(+('a' === String.raw`a`))",
        "show(+((1n == 1) === (2n !== 2)))"
      })
  void guardedComparisonsKeepTheirMeaning(String text) {
    assertEquals(List.of("1"), shown(runJs(text)));
  }
}
