package eliminant.internal.page.resolve;

import static eliminant.internal.page.resolve.Resolved.clean;
import static eliminant.internal.page.resolve.Resolved.stem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class EquationNumbersTest {
  private static String in(String environment, String tex) {
    return "\\begin{" + environment + "}" + tex + "\\end{" + environment + "}";
  }

  @Test
  void allSourcesFeedOneNumbering() {
    assertEquals(
        """
        #formula-1 (1)‹a›
        #formula-2
        align
        #b (2)‹b›‹{}= 1›
        ‹›‹{}= 2›
        #formula-2-line-3 (‹*›)‹c›
        #formula-2-line-4 (3)‹d›
        #formula-3 ‹plain›
        #formula-4 (7′)‹e›
        #f (4)‹f›
        #formula-6 A.1‹g›
        #formula-7 (5)
        multline
        ‹h›
        ‹{}+ i›
        #formula-8 (2.1)‹j›""",
        clean(
            stem(in("equation", "a"))
                + stem(
                    in(
                        "align",
                        "b &= 1 \\label{b}\\\\[3pt] &= 2 \\nonumber\\\\ c \\tag{$*$} \\\\ d \\\\"))
                + stem("plain")
                + stem(",number=7'", in("equation", "e"))
                + stem("f \\label{f}")
                + stem(in("equation*", "g \\tag*{A.1}"))
                + stem(in("multline", "h \\\\ + i"))
                + stem("j \\eqno(2.1)")));
  }

  @Test
  void eqnumsSaysWhichFormulasAreNumbered() {
    String page =
        stem("a") + stem("b \\notag") + stem(in("gather*", "c")) + stem(in("equation", "d"));
    String rest = "‹a›\n#formula-2 ‹b›\n#formula-3\ngather\n‹c›\n#formula-4 ";
    assertEquals("T\n#formula-1 (1)" + rest + "(2)‹d›", clean("= T\n:eqnums: all\n" + page));
    assertEquals("T\n#formula-1 " + rest + "(1)‹d›", clean("= T\n:eqnums: AMS\n" + page));
    assertEquals("T\n#formula-1 " + rest + "‹d›", clean("= T\n:eqnums: none\n" + page));
    assertEquals(
        "a.adoc:2:10 warning: eqnums must be AMS, all or none",
        Resolved.of("= T\n:eqnums: yes\n" + page).faults());
    assertEquals(
        "a.adoc:2:2 warning: :eqnums: numbers nothing on this page",
        Resolved.of("= T\n:eqnums:\n" + stem("a")).faults());
  }

  @Test
  void subequationsShareANumber() {
    String both =
        "\\label{all}" + in("equation", "a\\label{a}") + "and so" + in("eqnarray", "b&=&c\\\\&&+d");
    assertEquals(
        """
        #all
        gather
        #a (1a)‹a›
        align
        and so
        #formula-1-line-2 (1b)‹b›‹{}=c›
        #formula-1-line-3 (1c)‹›‹{}\\phantom{{}={}}{}+d›
        #formula-2 (2)‹e›
        [(1)](#all) [(1a)](#a)""",
        clean(stem(in("subequations", both)) + stem(in("equation", "e")) + "\\eqref{all} <<a>>"));
  }

  @Test
  void wordsBetweenLinesAreRunningText() {
    String words = "\\intertext{so, by~\\eqref{a}, \\emph{all} of Euler's $x$ -- \\S 2}";
    assertEquals(
        """
        #formula-1
        flalign
        #a (1)‹\\small a›‹\\small{}=1›‹›
        so, by~[(1)](#a), all of Euler’s ‹x› – ‹\\text{\\S}› 2
        #formula-1-line-2 (2)‹\\small b›""",
        clean(stem("\\small" + in("flalign", "a&=1&\\label{a}\\\\" + words + "b"))));
  }

  @Test
  void aMacroMayOpenAnEnvironment() {
    assertEquals(
        "#x (1)‹a›",
        clean(
            stem("\\def\\be#1{\\begin{equation}\\label{#1}}\\def\\ee{\\end{equation}}")
                + stem("\\be{x} a \\ee")));
  }

  @Test
  void aTranslationRepeatsTheNumbersOfItsOriginal() {
    assertEquals(
        """
        T
        #p-1
        gather
        #a (1)‹\\text{ou}›
        gather
        (1)‹\\text{or}›
        #formula-1 (2)‹b›""",
        clean(
            "= T\n:original-lang: fr\n\n[passage#p]\n===="
                + stem(in("gather", "\\words{ou}{or}\\label{a}"))
                + "====\n"
                + stem(in("equation", "b"))));
  }

  @Test
  void aReferenceReadsAsInLatex() {
    String targets =
        stem("#own", "a \\label{eq: a}")
            + stem("#sys", in("align", "b \\\\ c \\tag{\\ref{eq: a}$'$}\\label{c}"))
            + stem("#n,number=9", "d")
            + "[lemma#l]\nTrue.\n\n";
    String links =
        "By~\\eqref{eq: a} \\ref{own} <<own>> <<sys>> \\eqref{c} \\eqref{n} \\ref{l} \\cref{l}"
            + " stem:[(\\ref{n})] stem:[x \\overset{\\eqref{c}}= y] <<n,see \\eqref{c}>>"
            + " `\\eqref{c}` `+\\ref{c}+`";
    String outline = clean(targets + links);
    assertEquals(
        "By~[(1)](#eq:-a) [1](#eq:-a) [(1)](#eq:-a) [(2)–(1‹'›)](#sys) [(1‹'›)](#c) [(9)](#n)"
            + " [1](#l) [Lemma~1](#l) ([9](#n)) ‹x \\overset{{\\text{(1$'$)}}}= y› [see (1‹'›)](#n)"
            + " \\eqref{c} \\ref{c}",
        outline.substring(outline.indexOf("By")));
  }

  @Test
  void aReferenceAmongSymbolsIsALinkWhereTheFormulaCanBeCut() {
    assertEquals(
        "#a (1)‹x \\quad {\\text{(1)}}›\n‹y \\text{ by } {}›[(1)](#a), ‹z_{\\text{1}}›",
        clean(
            stem("x \\quad \\eqref{a} \\label{a}")
                + "stem:[y \\text{ by } \\eqref{a},] stem:[z_\\ref{a}]"));
  }

  @Test
  void aLabelIsSoughtOnItsOwnPageAndThenOnTheOthers() {
    String other = stem(in("align", "x \\\\ y \\label{far}")) + stem("z \\label{both}");
    assertEquals(
        "#both (1)‹a›\n[(1)](#both) [(2)](n/b.html#far) [(2)](n/b.html#far)",
        clean(
            stem("a \\label{both}") + "\\eqref{both} \\eqref{far} xref:n/b.adoc#far[]",
            "n/b.adoc",
            other));
    assertEquals(
        "a.adoc:1:7 far is a label of b.adoc and of c.adoc",
        Resolved.of("stem:[\\eqref{far}]", "b.adoc", other, "c.adoc", other).faults());
  }

  @Test
  void whatCannotBeHonouredIsReported() {
    assertEquals(
        """
        a.adoc:10:3 the id a is used twice on this page
        a.adoc:16:1 bad TeX: \\begin{align} is missing its \\end{align}
        a.adoc:22:11 warning: only the first \\tag of a line is shown
        a.adoc:20:1 warning: another formula gets this number automatically
        a.adoc:31:1 warning: no page has the label zz
        a.adoc:31:18 no page has the label zz
        a.adoc:31:30 warning: s has no number, so this link shows only its label""",
        Resolved.of(
                stem("a \\label{a}")
                    + stem("b \\label{a}")
                    + stem("\\begin{align} c \\end{align*}")
                    + stem("d \\tag{1} \\tag{2}")
                    + stem(in("equation*", "e \\label{s}"))
                    + "\\eqref{zz} stem:[\\eqref{zz}] \\eqref{s}")
            .faults());
  }

  @Test
  void crefTakesAListOfLabels() {
    String outline =
        clean(stem("x \\label{a}") + "[lemma#l]\nL.\n\nBy \\Cref{l, a} stem:[{\\cref{a,a}}].");
    assertEquals(
        "By [Lemma~1](#l), [(1)](#a) ‹{{\\text{(1), (1)}}}›.",
        outline.substring(outline.indexOf("By")));
  }
}
