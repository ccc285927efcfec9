package eliminant.internal.page.html.block;

import static eliminant.internal.compute.model.Script.Language.JAVASCRIPT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.render.Scripts;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueHtmlTest {
  @Test
  void aResultCanBeCopiedBothWays() {
    assertEquals(
        List.of("x^{2} + 2 x + 1", "x^2 + 2*x + 1"),
        RenderedBlock.of("show (x + 1)^2").html().select("button.copy").eachAttr("data-copy"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(x + y + z + 1)^20 | 1,771 terms",
        "10^1500 | 1,501 digits",
        "(x + 1)^70/(y + 1) | 71 terms over 2",
        "sylvester(x^20 + 1, x^19 + 2, x) | 39 × 39 entries",
        "[(x + 1)^70, 2] | 2 items"
      })
  void aHugeValueShowsItsSizeAndIsWholeInADownload(String expression, String size) {
    RenderedBlock block = RenderedBlock.of("show " + expression);
    assertTrue(block.text(".abridged").contains(size + " in all"), block.text(".abridged"));
    assertTrue(block.markup().length() < 20_000);
    assertEquals(Scripts.value(expression), Scripts.value(block.download("a[href$=.txt]")));
  }

  @Test
  void mirroredEntriesShareATint() {
    RenderedBlock block = RenderedBlock.of("show bezout(x^3 - 2 x + 5, 3 x^2 + x - 7, x)");
    assertEquals(
        List.of("--pair:1", "--pair:2", "--pair:1", "--pair:3", "--pair:2", "--pair:3"),
        block.html().select(".symmetric .mirrored").eachAttr("style"));
    assertEquals(3, block.texts(".diagonal").size());
  }

  @Test
  void otherMatricesAreNotCalledSymmetric() {
    RenderedBlock block = RenderedBlock.of("show [[1, 2], [3, 1]]\nshow [[1, 2, 3], [2, 1, 3]]");
    assertEquals(2, block.html().select(".matrix:not(.symmetric)").size());
    assertEquals("", block.text(".with-matrix var"));
  }

  @Test
  void aRecordHasALineForEachPart() {
    List<String> lines =
        RenderedBlock.of("show bezout_identity(x^2 - 2, x^2 + x, x, 1)").texts(".formula");
    assertEquals(
        List.of("R_{1}", "V_{1}", "F_{1}", "G_{1}"),
        lines.stream().skip(1).map(line -> line.substring(0, line.indexOf(" = "))).toList());
  }

  @Test
  void solutionsAreExactOrCutOff() {
    RenderedBlock block = RenderedBlock.of("show solve([(2 x - 1)^2 (x^2 - 2) (x^2 + 1)], [x])");
    assertEquals(
        "6 solutions counted with multiplicity, 5 distinct, 3 real.",
        block.texts(".solutions p").get(0));
    assertEquals(
        List.of("−1.414213562… 1", "1/2 2", "1.414213562… 1", "−i 1", "i 1"),
        block.texts("tbody tr"));
    assertTrue(block.text(".solutions").contains("gives a solution of multiplicity 2"));
  }

  @Test
  void solutionsWithParametersHaveNoTableAndNoCountOfRealOnes() {
    RenderedBlock block = RenderedBlock.of("show solve([x^2 - a], [x])");
    assertEquals("2 solutions.", block.texts(".solutions p").get(0));
    assertEquals(List.of(), block.texts("table"));
  }

  @Test
  void noSolutionIsSaid() {
    assertEquals(
        "No solution.", RenderedBlock.of("show solve([x, x - 1], [x])").text(".solutions"));
  }

  @Test
  void theCellsOfATableStayText() {
    RenderedBlock block =
        RenderedBlock.of(
            JAVASCRIPT, "table(['$m$ <b>', '\\\\$5'], [[-2, '<i>&'], [3, expr('x^2')]]);");
    assertEquals(List.of("m <b>", "$5"), block.texts("th"));
    assertEquals(List.of("−2", "<i>&", "3", "x^{2}"), block.texts("td"));
  }

  @Test
  void aLongTableIsCutAndOffered() {
    RenderedBlock block = RenderedBlock.of(JAVASCRIPT, "table(['n'], Array(150).fill([7]));");
    assertEquals(Collections.nCopies(100, "7"), block.texts("td"));
    assertEquals(151, block.download("a[href$=.txt]").lines().count());
  }

  @Test
  void aPlotIsToldInWords() {
    RenderedBlock block = RenderedBlock.of("show plot([x^2 + y^2 - 1, y - x^2 + 1], [x, y])");
    String words = block.html().expectFirst(".plot-frame > svg").attr("aria-label");
    assertTrue(words.startsWith("Plot of x^2 + y^2 - 1 = 0 (solid) and -x^2 + y + 1 = 0 (dashed)"));
    assertTrue(words.endsWith("3 real points. The real points: (-1, 0); (0, -1); (1, 0)."), words);
    assertEquals(3, block.html().select(".meeting").size());
  }
}
