package eliminant.internal.page.html.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.browser.Built;
import eliminant.internal.page.document.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderingTest {
  private static final String SAMPLES =
      """
      R_p + V_{p+1}^2 - f'(x)^{m - n} a_{i_j} e^{x^2} T_f P^f
      \\frac{x_1^2 + y_0}{\\sqrt[3]{a^n}} = \\sum_{k=0}^{m} \\int_0^1 \\lim_{t \\to 0} 2^{\\frac{a}{b}}
      \\left(\\frac{d\\psi}{dt}\\right)^2 \\bigl(x\\bigr)_n \\det A \\ne \\not\\in \\overline{z_1} \\hat{x}^2
      \\begin{pmatrix} a_0 & -b^2 \\\\ \\vdots & \\mathbf{c}_1 \\end{pmatrix}, \\quad \\text{d'où < 1 \\& } {}^t M
      {\\color{red} x^a + 1} x^{\\color{blue} b} {\\Large y_k} \\underbrace{a + b}_n \\boxed{q^2} \\vec{v}_i
      a \\\\ b^{} \\phantom{x_2} \\mathrlap{/} c \\xrightarrow{f_1} \\cancel{u^2} \\binom{n}{k}^2 \\tag{1}
      \\,
      """;

  /** The worst distance in pixels between a letter in one setting and in the other. */
  private static final String DISTANCE =
      """
      const boxes = [...arguments].map(html => {
        const box = document.createElement('div');
        box.style.cssText = 'font-size: 100px; width: 6000px';
        box.innerHTML = html;
        return document.body.appendChild(box);
      });
      function letters(box) {
        const origin = box.getBoundingClientRect();
        const texts = document.createTreeWalker(box.querySelector('.katex-html'), NodeFilter.SHOW_TEXT);
        const found = [];
        for (let text; (text = texts.nextNode()); ) {
          for (let i = 0; i < text.length; i++) {
            const range = new Range();
            range.setStart(text, i);
            range.setEnd(text, i + 1);
            const {x, y, width} = range.getBoundingClientRect();
            const {color, fontFamily} = getComputedStyle(text.parentNode);
            const kind = text.data[i] + color + fontFamily;
            if (text.data[i] !== '\\u200b') found.push([kind, x - origin.x, y - origin.y, width]);
          }
        }
        return found;
      }
      boxes.forEach(letters);
      return document.fonts.ready.then(() => {
        const [a, b] = boxes.map(letters);
        if (a.map(l => l[0]).join() !== b.map(l => l[0]).join()) return 1000;
        return Math.max(0, ...a.flatMap((l, i) => [1, 2, 3].map(k => Math.abs(l[k] - b[i][k]))));
      });
      """;

  private static String refined(Formula formula) {
    return Engines.KATEX.html(formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a + b;                                  a+b
          f(x, y) + g(x, y) + h(x) = 0;           f(x,y)+ | g(x,y)+ | h(x)=0
          (t - a - 2)(t + 1) = x + y;             (t−a−2)(t+1)= | x+y
          (t - a - 2)(t - a + 2)(t + b - 1);      (t−a−2) | (t−a+2) | (t+b−1)
          (t - a - 2)^2 f(x + y + z) g(u - v);    (t−a−2)2 | f(x+y+z) | g(u−v)
          (aa + b + c + d + (e - f) + g + hh);    (aa+ | b+ | c+ | d+ | (e−f)+ | g+ | hh)
          P = r((X + 1) V, R) = x^3 + y;          P= | r((X+1)V,R)= | x3+y
          (1 + (x - y)) + (u - v);                (1+(x−y))+ | (u−v)
          pqrs, p + 1, \\dots, m - 1;             pqrs, | p+1,…, | m−1
          f(x) = 0, \\quad g(x) = y + 1;          f(x)=0, | g(x)=y+1
          (n! + m! - k) - xyz - xyz;              (n!+m!−k)− | xyz− | xyz
          xyz + b +\\nobreak c + d + xyz;         xyz+ | b+c+ | d+ | xyz
          {a + b + c + d} + xyz;                  a+b+c+d+ | xyz
          """)
  void breaksBetweenTermsFactorsAndItems(String tex, String pieces) {
    assertEquals(
        pieces,
        Jsoup.parse(refined(Formula.inline(tex))).select(".katex-base").stream()
            .map(piece -> piece.text().replace("\u200B", ""))
            .collect(Collectors.joining(" | ")));
  }

  @Test
  void theSpansAreThoseOfKatexsOwnMarkup() {
    Random random = new Random(3);
    List<Formula> formulas =
        new ArrayList<>(SAMPLES.lines().map(tex -> new Formula(tex, true)).toList());

    Stream.generate(() -> CompositorTest.formula(random))
        .limit(100)
        .filter(formula -> Engines.KATEX.typeset(formula) instanceof Typeset.Html)
        .forEach(formulas::add);
    for (Formula formula : formulas) {
      StringBuilder markup = new StringBuilder("aria-hidden=\"true\">");
      Engines.whole(formula).spans().forEach(span -> span.write(markup));
      markup.append("</span>".repeat(formula.display() ? 3 : 2));
      String own = Engines.plain(formula).replace(" class=\"\"", "");
      assertEquals(own.substring(own.indexOf("aria-hidden")), markup.toString(), formula.tex());
    }
  }

  @Test
  void anyFormulaKeepsItsCharactersInOrder() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      Formula formula = CompositorTest.formula(random);
      if (Engines.KATEX.typeset(formula) instanceof Typeset.Html set) {
        String refined = set.html();
        String unseen = "</?span[^>]*>|\u200B";
        assertEquals(Engines.plain(formula).replaceAll(unseen, ""), refined.replaceAll(unseen, ""));
        assertEquals(refined.split("<span", -1).length, refined.split("</span>", -1).length);
      }
    }
  }

  @Test
  void theMathMlStaysAndMostSpansGo() {
    Formula formula = Formula.inline("a_0 + a_1 x + a_2 x^2");
    var before = Jsoup.parse(Engines.plain(formula));
    var after = Jsoup.parse(refined(formula));
    assertEquals(before.select("math").outerHtml(), after.select("math").outerHtml());
    assertTrue(3 * after.select("span").size() < before.select("span").size());
  }

  @Test
  void everyLetterStaysWithinAFiftiethOfAnEmOfWhereKatexPutsIt() {
    Browser browser = Browser.fresh().open(Built.SPECIMEN.file("index.html"));
    for (String tex : SAMPLES.lines().toList()) {
      for (Formula formula :
          List.of(new Formula(tex, true), Formula.inline(tex.replace("\\tag{1}", "")))) {
        Number distance =
            (Number) browser.script(DISTANCE, Engines.plain(formula), refined(formula));
        assertEquals(0, distance.doubleValue(), 2.14, formula.toString());
      }
    }
  }
}
