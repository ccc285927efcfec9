package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import java.util.List;

/**
 * Fills in {@code formulas:displayed[]}, {@code formulas:checked[]} and {@code formulas:refuted[]}.
 */
final class FormulaCounts {
  private FormulaCounts() {}

  /** The node, with its number if it asks for one. */
  static Node fill(Node node, List<Document> site) {
    String which =
        node.is(Inline.Span.NEUTRAL) ? node.attributes().others().get(Formula.COUNT) : null;
    if (which == null) {
      return node;
    }
    long count =
        site.stream()
            .flatMap(page -> page.root().all(part -> part.is(Division.EQUATION)).stream())
            .filter(equation -> which.equals("displayed") || outcome(equation).equals(which))
            .count();
    return Node.text(Long.toString(count), node.place());
  }

  private static String outcome(Node equation) {
    for (Node part : equation.children()) {
      if (part.kind() instanceof Inline.Check check
          && check.result() != null
          && check.result().display().checks().certainty().checked()) {
        return check.claim().printed().refuted() ? "refuted" : "checked";
      }
    }
    return "";
  }
}
