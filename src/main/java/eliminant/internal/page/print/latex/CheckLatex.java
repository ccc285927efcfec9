package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.compute.display.FormulaDisplay;
import eliminant.internal.page.document.Inline;

/** The marks of a book's checked formulas, and the list at its end that says how each was read. */
final class CheckLatex {
  static final String TITLE = "Checked formulas";

  private final LatexWriter out;
  private final StringBuilder readings = new StringBuilder();
  private int count;

  CheckLatex(LatexWriter out) {
    this.out = out;
  }

  /** The mark, with the number of its reading, to which it is a link. */
  String mark(Inline.Check check) {
    FormulaDisplay result = check.result();
    if (result == null) {
      return "";
    }
    String number = Integer.toString(++count);
    readings.append(reading(check, result, number));
    out.key.add(
        command("formulamark", "\\tick", "1"),
        "A formula that was checked as it is printed, or with $\\ne$ refuted."
            + " Under its number, “"
            + TITLE
            + "” says how it was read, and in which cases");
    String symbol = result.sign().symbol();
    String sign = symbol.equals("✓") ? "\\tick" : symbol.equals("≠") ? "\\ne" : symbol;
    return command("target", ":mark-" + number)
        + command("hyperlink", ":reading-" + number, command("formulamark", sign, number));
  }

  private String reading(Inline.Check check, FormulaDisplay result, String number) {
    var parts = new DisplayLatex(out, check.claim().place());
    StringBuilder body = new StringBuilder(line("remark", "Read as:"));
    body.append("\\keep\n").append(parts.lines(result.display().lines()));
    if (result.isWrittenOut()) {
      String sample = result.sample().isEmpty() ? "" : " for " + parts.maths(result.sample());
      body.append(line("remark", "Written out" + sample + ":"));
      result
          .writtenOut()
          .forEach(
              tex -> body.append(environment("statement", line("result", parts.maths(tex)), "")));
    }
    if (result.hasCases()) {
      body.append(line("remark", "Cases tried: " + parts.runs(result.cases())));
    }
    body.append(ExampleLatex.given(result.display(), "Definitions used:", parts));
    body.append(ExampleLatex.foot(result.display(), check.claim().id(), parts, out));
    return command("target", ":reading-" + number)
        + environment(
            "example",
            body.toString(),
            "Check~" + number,
            command("hyperlink", ":mark-" + number, command("seepage", ":mark-" + number)));
  }

  /** Those of all the marks written so far. */
  String readings() {
    return readings.toString();
  }
}
