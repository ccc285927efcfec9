package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.LineContent.Grid;
import eliminant.internal.compute.display.LineContent.GridEntry;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.tex.ValueForms;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Lays a matrix out entry by entry, so that entries can wrap and its symmetry can be seen. */
final class MatrixLayout {
  private static final int MOST_NUMBERS = 12;
  private static final int MOST_FORMULAS = 8;

  private MatrixLayout() {}

  static Line line(LineSign sign, EqualityChain head, Value value, List<List<Value>> entries) {
    boolean numbers =
        entries.stream().flatMap(List::stream).allMatch(e -> ValueForms.number(e).isPresent());
    int most = numbers ? MOST_NUMBERS : MOST_FORMULAS;
    int height = entries.size();
    int width = entries.get(0).size();
    boolean symmetric = isSymmetric(entries);
    var cells = new ValueTex(ValueTex.Room.CELL);
    List<List<GridEntry>> rows = new ArrayList<>();
    for (int k = 0; k < Math.min(height, most + 1); k++) {
      List<GridEntry> row = new ArrayList<>();
      for (int i = 0; i < Math.min(width, most + 1); i++) {
        if (k == most || i == most) {
          row.add(new GridEntry(TextRun.words(k == i ? "⋱" : k == most ? "⋮" : "⋯"), false, ""));
        } else {
          TextRun cell = cells.run(entries.get(k).get(i));
          row.add(new GridEntry(cell, symmetric && k == i, symmetric ? pair(k, i) : ""));
        }
      }
      rows.add(row);
    }
    String label = (symmetric ? "Symmetric matrix, " : "Matrix, ") + height + " by " + width;
    String before = head.isEmpty() ? "" : head.tex() + " = {}";
    boolean whole = height <= most && width <= most && cells.whole();
    return new Line(sign, new Grid(before, rows, symmetric, label), CopyTexts.of(value, whole));
  }

  private static String pair(int k, int i) {
    int far = Math.max(k, i);
    return k == i ? "" : Integer.toString(far * (far - 1) / 2 + Math.min(k, i) + 1);
  }

  /** Whether it is symmetric in a way worth showing: a diagonal matrix is not. */
  private static boolean isSymmetric(List<List<Value>> entries) {
    if (entries.size() != entries.get(0).size()) {
      return false;
    }
    boolean diagonal = true;
    for (int k = 0; k < entries.size(); k++) {
      for (int i = 0; i < k; i++) {
        Value entry = entries.get(k).get(i);
        if (!entry.equals(entries.get(i).get(k))) {
          return false;
        }
        diagonal &= ValueForms.number(entry).filter(number -> number.isZero()).isPresent();
      }
    }
    return !diagonal;
  }
}
