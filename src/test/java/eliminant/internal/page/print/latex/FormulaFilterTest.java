package eliminant.internal.page.print.latex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaFilterTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          \\frac{a}{b}\\,x_1 => \\frac{a}{b}\\,x_1
          \\sum\\limits_i \\int\\nolimits_a => \\sum\\limits_i \\int\\nolimits_a
          x \\in \\R \\lt y => x \\in \\mathbb{R} < y
          αx ≤ ℝ x²⁻ⁿ => \\alpha x \\le \\mathbb{R} x^{2-n}
          \\text{é α $α$} => \\text{é \\fallback{α} $\\alpha$}
          \\color{#c00} \\textcolor{darkblue}x => \\color[HTML]{CC0000} \\textcolor{DarkBlue}x
          \\begin{split}a&b\\end{split} => {\\begin{aligned}a&b\\end{aligned}}
          \\begin{array}{c:c}a\\end{array} => {\\begin{array}{c|c}a\\end{array}}
          \\def\\arraystretch{1.5}x => \\def\\arraystretch{1.5}x
          \\verb|^^5c| => \\text{\\texttt{\\textasciicircum{}\\textasciicircum{}5c}}
          \\in\\notag put => \\in put
          """)
  void spellsAFormulaForLatex(String tex, String latex) throws Exception {
    assertEquals(latex, FormulaFilter.apply(tex).latex());
  }

  @Test
  void aCommentJoinsNoLettersAndABlankLineEndsNothing() throws Exception {
    assertEquals("\\in put x", FormulaFilter.apply("\\in%\nput\n\n x % }").latex());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x \\input{notes} => \\input
          \\directlua{os.remove("notes")} => \\directlua
          \\immediate\\openout1=notes => \\immediate
          \\csname input\\endcsname => \\csname
          \\catcode`!=0 => \\catcode
          \\def\\a{b} => \\def
          \\def\\arraystretch{\\input x} => \\def
          \\let\\a\\b => \\let
          ^^5cinput notes => ^^
          \\^^69nput notes => ^^
          ^\\notag^5c => ^^
          \\begin{input}notes\\end{input} => \\begin{input}
          \\begin{filecontents}{notes} => \\begin{filecontents}
          \\begin\\relax{input} => \\begin
          \\TextOrMath\\begin{matrix}{input} => \\TextOrMath
          \\@@input notes => \\@
          \\includegraphics{notes} => \\includegraphics
          \\color{\\input x} => \\color
          x$ => $
          x} => }
          {x => a group that is not closed
          \\begin{matrix}} => }
          a & b => &
          x#1 => #
          x\\ => \\
          """)
  void refusesWhatDoesMoreThanTypeset(String tex, String part) {
    var refused = assertThrows(FormulaFilter.Unprintable.class, () -> FormulaFilter.apply(tex));
    assertEquals(part, refused.part);
  }
}
