package eliminant.internal.page.print.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.Programs;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.print.latex.Book;
import eliminant.internal.page.print.latex.BookWriter;
import eliminant.internal.page.print.latex.Manuscript;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.platform.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuaLatexTest {
  @TempDir Path temp;

  /** The messages for a book whose text is this LaTeX, which no page could have brought in. */
  private static List<String> typeset(String latex) throws IOException {
    Path program = Programs.require("lualatex");
    Document page =
        Document.of("a.adoc", Map.of("lang", "en"), Node.text("HERE", Place.of("a.adoc")));
    var book =
        new Book(
            new SiteInfo("a", "a", "", List.of(), List.of(), false, List.of()),
            List.of(page),
            Map.of());
    Manuscript plain = BookWriter.write(book, new Pictures(Map.of(), "", "")).value();
    var manuscript =
        new Manuscript(plain.located().replace("HERE", latex), plain.places(), Map.of(), false);
    return LuaLatex.find(program.getParent().toString())
        .orElseThrow()
        .typeset(
            manuscript,
            Map.of(),
            Duration.ofMinutes(5),
            System.nanoTime() + Duration.ofMinutes(5).toNanos(),
            activity -> {})
        .faults()
        .stream()
        .map(Fault::message)
        .toList();
  }

  @Test
  void aWideLineAndALinkToNowhereAreReported() throws IOException {
    assertEquals(
        List.of("in print, this runs 6 pt into the margin", "a link in the book leads nowhere"),
        typeset("\\hbox to 10pt{\\kern16pt}\\hbox to 10pt{\\kern14pt}\\seepage{nowhere}"));
  }

  @Test
  void latexKnowsEveryCommandThatAFormulaMayUse() throws IOException {
    String checks =
        Stream.of(Resources.text("latex/commands.txt").split("\\s+"))
            .map(word -> word.replaceFirst(".+?=", ""))
            .flatMap(spelling -> Pattern.compile("\\\\([a-zA-Z]+)").matcher(spelling).results())
            .map(
                name ->
                    "\\ifcsname %s\\endcsname\\else\\errmessage{%<s}\\fi".formatted(name.group(1)))
            .collect(Collectors.joining("\n"));
    assertEquals(List.of(), typeset(checks));
  }

  @Test
  void texItselfRunsNoCommandAndWritesNowhereElse() throws IOException {
    Path made = temp.resolve("made.tex");
    List<String> faults =
        typeset(
            "\\directlua{os.execute('touch " + made + "')}\\immediate\\openout9={" + made + "}");
    assertEquals(1, faults.size(), faults.toString());
    assertFalse(Files.exists(made));
  }

  @Test
  void whereNoFolderHasItThereIsNone() {
    assertFalse(LuaLatex.find(temp.toString()).isPresent());
  }
}
