package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.style.BlockNote;
import java.util.ArrayList;
import java.util.List;

/** Numbers the lines of a listing that has {@code linenums}. */
final class LineNumbers {
  private LineNumbers() {}

  /** The listing with a number before each line, counted from {@code start} if that is given. */
  static Node add(Node listing, BlockNote note) {
    if (!note.has("linenums") && !note.has("linenums-option")) {
      return listing;
    }
    String start = note.attribute("start");
    int line = start.matches("\\d{1,9}") ? Integer.parseInt(start) : 1;
    List<Node> code = listing.without(Division.TITLE);
    long breaks = code.stream().flatMapToInt(n -> text(n).chars()).filter(c -> c == '\n').count();
    int width = String.valueOf(line + breaks).length();
    List<Node> parts = new ArrayList<>(listing.child(Division.TITLE).stream().toList());
    parts.add(number(line, width, listing));
    for (Node node : code) {
      if (text(node).isEmpty()) {
        parts.add(node);
        continue;
      }
      for (String piece : text(node).split("(?<=\n)", -1)) {
        parts.add(Node.text(piece, node.place()));
        if (piece.endsWith("\n")) {
          parts.add(number(++line, width, listing));
        }
      }
    }
    return listing.with(parts);
  }

  private static String text(Node node) {
    return node.kind() instanceof Inline.Text text ? text.text() : "";
  }

  private static Node number(int line, int width, Node listing) {
    String digits = " ".repeat(width - String.valueOf(line).length()) + line + "  ";
    return Node.of(Inline.Token.LINE, listing.place(), List.of(Node.text(digits, listing.place())));
  }
}
