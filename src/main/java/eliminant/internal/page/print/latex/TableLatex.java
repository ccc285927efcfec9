package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each cell of a table its row and its column. TeX finds their sizes. */
final class TableLatex {
  private final LatexWriter out;
  private int columns = 1;

  private TableLatex(LatexWriter out) {
    this.out = out;
  }

  static String write(Block.Table table, Node node, LatexWriter out) {
    var writer = new TableLatex(out);
    String head = writer.rows(node.part(Division.TABLE_HEAD));
    String body = writer.rows(node.part(Division.TABLE_BODY));
    String foot = writer.rows(node.part(Division.TABLE_FOOT));
    String rows =
        (head.isEmpty() ? "" : LatexText.line("headrows", head))
            + body
            + (foot.isEmpty() ? "" : LatexText.line("footrows", foot));
    return rows.isEmpty()
        ? ""
        : LatexText.environment("grid", rows, weights(table.widths(), writer.columns));
  }

  /** The percentages as written; a column that has none gets an equal share. */
  static String weights(List<String> widths, int columns) {
    return IntStream.range(0, columns)
        .mapToObj(i -> i < widths.size() ? widths.get(i).replaceFirst("\\..*", "") : "")
        .map(width -> width.matches("[1-9][0-9]*") ? width : "" + Math.max(1, 100 / columns))
        .collect(Collectors.joining(","));
  }

  /** Rows that a cell spans are written as one. */
  private String rows(List<Node> section) {
    List<Node> rows = section.stream().filter(row -> row.is(Division.TABLE_ROW)).toList();
    StringBuilder latex = new StringBuilder();
    List<String> cells = new ArrayList<>();
    // For each column, the first row in which it is free.
    List<Integer> free = new ArrayList<>();
    int first = 0;
    for (int row = 0; row < rows.size(); row++) {
      int column = 0;
      for (Node node : rows.get(row).children()) {
        if (node.kind() instanceof Block.Cell cell) {
          while (column < free.size() && free.get(column) > row) {
            column++;
          }
          int down = Math.max(1, Math.min(cell.rows(), rows.size() - row));
          int across = Math.max(1, cell.columns());
          cells.add(cell(node, row - first, down, column, across));
          for (int end = column + across; column < end; column++) {
            if (column == free.size()) {
              free.add(0);
            }
            free.set(column, row + down);
          }
        }
      }
      if (free.stream().mapToInt(Integer::intValue).max().orElse(0) <= row + 1) {
        latex.append(LatexText.line("row", String.join("\n  ", cells)));
        cells.clear();
        first = row + 1;
      }
    }
    columns = Math.max(columns, free.size());
    return latex.toString();
  }

  private String cell(Node node, int row, int down, int column, int across) {
    String align = node.hasRole("halign-right") ? "r" : node.hasRole("halign-center") ? "c" : "l";
    String text = out.write(node);
    return row == 0 && down == 1 && across == 1
        ? command("cell", "" + (column + 1), align, text)
        : command(
            "spancell", "" + (row + 1), "" + down, "" + (column + 1), "" + across, align, text);
  }
}
