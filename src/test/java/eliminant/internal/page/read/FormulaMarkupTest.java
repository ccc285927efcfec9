package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a formula ends, and what is taken for one. */
class FormulaMarkupTest {
  private static List<String> tex(String page) {
    return clean(page).formulas().stream().map(maths -> maths.formula().tex()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0, 1)",
        "(0, 1]",
        "(0, 1\\]",
        "[0, 1[",
        "\\]0, 1[",
        "[0, 1[ \\cup A",
        "[0, 1) \\cup (2, 3]",
        "\\left[ a; f(b) \\right)",
        "[f(a, b), g[c]]",
        "f(x,",
        "k[x, y][t]"
      })
  void anIntervalSwallowsNoProse(String written) {
    String formula = written.replace("\\]", "]");
    assertEquals(
        List.of(formula, "(2, 3]", formula),
        tex("In stem:[@] or stem:[(2, 3\\]], not stem:[@] [sic].".replace("@", written)));
  }

  @Test
  void anIntervalMayStandInAnotherMacro() {
    assertHolds("‹[0, 1)› only", html("A.footnote:[In stem:[[0, 1)] only] B"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"= b", "== b", ".5", "[a, b]", ":b: c", "# b", "= b\n= c\n+ d"})
  void aWrappedLineMayLookLikeOtherMarkup(String line) {
    assertEquals(
        List.of("a[1]\n" + line + "\nz", "y\n= 1"),
        tex("* So stem:[a[1]\n" + line + "\nz] and stem:[y\n= 1]."));
  }

  @Test
  void anUnclosedFormulaDoesNotSwallowTheNextBlock() {
    assertEquals("a.adoc:1:1 stem:[ is never closed", faults("stem:[a\n[source]\n----\nb]\n----"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$x$",
        "$f(x) = 1$,",
        "$n$-th",
        "$ \\alpha $",
        "$\\text{some words}$",
        "\\(a\\)",
        "\\[ a + b = c \\]",
        "$$\\int f$$",
        "$$\nx^2\n$$",
        "\\begin{align} a &= $b$ \\end{align}",
        "\\newcommand{\\R}{x}"
      })
  void pastedLatexGetsOneWarningExceptInCode(String pasted) {
    String attributes = ":align: a\n:x: x\n\n";
    String faults = faults(attributes + "Take " + pasted + " now.");
    assertTrue(
        faults.matches("a.adoc:4:6 warning: this (looks like a formula|is printed).*"), faults);
    clean(attributes + "----\n" + pasted + "\n----\n\n`" + pasted + "`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From $5 to $10, or $5-$10, or 5$ and 6$.",
        "Between US$5 and US$ 7.",
        "Set $HOME/$USER, $PATH:$MY_DIR and ${a}${b}.",
        "Use $1 and $2, or $@ and $*; $$ is the process.",
        "$ cd a_b && echo $PWD",
        "A $$*passthrough*$$ and \\[escaped brackets\\].",
        "Write +$x^2$+ or pass:[$y$].",
        "See https://example.org/$a$/b."
      })
  void pricesAndShellVariablesGetNone(String prose) {
    assertEquals("", faults(":a: 1\n:b: 2\n\n" + prose));
  }

  @Test
  void twoDisplaysInOneBlockAreTwoLines() {
    assertEquals(List.of("a \\\\ b"), tex("[stem]\n++++\n$$a$$\n  $$b$$\n++++"));
  }

  @Test
  void aDisplayThatWasLeftToMathJaxGetsAWarning() {
    assertEquals(
        "a.adoc:2:1 warning: this looks like a formula, but only stem:[] or [stem] typesets one",
        faults("++++\n\\[ x^2 \\]\n<script>\n$$('a_b'), $$('c')\n</script>\n++++"));
  }

  @Test
  void theFormulasOfMystAndGitHubGetAWarning() {
    assertEquals(
        """
        a.adoc:5:4 warning: this formula is shown as a listing
        a.adoc:3:4 warning: this is a role of MyST, and is printed as written""",
        faults(":eq: e\n\nBy {eq}`one`.\n\n```math\nx^2\n```"));
  }

  @Test
  void aHeadingKeepsItsId() {
    assertEquals(
        List.of("_on_x_and_eqrefa"),
        List.copyOf(
            Pages.convert(":a: a\n\n== On $x$ and \\eqref{a}").document().targets().keySet()));
  }

  @Test
  void latexUnderABareStemGetsNoWarning() {
    clean("= T\n:stem:\n\nstem:[x^2 + a_i] stem:[\\sin \\pi] latexmath:[sin x] stem:[f(x)/2]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x \\in ]a, b[",
        "t \\in ]0, 1]",
        "]0,1[",
        "x\u00A0\\in\u00A0]0,\u00A01[",
        "\\left]a,b\\right[",
        "[0,1[ \\subset ]-1,2[ \\subset R",
        "f : ]-\\infty;0] \\to [0,1[",
        "I = ]0, \\frac{\\pi}{2}[ \\times ]0,1[",
        "[0,1[^2",
        "\\int_{]0,1[} f",
        "[x,k[t]]"
      })
  void anIntervalMayOpenWithAClosingBracket(String tex) {
    assertHolds(
        "<p>A ‹" + tex + "› b, [1] ‹c›</p>", Pages.html("A stem:[" + tex + "] b, [1] stem:[c]"));
  }

  @Test
  void proseAfterALoneSignIsNoInterval() {
    assertHolds(
        "‹\\in›-relation,</span> see [1] ‹x =› 1, ‹y›",
        Pages.html("stem:[\\in]-relation, see [1] stem:[x =] 1, stem:[y]"));
  }
}
