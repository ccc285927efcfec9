package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.compute.display.LineSign;
import eliminant.internal.page.document.Block.Entry.Category;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The signs that a book uses, and the table that explains them: paper has no tooltips. */
final class SignKey {
  private final Set<Category> categories = EnumSet.noneOf(Category.class);
  private final Set<LineSign> marks = EnumSet.noneOf(LineSign.class);
  private final Map<String, String> notation = new LinkedHashMap<>();

  void add(Category category) {
    categories.add(category);
  }

  /** Notes a sign of the examples and its meaning, both in LaTeX. */
  void add(String sign, String meaning) {
    notation.putIfAbsent(Manuscript.withoutLocators(sign), row(sign, meaning));
  }

  /** Notes the sign of a line, and gives its LaTeX. */
  String add(LineSign sign) {
    if (!sign.description().isEmpty()) {
      marks.add(sign);
    }
    return latex(sign);
  }

  /** As on the screen: a claim's mark is filled, and a probabilistic one is dashed. */
  private static String latex(LineSign sign) {
    return switch (sign) {
      case NONE -> "";
      case DEFINITION, REDEFINITION, RANGE -> command("aside", command("emph", sign.symbol()));
      case RESULT_EXACT -> command("openmark", "good", "\\tick");
      case RESULT_PROBABILISTIC, CHECK_PROBABILISTIC -> command("dashedmark", "good", "\\tick");
      case CHECK_EXACT -> command("filledmark", "good", "\\tick");
      case CHECK_IN_PART -> command("openmark", "muted", "=");
      case REFUTE_EXACT -> command("filledmark", "bad", "\\ne");
      case REFUTE_PROBABILISTIC -> command("dashedmark", "bad", "\\ne");
      case REFUTE_IN_PART -> command("openmark", "muted", "\\ne");
    };
  }

  /** Empty if no sign was used. */
  String table() {
    StringBuilder rows = new StringBuilder();
    for (Category category : categories) {
      rows.append(
          row(
              command("textsf", category.sign + "1"),
              category.label + ", explained at the foot of the page"));
    }
    if (!categories.isEmpty()) {
      rows.append(
          row(
              command("marked", "words"),
              "The words that such an entry is about. A sign in the margin marks a whole formula or passage"));
    }
    marks.forEach(sign -> rows.append(row(latex(sign), LatexText.of(sign.description()))));
    notation.values().forEach(rows::append);
    return rows.isEmpty() ? "" : LatexText.environment("grid", rows.toString(), "1,3");
  }

  private static String row(String sign, String meaning) {
    return line("row", command("cell", "1", "l", sign) + " " + command("cell", "2", "l", meaning));
  }
}
