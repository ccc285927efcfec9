package eliminant.internal.display.layout;

import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Value;
import eliminant.internal.display.Display.Line;
import eliminant.internal.display.LineContent.Equation;
import eliminant.internal.display.LineSign;
import eliminant.internal.display.TextRun;
import eliminant.internal.display.plot.PlotWindow;
import eliminant.internal.display.tex.ValueForms;
import eliminant.internal.display.tex.ValueTex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lays a result out in the form that suits it: a formula, a matrix, a table or a figure. */
final class ValueLayout {
  /** A value for a cell or for running text, and whether nothing was left out. */
  record Brief(TextRun run, boolean whole) {}

  private ValueLayout() {}

  /**
   * One line or more for a value, with no signs.
   *
   * @param head what the value is equal to
   * @param parts the TeX names of the parts of a record, or of the curves of a plot
   * @param framing chooses the window of a plot; null if plots are written as formulas
   */
  static List<Line> lines(
      EqualityChain head,
      Value value,
      List<String> parts,
      @Nullable UnaryOperator<PlotWindow> framing) {
    if (value instanceof Value.Fields record && !parts.isEmpty() && !head.isEmpty()) {
      List<Line> lines = new ArrayList<>();
      lines.add(new Line(LineSign.NONE, new Equation(head.tex() + "\\,\\colon"), null));
      List<Value> values = List.copyOf(record.parts().values());
      for (int i = 0; i < values.size(); i++) {
        lines.addAll(lines(EqualityChain.of(parts.get(i)), values.get(i), List.of(), framing));
      }
      return lines;
    }
    if (value instanceof Value.Plot plot && framing != null) {
      return List.of(new Line(LineSign.NONE, PlotLayout.figure(plot, parts, framing), null));
    }
    if (value instanceof Value.Solved solved) {
      return List.of(SolutionsLayout.line(head, solved));
    }
    ValueTex.Written written = ValueTex.write(value, ValueTex.Room.LINE);
    Optional<List<List<Value>>> rows = ValueForms.rows(value);
    if (rows.isPresent()) {
      return List.of(MatrixLayout.line(head.without(written.tex()), value, rows.get()));
    }
    Equation equation = new Equation(head.then(written.tex()).tex());
    return List.of(new Line(LineSign.NONE, equation, CopyTexts.of(value, written.whole())));
  }

  /** A number needs no typesetting, which in a table saves most of the time and of the bytes. */
  static Brief brief(Value value) {
    if (value instanceof Value.Text text) {
      return new Brief(TextRun.words(text.text()), true);
    }
    ValueTex.Written written = ValueTex.write(value, ValueTex.Room.CELL);
    Optional<Rational> number = ValueForms.number(value).filter(any -> written.whole());
    return new Brief(
        number.map(n -> TextRun.number(n.toString())).orElse(TextRun.tex(written.tex())),
        written.whole());
  }
}
