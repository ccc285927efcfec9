package eliminant.internal.page.resolve;

import static eliminant.internal.page.resolve.Resolved.clean;
import static eliminant.internal.page.resolve.Resolved.stem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FormulaMacrosTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = "/formula-cases/rewriting.txt",
      delimiterString = " => ",
      quoteCharacter = '`')
  void aFormulaIsRewrittenAsLatexWouldReadIt(String written, String expected) {
    assertEquals("#formula-1 ‹" + expected + "›", clean(stem(written)));
  }

  @Test
  void definitionsAloneHoldFromThereOnAndInTheTitle() {
    assertEquals(
        "‹1›\n‹\\b›\n‹1 2›\n‹1 3›",
        clean(
            "= stem:[\\a]\n\nstem:[\\b]\n"
                + stem("% two macros\n\\def\\a{1 }\n\\newcommand\\b{2}")
                + "stem:[\\a\\b]\n\nstem:[\\renewcommand\\b{3}]stem:[\\a\\b]"));
  }

  @Test
  void oneDefinedInAnOrdinaryFormulaStaysThere() {
    assertEquals(
        "‹2› ‹1› ‹3› ‹\\b›",
        clean(
            stem("\\def\\a{1}")
                + "stem:[\\newcommand\\a{2}\\a] stem:[\\a] stem:[\\gdef\\b{3}\\b] stem:[\\b]"));
  }

  @Test
  void thoseOfAPageDoNotReachAnother() {
    assertEquals("‹\\a›", clean("stem:[\\a]", "0.adoc", stem("\\def\\a{1}")));
  }

  @Test
  void aMalformedMacroIsBlamedOnItsPlace() {
    assertEquals(
        """
        a.adoc:1:17 bad TeX: a macro expands endlessly
        a.adoc:2:27 bad TeX: a macro expands endlessly
        a.adoc:3:19 bad TeX: \\a is missing an argument
        a.adoc:4:19 bad TeX: the name of a macro is \\ and then letters
        a.adoc:5:14 bad TeX: \\a has no argument #1
        a.adoc:6:7 bad TeX: a macro takes 0 to 9 arguments, not x
        a.adoc:7:20 bad TeX: an argument of \\a is missing its ;
        a.adoc:8:9 a formula in running text cannot have a number""",
        Resolved.of(
                """
                stem:[\\def\\a{\\a}\\a]
                stem:[\\def\\a#1{\\a{#1#1}}  \\a x]
                stem:[\\def\\a#1{#1}\\a]
                stem:[\\newcommand{a}{b}]
                stem:[\\def\\a{#1}\\a]
                stem:[\\newcommand\\a[x]{b}]
                stem:[\\def\\a#1;{#1}\\a x]
                stem:[x \\tag{a}]
                """)
            .faults());
  }

  @Test
  void aDefinitionThatExpandsItselfIsAnError() {
    String faults = Resolved.of("stem:[\\def\\a{\\edef\\b{\\a}}\\a]").faults();
    assertTrue(faults.matches("a.adoc:1:\\d+ bad TeX: (nested too deeply|.* endlessly)"), faults);
  }

  @Test
  void onlyWhatLooksLikeAPercentSignGetsAWarning() {
    assertEquals("#formula-1 ‹x^2+ 1 + y›", clean(stem("x^2%\n  + 1 % one\n+ y")));
    assertEquals(
        "a.adoc:4:7 warning: % starts a comment, so the rest of this line is not shown",
        Resolved.of(stem("p = 50% x")).faults());
  }

  @Test
  void plainTexAndRepeatedColumnsAreRewritten() {
    assertEquals(
        "‹\\begin{pmatrix}a \\cr b\\end{pmatrix}› ‹\\sqrt[3 ]{x}› ‹\\stackrel{a }=› ‹xy›"
            + " ‹\\begin{array}{l|c|c|}a\\end{array}›",
        clean(
            "stem:[\\pmatrix{a \\cr b}] stem:[\\root 3 \\of{x}] stem:[\\buildrel a \\over=]"
                + " stem:[\\require{cancel}x\\vspace*{1mm}\\hfill y]"
                + " stem:[\\begin{array}{l|*{2}{c|}}a\\end{array}]"));
  }
}
