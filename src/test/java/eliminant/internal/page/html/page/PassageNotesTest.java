package eliminant.internal.page.html.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.read.Pages;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class PassageNotesTest {
  private static final String PASSAGE = "[passage#%s]\n====\n%s\n====\n\n";

  private static List<String> ids(String page, String selector) {
    return Jsoup.parse(Pages.html(page)).select(selector).eachAttr("id");
  }

  @Test
  void onlyAReadingFoldsAndItLiesInItsPassage() {
    String page =
        PASSAGE.formatted("p", "app:lost[a] app:slip[b]")
            + ".T\n[reconstruction#lost]\nWhy.\n\n.T\n[reading#slip]\nWhy.";
    assertEquals(List.of("page:popover:slip"), ids(page, "[popover]"));
    assertEquals(List.of("slip"), ids(page, "#p > [hidden=until-found]"));
    assertEquals(List.of("lost"), ids(page, "#p + .reconstruction"));
    assertEquals(List.of("lost-at-1"), ids(page, "a.app-sign"));
  }

  @Test
  void theCopyThatASignOpensRepeatsNoId() {
    String page =
        PASSAGE.formatted("p", "app:slip[b]")
            + ".T\n[reading#slip]\n====\n[#why]\nWhy.footnote:[So.]\n\n[stem]\n++++\nx\n++++\n====";
    assertEquals(List.of(), ids(page, ".reading[popover] [id], [href='#']"));
    assertEquals(List.of("why"), ids(page, "#slip #why"));
  }

  @Test
  void aNoteGoesToTheMarginIfItIsShortProseThatFollowsAPassage() {
    String page =
        "[note#early]\nA.\n\n"
            + PASSAGE.formatted("p", "Text.")
            + "[note#short]\nA.\n\n"
            + PASSAGE.formatted("q", "Text.")
            + ("[note#long]\n" + "word ".repeat(120) + "\n\n")
            + "[note#list]\n****\n* A.\n****\n\n[note.wide#chosen]\nA.\n\n[note#second]\nA.\n\n"
            + PASSAGE.formatted("r", "Text.")
            + "Prose.\n\n[note#late]\nA.";
    assertEquals(List.of("short", "second"), ids(page, ".marginal"));
    assertEquals(List.of("q"), ids(page, ".resumed"));
  }

  @Test
  void anyIdGivesANameThatCssReads() {
    String page = "[id=\"é:1\"]\n[passage]\n====\nText.\n====\n\n[note#n]\nA.";
    assertEquals(List.of("n"), ids(page, ".note[style='--passage: --at-é_58_1']"));
  }
}
