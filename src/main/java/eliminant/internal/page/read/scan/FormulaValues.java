package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lifts each {@code compute:ID[expression]} out of a formula. */
public final class FormulaValues {
  static final Pattern OPENING = Pattern.compile("compute:([\\w-]+)\\[");

  private FormulaValues() {}

  /** The node of a formula, whose children are its values. */
  public static Node node(PlacedText written, boolean displayed, Consumer<Fault> report) {
    String text = written.text();
    List<Node> values = new ArrayList<>();
    List<PlacedText.Edit> edits = new ArrayList<>();
    Matcher value = OPENING.matcher(text);
    for (int next = 0; value.find(next); ) {
      int close = ClosingBracket.ofFormula(text, value.end(), text.length()).offset();
      next = Math.max(close + 1, value.end());
      if (close < 0) {
        report.accept(
            Fault.error(
                written.origin().place(value.start(), value.group().length()),
                value.group() + " is never closed"));
        continue;
      }
      PlacedText expression =
          written.trim(value.end(), text.length() - close).replace("\\]", "]").replace("\n", " ");
      var block =
          new Reference(
              value.group(1), written.origin().place(value.start(1), value.group(1).length()));
      edits.add(new PlacedText.Edit(value.start(), next, Formula.hole(values.size())));
      var kind = new Inline.Computed(block, expression.text(), expression.origin(), null);
      values.add(Node.of(kind, expression.start()));
    }
    PlacedText tex = written.edited(edits);
    var maths = new Inline.Maths(new Formula(tex.text(), displayed), tex.origin());
    return Node.of(maths, written.start(), values);
  }
}
