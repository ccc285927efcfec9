package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Block.EquationLine;
import eliminant.internal.page.document.Block.EquationLines;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.template.Template;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The HTML of an equation's lines. Each cell is typeset by itself and a grid aligns them, so that a
 * line is an element, with an id and a number of its own.
 */
final class EquationLinesWriter {
  private static final Template LINE = Template.load("theme/templates/equation-line");

  /** Its strings are HTML, but for the id. */
  private record LineHtml(String attributes, String id, String number, List<String> cells) {}

  private EquationLinesWriter() {}

  static String lines(EquationLines lines, Node node, NodeWriter out) {
    int columns = 1;
    for (Node line : node.children()) {
      if (line.kind() instanceof EquationLine) {
        columns = Math.max(columns, cells(line).size());
      }
    }
    String classes = "equation-body equation-lines " + lines.alignment().environment();
    return Tags.element(
        "div",
        isNumbered(node) ? classes + " numbered" : classes,
        node.attributes(),
        out.write(node.children()),
        "style",
        "--pairs: " + (columns + 1) / 2);
  }

  static String line(EquationLine line, Node node, NodeWriter out) {
    String style = line.skip().isEmpty() ? "" : "margin-bottom: " + line.skip();
    return LINE.render(
        new LineHtml(
            Tags.attributes("equation-line", node.attributes(), "style", style),
            node.id(),
            out.write(node.part(Inline.Span.LABEL)),
            cells(node).stream().map(cell -> isEmpty(cell) ? "" : out.write(cell)).toList()));
  }

  /** The preview of each numbered line, by its id: it and the unnumbered lines that lead to it. */
  static Map<String, String> previews(Node lines, NodeWriter out) {
    Map<String, String> previews = new HashMap<>();
    List<Node> all = lines.children();
    int first = 0;
    for (int i = 0; i < all.size(); i++) {
      if (!all.get(i).id().isEmpty()) {
        previews.put(all.get(i).id(), out.write(lines.with(all.subList(first, i + 1))).strip());
      }
      if (!all.get(i).id().isEmpty() || !(all.get(i).kind() instanceof EquationLine)) {
        first = i + 1;
      }
    }
    return previews;
  }

  private static boolean isNumbered(Node lines) {
    return lines.children().stream().anyMatch(line -> line.child(Inline.Span.LABEL).isPresent());
  }

  private static List<Node> cells(Node line) {
    return line.without(Inline.Span.LABEL);
  }

  private static boolean isEmpty(Node cell) {
    return cell.kind() instanceof Inline.Maths maths && maths.formula().tex().isEmpty();
  }
}
