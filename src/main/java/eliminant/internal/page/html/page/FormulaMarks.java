package eliminant.internal.page.html.page;

import eliminant.internal.compute.display.FormulaDisplay;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.html.block.BlockHtml;
import eliminant.internal.support.template.Template;
import java.util.ArrayList;
import java.util.List;

/**
 * The marks of one page's checked formulas, and the panels that they open. The panels stand after
 * the text, since a paragraph cannot hold one.
 */
final class FormulaMarks {
  private static final Template MARK = Template.load("theme/templates/formula-mark");

  private record Mark(String panel, FormulaDisplay result) {}

  private final BlockHtml displays;
  private final List<String> panels = new ArrayList<>();

  FormulaMarks(BlockHtml displays) {
    this.displays = displays;
  }

  String mark(Inline.Check check) {
    FormulaDisplay result = check.result();
    if (result == null) {
      return "";
    }
    String panel = "_reading_" + (panels.size() + 1);
    panels.add(displays.reading(result, panel, check.claim().id()));
    return MARK.render(new Mark(panel, result)).strip();
  }

  /** Those of all the marks written so far. */
  String panels() {
    return String.join("", panels);
  }
}
