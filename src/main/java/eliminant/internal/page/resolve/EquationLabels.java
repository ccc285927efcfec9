package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.resolve.LabelIndex.Target;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes ids of the {@code \label}s of one page, and notes what each name leads to. */
final class EquationLabels {

  private final Document page;
  private final Consumer<Fault> report;
  private final Map<Address, Target> targets;

  /** Where each id of the page was given; filled when first needed. */
  private final Map<String, Place> taken = new HashMap<>();

  /** It adds each equation or line to {@code targets}, under each of its ids. */
  EquationLabels(Document page, Map<Address, Target> targets, Consumer<Fault> report) {
    this.page = page;
    this.targets = targets;
    this.report = report;
  }

  /** A label with a hyphen for each character that cannot stand in an address. */
  static String idOf(String label) {
    return label.replaceAll("[\\s\"#%&<>?\\\\^`{|}\\[\\]]", "-");
  }

  /** The id of a numbered line: its label, or else the usual one. */
  String nameLine(String usual, List<Reference> labels, List<Node> number) {
    List<String> ids = take(labels, "");
    String free = usual;
    while (ids.isEmpty() && taken().containsKey(free)) {
      free += "-1";
    }
    return note(ids.isEmpty() ? List.of(free) : ids, number);
  }

  /** The equation under its first label. The id of its block, and any other, stay as anchors. */
  Node nameEquation(Node equation, List<Reference> labels, List<Node> number) {
    List<String> ids = take(labels, equation.id());
    if (!ids.contains(equation.id())) {
      ids.add(equation.id());
    }
    List<Node> parts = new ArrayList<>(equation.children());
    for (String other : ids.subList(1, ids.size())) {
      parts.add(Node.of(Inline.Span.ANCHOR, equation.place()).withId(other));
    }
    return equation.with(parts).withId(note(ids, number));
  }

  private String note(List<String> ids, List<Node> number) {
    var target = new Target(page, ids.get(0), number, true);
    ids.forEach(id -> targets.put(new Address(page.path(), id), target));
    return ids.get(0);
  }

  /** The ids of those labels that are free, or that repeat the id of their own block. */
  private List<String> take(List<Reference> labels, String own) {
    List<String> ids = new ArrayList<>();
    for (Reference label : labels) {
      String id = idOf(label.id());
      Place first = id.equals(own) ? null : taken().putIfAbsent(id, label.place());
      if (id.isEmpty()) {
        report.accept(Fault.warning(label.place(), "this label is empty"));
      } else if (first != null) {
        report.accept(
            Fault.error(label.place(), "the id " + id + " is used twice on this page")
                .withDetails(List.of("also used at " + first.fileAndLine())));
      } else if (!ids.contains(id)) {
        ids.add(id);
      }
    }
    return ids;
  }

  private Map<String, Place> taken() {
    if (taken.isEmpty()) {
      page.targets().forEach((id, node) -> taken.put(id, node.place()));
    }
    return taken;
  }
}
