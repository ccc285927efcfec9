package eliminant.internal.page.print.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Programs;
import eliminant.internal.cli.Run;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.print.latex.Book;
import eliminant.internal.site.Printable;
import eliminant.internal.site.Site;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.stages.Progress;
import eliminant.internal.support.fault.Fault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A missing glyph, a link to nowhere and a line 5 pt too wide are each a warning. */
class OwnBooksTest {
  private static final String PATH = System.getenv("PATH");

  @TempDir Path temp;

  @BeforeEach
  void needsTex() {
    Programs.require("lualatex");
  }

  @Test
  void theManualPrintsWithNoWarning() throws Exception {
    Path pdf = temp.resolve("manual.pdf");
    Run run = Run.of("pdf", "docs", "-o", pdf, "--no-cache");
    assertEquals("", run.err());
    assertTrue(PdfText.of(pdf).contains("eliminant pdf"));
  }

  @Test
  void theEditionPrintsWithNoWarningAndHasEveryPassageInItsColumn() throws Exception {
    Site.Built built =
        new Site(Path.of("site"), Map.of()).buildForPrint(Cache.inMemory(), Progress.NONE);
    Printable site = built.printable();
    List<Fault> faults = new ArrayList<>(built.faults());
    var pictures = new Pictures(site.files(), "figures", PATH);
    var bytes =
        LuaLatex.find(PATH)
            .orElseThrow()
            .print(site.book(), pictures, Duration.ofMinutes(20), activity -> {})
            .take(faults);
    assertEquals(List.of(), faults);
    Path pdf = Files.write(temp.resolve("book.pdf"), bytes.orElseThrow());
    assertInColumn(words(site.book(), Division.ORIGINAL), pdf, 0);
    assertInColumn(words(site.book(), Division.TRANSLATION), pdf, 298);
  }

  /** The letters of each stretch of text on one side of the passages, in reading order. */
  private static List<String> words(Book book, Division side) {
    return book.pages().stream()
        .flatMap(page -> page.root().all().stream())
        .filter(node -> node.is(Division.PARALLEL))
        .flatMap(row -> row.child(side).stream())
        .flatMap((Node column) -> column.all(Inline.Text.class).stream())
        .map(text -> letters(text.text()))
        .toList();
  }

  private static String letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\P{L}", "");
  }

  /** Each stretch follows the last, whole or else cut once by the end of a page. */
  private static void assertInColumn(List<String> stretches, Path pdf, int left) throws Exception {
    List<String> pages =
        List.of(PdfText.of(pdf, "-x", "" + left, "-W", "298", "-y", "80", "-H", "800").split("\f"))
            .stream()
            .map(OwnBooksTest::letters)
            .toList();
    assertTrue(String.join("", stretches).length() > 10_000);
    int page = 0;
    int from = 0;
    for (String stretch : stretches) {
      while (pages.get(page).indexOf(stretch, from) < 0) {
        assertTrue(page + 1 < pages.size(), "not in the PDF: " + stretch);
        int carried = carriedOver(stretch, pages.get(page).substring(from), pages.get(page + 1));
        stretch = stretch.substring(stretch.length() - (carried > 0 ? carried : stretch.length()));
        page++;
        from = 0;
      }
      from = pages.get(page).indexOf(stretch, from) + stretch.length();
    }
  }

  /** How many of its letters start the next page, if the others are on this one; else 0. */
  private static int carriedOver(String stretch, String page, String next) {
    for (int cut = 1; cut < stretch.length() && page.contains(stretch.substring(0, cut)); cut++) {
      if (next.startsWith(stretch.substring(cut))) {
        return stretch.length() - cut;
      }
    }
    return 0;
  }
}
