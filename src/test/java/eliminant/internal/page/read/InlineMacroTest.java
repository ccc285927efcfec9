package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.assertHolds;
import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static eliminant.internal.page.read.Pages.only;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.document.Inline;
import eliminant.internal.page.read.scan.FormulaScan;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InlineMacroTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a' + b''",
        "x^2 + y^2",
        "a*b*c",
        "a -- b",
        "_x_ + #y#",
        "a +b+ c ++d++",
        "C[0, [1][0]]",
        "{lang}",
        "a < b & \"c\"",
        "(C) -> (R)...",
        "~a~ `b` $$c$$",
        "a:: b",
        "((x))",
        "<<a>>",
        "|x|"
      })
  void noSubstitutionAltersAnExpressionOrAFormula(String text) {
    Page read =
        clean("A compute:id[" + text + "] and stem:[" + text + "] again stem:[" + text + "].");
    assertEquals(text, only(read.values()).expression());
    assertEquals(
        List.of(text, text), read.formulas().stream().map(f -> f.formula().tex()).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "== A @",
        ".A @\nText.",
        "* A @",
        "A @:: b",
        "a::\nb @",
        "NOTE: A @",
        "A.footnote:[B @ c]",
        "link:b.html[A @ b]",
        "https://example.org[A @]",
        "<<b,A @>>",
        "*A @*",
        "_@_",
        "`@`",
        "|===\n|A |@\n|===",
        "[cols=a]\n|===\n|* A @\n|===",
        "[%header]\n|===\n|@\n|===",
        "[cols=a]\n|===\n|\n!===\n!@\n!===\n|===",
        "[quote]\n____\n@\n____",
        ":n: @\n\nA {n}",
        "[subs=+macros]\n----\n@\n----",
        "[verse]\n@"
      })
  void macrosWorkWhereverTextDoes(String page) {
    assertHolds("‹x^2› ⟦id:f[0]⟧", html(page.replace("@", "stem:[x^2] compute:id[f[0]]")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "----\n@\n----",
        "[source,asciidoc]\n....\n@\n....",
        " @",
        "`+@+`",
        "+@+",
        "$$@$$",
        "++++\n@\n++++"
      })
  void macrosAreShownAsWrittenWhereAsciiDocDoesNotReadThem(String page) {
    String macros = "stem:[x_1] compute:id[f] app:a[b] compute::id[f] xref:b.adoc[]";
    Page read = clean(page.replace("@", macros));
    assertHolds(macros, read.body());
    assertEquals(0, read.formulas().size() + read.values().size() + read.links().size());
  }

  @Test
  void aBackslashEscapesAMacro() {
    assertHolds(
        "stem:[x] compute:a[b] app:c[d] compute::e[f]",
        html("\\stem:[x] \\compute:a[b] \\app:c[d] \\compute::e[f]"));
  }

  @Test
  void aListingOfAnyMarkupIsThatMarkup() {
    List<String> parts =
        List.of(
            "stem:[",
            "compute:a[",
            "app:b[",
            "]",
            "\\]",
            "[",
            "\n",
            "\n\n",
            "x",
            " ",
            "<<c>>",
            "\n[compute#d]\n",
            "\n[ compute ]\n",
            "\n----\n",
            "link:e[",
            "\n:f: ",
            "\n== ",
            "apparatus::[]",
            "stem:a[",
            "&",
            "\\",
            "+",
            "\n[a, b]\n");
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      String text =
          random
              .ints(12, 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining("", "a", "z"));
      String shown =
          Jsoup.parse(clean("......\n" + text + "\n......").body())
              .select("pre")
              .get(0)
              .wholeText();
      assertEquals(text.replaceAll(" +\n", "\n"), shown);
    }
  }

  @Test
  void bracketsMayBeEscapedOrUnbalanced() {
    assertHolds(
        "‹[0, 1]› ‹[0, 1[› ‹\\sqrt[3]{x}› ⟦a:d(C[0], y)⟧",
        html("stem:[[0, 1\\]] stem:[[0, 1[] stem:[\\sqrt[3]{x}] compute:a[d(C[0\\], y)]"));
  }

  @Test
  void aBarInATableMayBeEscaped() {
    assertHolds("‹|x| + |y|›", html("|===\n|stem:[\\|x\\| + |y|]\n|==="));
    assertHolds("‹\\|x\\|›", html("stem:[\\|x\\|]"));
    assertHolds("‹\\|x\\|›", html("NOTE: stem:[\\|x\\|]"));
  }

  @Test
  void aFormulaMayAskForAttributes() {
    assertHolds("‹x^{3} &lt; 1›", html(":n: 3\n\nstem:c,a[x^{{n}} < 1]"));
    assertHolds("‹x^3›", html(":n: 3\n\n[stem,subs=attributes]\n++++\nx^{n}\n++++"));
  }

  @Test
  void stemIsLatexUnlessThePageSaysOtherwise() {
    assertHolds("‹a/b›", html(":stem:\n\nstem:[a/b]"));
    assertHolds(
        "‹\\frac{a}{b}› ‹a/b›", html("= T\n:stem: asciimath\n\nstem:[a/b] latexmath:[a/b]"));
    assertHolds("‹\\sqrt{x}›", html("[asciimath]\n++++\nsqrt x\n++++"));
  }

  @Test
  void badTexIsBlamedOnItsColumnPastEscapesAndLineBreaks() {
    Page read = clean("include::_b.adoc[]", "_b.adoc", "One.\n\nÉté stem:[[a\\] +\n  b \\foo] end");
    Inline.Maths formula = only(read.formulas());
    int offset = formula.formula().tex().indexOf("\\foo");
    assertEquals(new Place("_b.adoc", 4, 5, 4), formula.origin().place(offset, 4));
  }

  @Test
  void aFaultInAValueIsBlamedOnItsColumn() {
    Inline.Computed value = only(clean("See compute:id[C[0\\] + zz].").values());
    assertEquals(new Place("a.adoc", 1, 13, 2), value.block().place());
    Place unmoved = new Place("", 1, 1 + value.expression().indexOf("zz"), 2);
    assertEquals(
        new Place("a.adoc", 1, 24, 2),
        value.origin().relocate(Fault.error(unmoved, "no"), value.expression()).place());
  }

  @Test
  void anUnclosedOrEmptyMacroIsReported() {
    assertEquals("a.adoc:1:3 stem:[ is never closed", faults("A stem:[x and stem:[y].\n\nB]"));
    assertEquals("a.adoc:1:1 compute:id[ is never closed", faults("compute:id[f"));
    assertEquals("a.adoc:1:7 this formula is empty", faults("stem:[]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compute::id[f]",
        "Compute:id[f]",
        "comptue:id[f]",
        "compute:[f]",
        "compute:id [f]",
        "compute:id(f)",
        "compute: id[f]"
      })
  void aMisspeltValueIsReported(String macro) {
    assertHolds("this looks like an inline value", faults("It is " + macro + "."));
    assertHolds("a.adoc:1:7", faults("It is " + macro + "."));
  }

  @Test
  void proseAboutComputingIsLeftAlone() {
    clean("We compute: (a) this, and compute: that [sic]. A computer: see (b). Whatsapp:x[y].");
  }

  @Test
  void aPageCannotForgeAToken() {
    assertEquals("a.adoc:1:2 U+FDEE is not a valid text character", faults("a\uFDEEa0\uFDEF"));
    String forged =
        "&#xFDEE;a0&#xFDEF; pass:[&#65006a0&#065007;] &#xfdda;&#xfdd0;&#xfddb; latexmath:[x]";
    assertHolds("�a0� �a0� ��� ‹x›", html(forged));
  }

  @Test
  void theScanGuessesTheFormulasOfThePage() {
    String page =
        Pages.ARTICLE
            + "stem:[a] stem:[b\\]]\n\n[passage#p]\n====\n[stem#e]\n++++\n c \\words{ou}{or}\n++++\n====\n";
    assertEquals(
        clean(page).formulas().stream().map(Inline.Maths::formula).collect(Collectors.toSet()),
        FormulaScan.guess(List.of("a.adoc"), path -> new SourceFiles.Text(page))
            .collect(Collectors.toSet()));
  }
}
