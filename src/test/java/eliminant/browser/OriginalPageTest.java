package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** The pages of an original in the margin, their scans, and the citation of a passage. */
class OriginalPageTest {
  private static final BuiltSite SITE = new BuiltSite("src/test/resources/original-pages", false);

  private final Browser browser = Browser.fresh();

  private Rectangle box(String selector) {
    return browser.find(selector).getRect();
  }

  @Test
  void aWordWithABreakIsFoundAndCopiedWhole() {
    browser.open(SITE.file("index.html"));
    assertEquals(true, browser.script("return find('du déterminant que')"));
    assertEquals("du déterminant que", browser.script("return String(getSelection())"));
  }

  @Test
  void aNumberBesideAParagraphWithFormulasCanBeSeen() {
    browser.open(Built.EDITION.file("hioux.html#page-290"));
    String seen =
        """
        const start = document.querySelector(':target'), text = start.closest('p:has(.katex)');
        const [x, y] = [text.getBoundingClientRect().left - 15, start.getClientRects()[0].top + 10];
        return document.elementFromPoint(x, y) === start;
        """;
    browser.await("the number", () -> browser.script(seen).equals(true));
  }

  @Test
  void noLineEndsAtTheBreak() {
    browser.open(SITE.file("index.html"));
    String widthsThatCutTheWord =
        """
        const start = document.getElementById('page-11'), text = start.parentElement;
        text.style.hyphens = 'none';
        const top = (node, at) => {
          const range = new Range();
          range.setStart(node, at);
          range.setEnd(node, at + 1);
          return range.getBoundingClientRect().top;
        };
        return Array.from({length: 300}, (_, i) => 120 + i).filter(width => {
          text.style.width = width + 'px';
          const before = start.previousSibling;
          return top(before, before.length - 1) !== top(start.nextSibling, 0);
        });
        """;
    assertEquals(List.of(), browser.script(widthsThatCutTheWord));
  }

  @ParameterizedTest
  @ValueSource(ints = {390, 1024, 1440})
  void aScanOpensClearOfItsTextAndClosesAgain(int width) {
    browser.size(width, 900).open(SITE.file("index.html"));
    Rectangle closed = box("#one .original");
    for (int time = 0; time < 2; time++) {
      browser.script("document.getElementById('page-11').focus()");
      browser.press(Keys.ENTER.toString());
      Rectangle text = box("#one .original");
      assertEquals(closed.getDimension(), text.getDimension());
      assertTrue(text.x >= 0);
      String clear =
          """
          const scan = document.querySelector('.scan').getBoundingClientRect();
          const text = document.querySelector('#one .original').getBoundingClientRect();
          const start = document.getElementById('page-11').getBoundingClientRect();
          return innerWidth < 500 ? start.bottom <= scan.top : text.right <= scan.left;
          """;
      assertEquals(true, browser.script(clear));
      browser.press(Keys.ESCAPE.toString());
      assertEquals(List.of(), browser.all(".scan"));
      assertEquals(closed, box("#one .original"));
    }
  }

  @Test
  void aPassageOffersItsCitationWithoutScripts() {
    browser.scripts(false).open(SITE.file("index.html"));
    browser.find("#one .cite-passage").sendKeys(Keys.ENTER);
    assertEquals(
        "A. Specimen, “Sur un produit”, Annales, 3 (1850), pp. 10–12 (inferred)."
            + " In Pages, index.html#one",
        browser.find(":popover-open p").getText());
  }
}
