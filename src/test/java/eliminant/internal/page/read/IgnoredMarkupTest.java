package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.faults;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.read.source.SourceFiles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Markup that looks meant is honoured, or reported with its place. In the tables, ¶ ends a line.
 */
class IgnoredMarkupTest {
  private static String found(String text) {
    return faults("= T\n\n" + text.replace('¶', '\n') + "\n").replace("a.adoc:", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          :icons: font → 3:1 warning: :icons: has no effect
          :source-highlighter: pygments → 3:1 warning: :source-highlighter: has no effect
          ifndef::pdf[:docinfo: shared] → 3:13 warning: :docinfo: has no effect
          A.¶¶:bibtex-style: apa → 5:1 warning: :bibtex-style: has no effect
          toc::[] → 3:1 warning: toc::[] has no effect
          [theorm]¶A. → 3:2 warning: there is no block style [theorm], so it is ignored
          [axiom]¶====¶A.¶==== → 3:2 warning: there is no block style [axiom], so it is ignored
          [lemma,Gauss]¶A. → 3:8 warning: Gauss is not shown
          [lemma]¶* a → 3:2 warning: [lemma] has no effect on this kind of block
          [proof]¶----¶a¶---- → 3:2 warning: [proof] has no effect on this kind of block
          [source,c,highlight=1]¶----¶a¶---- → 3:11 warning: highlight has no effect
          [source,pyhton]¶a → 3:9 warning: there is no language pyhton, so this listing is not highlighted
          ```{theorem}¶a¶``` → 3:4 warning: this is a block of Quarto or MyST, and is shown as a plain listing
          plantuml::a.puml[] → 3:1 warning: this is an unknown macro, and is printed as written
          A¶b citep:[key]. → 4:3 warning: this is an unknown macro, and is printed as written
          `foo:[a]`¶foo:[a]¶https://example.org[b] <<_t,c>> → 4:1 warning: this is an unknown macro, and is printed as written
          A.footnote:[\\emph{b}]¶¶C. → 3:13 warning: this is LaTeX, and is printed as written
          A stem[x]. → 3:3 warning: this is a misspelt macro, and is printed as written
          A cite:[a(1]. → 3:3 warning: this citation cannot be read, so it is printed as written
          A kbd:[F1]. → 3:3 warning: this is a macro that is switched off, and is printed as written
          A [b](https://example.org). → 3:5 warning: this is Markdown, and is printed as written
          A ![b](b.png). → 3:6 warning: this is Markdown, and is printed as written
          A [@key, p. 3]. → 3:3 warning: this is Markdown, and is printed as written
          A.[^1] → 3:3 warning: this is Markdown, and is printed as written
          | a | b |¶|---|---| → 4:1 warning: this is Markdown, and is printed as written
          ::: {.theorem}¶A. → 3:1 warning: this is Markdown, and is printed as written
          A<br>b → 3:2 warning: this is HTML, and is printed as written
          \\begin{theorem}¶A.¶\\end{theorem} → 3:1 warning: this is LaTeX, and is printed as written
          A \\emph{b} \\cite{c}. → 3:12 warning: this is LaTeX, and is printed as written
          A x^{n}. → 3:5 warning: there is no attribute {n}
          A.¶¶[#a#b]¶B. → 5:1 warning: multiple ids detected in style attribute
          A.¶¶[.]¶B. → 5:1 warning: invalid empty role detected in style attribute
          A b. footnote:b[] → 3:15 warning: invalid footnote reference: b
          A x.¶¶[subs=x]¶B. → 5:2 warning: invalid substitution type for paragraph: x
          A.¶¶[cols="80,80,~"]¶|===¶|a|b|c¶|=== → 5:2 warning: total column width must not exceed 100% when using autowidth columns; got 160%
          """)
  void whatIsIgnoredGetsOneWarningAtItsPlace(String text, String fault) {
    assertEquals(fault, found(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":toc:¶:source-highlighter: rouge¶:!icons:",
        "ifdef::env-github[]¶:icons: font¶endif::[]",
        "----¶:icons: font¶\\emph{a} [b](c.md) foo:[d]¶----",
        "`foo:[a]`, +foo:[b]+, `\\ref{c}` +\\ref{c}+ pass:c[\\emph{c}] and \\footnote:[d]",
        "The map [a,b](x), the value f[1](0.5), 12:30[sic] and C:\\Users\\me.",
        "image::a.png[error]¶¶[#b]¶image::b.png[note]¶¶video::c.mp4[reading]",
        "// foo:[a]¶[horizontal]¶a:: b",
        "[.lead]¶A.¶¶[example]¶B.¶¶[appendix]¶== C¶¶[lowerroman]¶. d",
        "[source]¶----¶[compute#a]¶----¶¶Text.",
        "[source,asciidoc]¶....¶[source]¶----¶a¶....",
      })
  void whatIsHonouredOrShownOnPurposeGetsNone(String text) {
    assertEquals("", found(text));
  }

  @Test
  void oneOfOurStylesAboveAnImageIsNamedInTheError() {
    assertEquals(
        "3:1 [notice] must be followed by one paragraph", found("[notice]¶image::a.png[]"));
  }

  @Test
  void anAttributeOfTheCommandLineIsReportedToo() {
    Page page =
        Pages.convert(
            "a.adoc", path -> new SourceFiles.Text("A."), Map.of("icons", "font", "data-uri!", ""));
    assertEquals(
        List.of("-a icons has no effect"), page.faults().stream().map(f -> f.message()).toList());
  }

  @Test
  void aBlockThatIsNotClosedIsReportedWhereItStarts() {
    String good = "[source]¶----¶a¶----¶¶";
    String open = "[source]¶----¶a¶¶";
    assertEquals("9:1 this block is never closed", found(good + open + good.repeat(50)));
    assertEquals("3:1 this block is never closed", found("====¶a¶¶.T¶====¶b¶====¶"));
    assertEquals("4:1 warning: this block is never closed", found(open + good + open));
    assertEquals("3:1 warning: this block is never closed", found("```c¶a¶¶```c¶b¶```"));
  }
}
