package eliminant.internal.page.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\mathbb{Z}[x]                   | ℤ[x]
          \\mathbb K^n                     | Kⁿ
          \\mathrm{SL}_2(\\mathbb{F}_q)    | SL₂(F_q)
          \\mathbb{Q}(\\sqrt{2}, \\zeta_n) | ℚ(√2, ζₙ)
          \\sqrt{x+1} \\le e^{i\\pi}       | √(x+1) ≤ e^(iπ)
          \\sin^2 x                        | sin² x
          \\frac{\\pi}{2}                  | \\frac{\\pi}{2}
          \\sqrt[3]{2}                     | \\sqrt[3]{2}
          a^{b^{cd}}                       | a^{b^{cd}}
          """)
  void aFormulaIsReadOrLeftAsItIs(String tex, String text) {
    assertEquals(text, FormulaReading.of(Formula.inline(tex)));
  }
}
