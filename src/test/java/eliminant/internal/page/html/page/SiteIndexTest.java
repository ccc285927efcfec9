package eliminant.internal.page.html.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.page.PageIndex.Item;
import eliminant.internal.page.read.Page;
import eliminant.internal.page.read.Pages;
import eliminant.internal.page.read.source.SourceFiles;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteIndexTest {
  private static final SiteInfo SITE =
      new SiteInfo("", "", "", List.of(), List.of(), false, List.of());

  private static PageIndex index(String file, String text) {
    Document page = Pages.convert(file, path -> new SourceFiles.Text(text)).document();
    return PageWriter.write(page, SITE, Page.AS_TEX).value().indexes().get(0);
  }

  @Test
  void eachStretchOfTextKnowsItsPlaceAndLanguage() {
    String page =
        """
        = Title
        :original-lang: fr

        Before.

        [#one]
        == One

        First.

        Second.

        [passage#p]
        ====
        Soit stem:[x] :

        [translation]
        Let.
        ====

        [[term]]Term:: Meaning.

        [.unsearched]
        Hidden.
        """;
    assertEquals(
        List.of(
            new Item("preamble", "", "Title", "en", "Before."),
            new Item("one", "", "One", "en", "First. Second."),
            new Item("p", "original", "", "fr", "Soit ‹x› :"),
            new Item("p", "translation", "", "en", "Let."),
            new Item("term", "", "Term", "en", "Meaning.")),
        index("a.adoc", page).items().stream().filter(item -> !item.text().isEmpty()).toList());
  }

  @Test
  void aFormulaHasItsNumberAndTheWordsThatLeadUpToIt() {
    String page =
        """
        = Title
        :original-lang: fr

        [passage#p]
        ====
        Soit

        [translation]
        Let

        [stem#e,number=4]
        ++++
        x = 1
        ++++

        donc

        [translation]
        so

        [stem]
        ++++
        y
        ++++
        ====
        """;
    assertEquals(
        List.of(
            new Item("e", "formula", "(4)", "en", "‹x = 1› — Soit — Let"),
            new Item("p-2", "formula", "", "en", "‹y› — donc — so")),
        index("a.adoc", page).items().stream().filter(i -> i.kind().equals("formula")).toList());
  }

  @Test
  void onlyEquationsThatAnotherPageCitesAreSentForPreviews() {
    String equation = ".A title\n[stem#%s,number=1]\n++++\n%<s!\n++++\n\n";
    PageIndex cited = index("é a.adoc", equation.formatted("used") + equation.formatted("idle"));
    PageIndex citing = index("notes/b.adoc", "link:../é%20a.html#used[(1)]");
    String script =
        new String(
            new SiteIndex(List.of(cited, citing)).files().files().get("assets/equations.js"),
            UTF_8);
    assertTrue(script.contains("\"é a.html#used\":\"<div class=\\\"equation\\\""), script);
    assertTrue(script.contains("‹used!›"), script);
    assertFalse(script.contains("idle"));
  }
}
