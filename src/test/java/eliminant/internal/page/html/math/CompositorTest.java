package eliminant.internal.page.html.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompositorTest {
  private static final Compositor COMPOSITOR = new Compositor(Engines.KATEX::atom);

  private static final List<String> COMMON =
      List.of(
          "x", "a", "b", "f", "y", "+", "-", "=", "(", ")", ",", "2", "10", "4096", "123456789012");

  private static final List<String> RARE =
      List.of(
          """
          \\alpha \\Gamma \\varpi \\infty \\partial \\ell \\prime \\cdots \\ldots \\dots \\vdots \\ddots
          \\sum \\prod \\int \\det \\gcd \\lim \\sin \\max \\cdot \\times \\pm \\circ \\le \\ne \\neq
          \\equiv \\to \\mapsto \\in \\mid \\lvert \\rvert \\langle \\rangle \\{ \\} \\| \\quad \\qquad
          \\allowbreak \\, \\; \\: \\! < > [ ] . ; : ! / | * ' 0.5 3. .7 {} {,} {+} {7} {x+1} & \\\\
          \\mathrm{d} \\mathrm{ab12} \\mathsf{T} \\mathbf{7} \\mathrm+ \\text{or} \\text{1--2}
          \\operatorname{Res} \\overline{z} \\bar7 \\hat{x} \\tilde{a} \\sqrt{23} \\sqrt[3]{x}
          \\bigl( \\bigr) \\Big| \\biggr| \\frac12 \\frac1234 \\frac{a}{17} \\tfrac{1}{2} \\binom{n}{4}
          \\left(x\\right) \\left.\\frac{1}{y}\\right| \\left[ \\right] \\displaystyle \\color{red}
          \\begin{pmatrix}1&a\\\\b&22\\end{pmatrix} \\begin{aligned}a&=1\\\\[2pt]b&=2\\end{aligned}
          \\begin{matrix}1&2&3&4&5&6\\\\7&8&9&10&11\\end{matrix} \\begin{aligned}a&=1\\end{aligned}
          \\kern3mu \\mathit{47} \\not \\over é \\textit{Res} \\textit{47} \\colon {x\\colon7}"""
              .split("\\s+", -1));

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String token(Random random) {
    return random.nextInt(20) == 0 ? "\\ " : pick(random.nextInt(3) == 0 ? RARE : COMMON, random);
  }

  static Formula formula(Random random) {
    StringBuilder tex = new StringBuilder(random.nextInt(4) == 0 ? "\\displaystyle " : "");
    for (int atoms = 1 + random.nextInt(7); atoms > 0; atoms--) {
      tex.append(token(random));
      switch (random.nextInt(12)) {
        case 0 -> tex.append('^').append(token(random));
        case 1 ->
            tex.append("_{").append(token(random)).append(' ').append(token(random)).append('}');
        default -> {}
      }
      tex.append(random.nextInt(8) == 0 ? "" : " ");
    }
    return new Formula(tex.toString(), random.nextInt(4) == 0);
  }

  private static void assertAsKatex(Formula formula, Optional<Rendering> composed) {
    composed.ifPresent(html -> assertEquals(Engines.whole(formula), html, formula.toString()));
  }

  @Test
  void whateverItComposesIsKatexsOwnRendering() {
    Random random = new Random(Long.getLong("seed", 1));
    int composed = 0;
    for (int i = 0; i < Integer.getInteger("tries", 600); i++) {
      Formula formula = formula(random);
      Optional<Rendering> html = COMPOSITOR.compose(formula);
      assertAsKatex(formula, html);
      composed += html.isPresent() ? 1 : 0;
    }
    assertTrue(composed > 300, "only " + composed + " formulas were composed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a_0 + a_1 x + \\dots + a_m x^m = 0.",
        "\\displaystyle R = -144 (y + 4)\\allowbreak (y - 4)",
        "(ac' - ca')^2 - (ab' - ba')(bc' - cb') < 1234567^{89}",
        "\\left(\\frac{d\\psi}{dt}\\right)",
        "\\det -x + {}",
        "\\prod \\int",
        "[x + \\cdots,\\ (y + \\cdots) + \\cdots]",
        "\\textit{Res}(f, g) = \\prod_{x,y \\colon E = 0} x",
        "\\chi_1 \\chi_2 \\dots \\chi_\\varpi, \\quad x_1, \\dots, x_n"
      })
  void composesEverydayAlgebra(String tex) {
    for (Formula formula : List.of(Formula.inline(tex), new Formula(tex, true))) {
      Optional<Rendering> html = COMPOSITOR.compose(formula);
      assertTrue(html.isPresent());
      assertAsKatex(formula, html);
    }
  }

  @Test
  void asksOnceForEachFormOfAtom() {
    List<String> asked = new ArrayList<>();
    Compositor counting =
        new Compositor(
            atom -> {
              asked.add(atom.tex());
              return Engines.KATEX.atom(atom);
            });
    counting.compose(Formula.inline("317 x^{4} + 52981 x^{2}"));
    counting.compose(Formula.inline("900 x^{7} + 111 x^{3} + 8462"));
    assertEquals(List.of("012", "x^{0}", "+", "0123"), asked);
  }
}
