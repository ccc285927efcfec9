package eliminant.browser;

import static eliminant.browser.Built.EQUATIONS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Rectangle;

class EquationLayoutTest {
  /**
   * Each number that lies over a visible part of a formula, with every box scrolled by a fraction
   * of what it hides.
   */
  private static final String OVERLAPS =
      """
      const overlaps = [];
      for (const equation of document.querySelectorAll(".text .equation")) {
        equation.scrollIntoView();
        for (const body of equation.querySelectorAll(".equation-body")) {
          body.scrollLeft = arguments[0] * (body.scrollWidth - body.clientWidth);
        }
        for (const number of equation.querySelectorAll(".equation-number")) {
          const n = number.getBoundingClientRect();
          for (const part of equation.querySelectorAll(".equation-body .katex-html > *")) {
            const p = part.getBoundingClientRect();
            const seen = part.closest(".equation-body").getBoundingClientRect();
            const width = Math.min(n.right, p.right, seen.right) - Math.max(n.left, p.left, seen.left);
            const height = Math.min(n.bottom, p.bottom) - Math.max(n.top, p.top);
            if (width > 0.5 && height > 0.5 && !number.contains(part)) overlaps.push(number.textContent);
          }
        }
      }
      return overlaps;
      """;

  private final Browser browser = Browser.fresh();

  private void open(int width, String page) {
    browser.size(width, 800).open(EQUATIONS.file(page)).script("return document.fonts.ready");
  }

  private double left(String selector) {
    String script = "return document.querySelector(arguments[0]).getBoundingClientRect().left";
    return ((Number) browser.script(script, selector)).doubleValue();
  }

  private double middle(String selector) {
    Rectangle box = browser.find(selector).getRect();
    return box.y + box.height / 2.0;
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1280})
  void noNumberOverlapsItsFormula(int width) {
    open(width, "index.html");
    assertTrue(browser.all(".equation-number").size() > 20);
    for (double scrolled : new double[] {1, 0.5, 0}) {
      assertEquals(List.of(), browser.script(OVERLAPS, scrolled));
    }
    assertEquals(middle("[id='eq:first'] .equation-number"), middle("[id='eq:first'] .katex"), 2);
    assertEquals(left("#formula-1 .equation-number"), left("#euclid .equation-number"), 1);
    assertEquals(true, browser.script("return document.documentElement.scrollWidth <= innerWidth"));
    assertEquals(List.of(), browser.violations());

    browser.script("document.querySelector('#euclid .equation-number').style.width = '100vw'");
    browser.script(
        "document.querySelector('#euclid .equation-number').style.position = 'absolute'");
    assertTrue(browser.script(OVERLAPS, 0).toString().contains("(2)"), "an overlap is seen");
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1075})
  void theLabelsOfADiagramsOuterArrowsAreInView(int width) {
    open(width, "far.html");
    Rectangle box = browser.find("#diagram .equation-body").getRect();
    Rectangle right = browser.all(".cd-label-right").get(1).getRect();
    assertTrue(right.width > 0 && right.x + right.width <= box.x + box.width);
    assertTrue(left(".cd-label-left") >= box.x);
  }

  @Test
  void theLinesOfAnAlignShareTheirAlignmentPoint() {
    open(1280, "index.html");
    assertEquals(
        left("#euclid-line-1 > div:last-child"), left("[id='eq:second'] > div:last-child"), 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html#near", "far.html#far"})
  void aLineIsPreviewedWithTheUnnumberedOnesBeforeIt(String paragraph) {
    open(360, paragraph);
    browser.script("document.querySelector(':target a').focus()");
    browser.await("the preview", () -> browser.find(".preview").isDisplayed());
    assertEquals(2, browser.all(".preview .equation-line").size());
    assertEquals("(4)", browser.find(".preview .equation-number").getText());
    assertTrue(left(".preview") + browser.find(".preview").getRect().width <= 360);
  }
}
