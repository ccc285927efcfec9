package eliminant.browser;

import static eliminant.browser.Built.SPECIMEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;

/** Corrected readings behind their signs, and short notes in the margin. */
class FoldTest {
  private final Browser browser = Browser.fresh();

  private Rectangle box(String selector) {
    return browser.find(selector).getRect();
  }

  @ParameterizedTest
  @CsvSource({"true, 1440", "false, 1440", "true, 360", "false, 360"})
  void aReadingOpensAtEachOfItsSignsAndMovesNothing(boolean scripts, int width) {
    browser.scripts(scripts).size(width, 900).open(SPECIMEN.file("text.html"));
    for (String sign : List.of("#slip-at-1", "#slip-at-2")) {
      assertEquals(0, box("#slip").height);
      int passage = box("#fn-one").height;
      browser.find(sign).sendKeys(Keys.ENTER);
      Rectangle mark = box(sign);
      Rectangle entry = box(":popover-open");
      assertTrue(browser.find(":popover-open").getText().contains("The sense requires it."));
      int gap = Math.max(entry.y - mark.y - mark.height, mark.y - entry.y - entry.height);
      assertTrue(gap >= 0 && gap < 16, "a gap of " + gap);
      assertTrue(entry.x >= 0 && entry.x <= mark.x && entry.x + entry.width <= width);
      assertEquals(passage, box("#fn-one").height);
      browser.find(sign).sendKeys(Keys.ESCAPE);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTabOutlivesAClosedReading(boolean scripts) {
    browser.scripts(scripts).open(Built.EDITION.file("hioux.html"));
    browser.find("button.app-sign").sendKeys(Keys.ENTER);
    browser.press(Keys.ESCAPE.toString());
    browser.script("scrollBy(0, 2500)");
    browser.size(900, 700).driver().getScreenshotAs(OutputType.BYTES);
    assertEquals(List.of(), browser.all(":popover-open"));
  }

  @Test
  void anOpenReadingIsAccessibleAndOpensWithTheNotesOff() {
    browser.open(SPECIMEN.file("text.html")).find("[name=notes]").click();
    browser.find("#slip-at-1").click();
    assertTrue(box(":popover-open").height > 0);
    assertEquals(List.of(), browser.violations());
  }

  @ParameterizedTest
  @CsvSource({"true, #slip", "false, #slip", "true, #:~:text=sense%20requires"})
  void aLinkOrASearchOfThePageUnfoldsIt(boolean scripts, String fragment) {
    browser.scripts(scripts).size(360, 300).open(SPECIMEN.file("text.html" + fragment));
    String seen =
        """
        const {top, height} = document.getElementById('slip').getBoundingClientRect();
        return height > 0 && top >= 0 && top < innerHeight;
        """;
    browser.await("the reading", () -> browser.script(seen).equals(true));
  }

  @Test
  void printShowsItUnderItsPassage() {
    browser.media("print", "light").open(SPECIMEN.file("text.html"));
    assertTrue(box("#slip").height > 30);
    assertTrue(box("#slip").y > box("#fn-one .translation").y);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aShortNoteStandsBesideItsPassageOnlyOnAWideScreen(boolean scripts) {
    browser.scripts(scripts).open(SPECIMEN.file("text.html"));
    for (int width : new int[] {1360, 1440, 1920}) {
      browser.size(width, 900);
      Rectangle passage = box("#opening");
      Rectangle note = box("#on-sums");
      assertTrue(note.x > passage.x + passage.width && note.x + note.width < width - 15);
      assertTrue(note.y >= passage.y && note.y < passage.y + passage.height);
    }
    browser.size(1100, 900);
    assertTrue(box("#on-sums").y > box("#fn-one").y + box("#fn-one").height);
  }

  @ParameterizedTest
  @ValueSource(strings = {"liouville.html", "hioux.html", "laurent.html"})
  void notesInTheMarginDoNotOverlapAndErrorsStayInTheText(String page) {
    browser.open(Built.EDITION.file(page));
    String faults =
        """
        document.documentElement.classList.remove('opening');
        const box = element => element.getBoundingClientRect();
        const notes = [...document.querySelectorAll('.marginal')];
        const entries = [...document.querySelectorAll('.intervention:not(.reading)')];
        return [
          ...notes.filter((note, i) => i > 0 && box(note).top < box(notes[i - 1]).bottom),
          ...entries.filter(entry => box(entry).height === 0)
        ].map(element => element.id).concat(notes.length > 1 ? [] : ['no notes']);
        """;
    assertEquals(List.of(), browser.script(faults));
  }
}
