package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display.Copy;
import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.LineContent.Cell;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.tex.ValueForms;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lays out a table that a JavaScript block made. It bears no mark. */
final class TableLayout {
  private static final int MOST_ROWS = 100;

  private TableLayout() {}

  static Line line(Entry.Table table) {
    List<List<Entry.Operand>> all = table.rows();
    List<Cell> headings = new ArrayList<>();
    for (String heading : table.headings()) {
      int column = headings.size();
      boolean numeric =
          all.stream().allMatch(row -> ValueForms.number(row.get(column).value()).isPresent());
      headings.add(new Cell(TextRun.parse(heading), numeric));
    }
    var writer = new ValueTex(ValueTex.Room.CELL);
    List<List<Cell>> rows = new ArrayList<>();
    for (List<Entry.Operand> row : all.subList(0, Math.min(all.size(), MOST_ROWS))) {
      List<Cell> cells = new ArrayList<>();
      for (Entry.Operand operand : row) {
        TextRun cell = writer.run(operand.value());
        cells.add(new Cell(List.of(cell), headings.get(cells.size()).numeric()));
      }
      rows.add(cells);
    }
    boolean whole = all.size() <= MOST_ROWS && writer.whole();
    Copy copy = new Copy(whole ? "" : Count.of(all.size(), "row"), latex(table), text(table));
    return new Line(LineSign.NONE, new LineContent.Table(headings, rows), copy);
  }

  /** A row on each line, with tabs between the cells. */
  static String text(Entry.Table table) {
    StringJoiner text = new StringJoiner("\n").add(String.join("\t", table.headings()));
    table.rows().forEach(row -> text.add(join(row, PlainNotation::of, "\t")));
    return text.toString();
  }

  private static String latex(Entry.Table table) {
    String columns = "r".repeat(table.headings().size());
    StringJoiner rows =
        new StringJoiner(" \\\\\n", "\\begin{tabular}{" + columns + "}\n", "\n\\end{tabular}");
    rows.add(
        table.headings().stream()
            .map(heading -> TextRun.join(TextRun.parse(heading), LetterTex::escape))
            .collect(Collectors.joining(" & ")));
    table
        .rows()
        .forEach(row -> rows.add(join(row, cell -> "$" + ValueTex.inFull(cell) + "$", " & ")));
    return rows.toString();
  }

  private static String join(List<Entry.Operand> row, Function<Value, String> cell, String gap) {
    return row.stream().map(Entry.Operand::value).map(cell).collect(Collectors.joining(gap));
  }
}
