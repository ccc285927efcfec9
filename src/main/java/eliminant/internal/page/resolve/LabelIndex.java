package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a {@code \ref} names: an id on its own page, or else on just one other page. */
final class LabelIndex {
  /** As in "Lemma 2", "Figure 3. A curve" or "1.2. Minors". */
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\p{L}+[ \u00A0])?(\\d+(?:\\.\\d+)*)(?:\\.\\s.*)?");

  /**
   * What a label leads to.
   *
   * @param number what a link to it reads, which for a theorem or a section is its caption or
   *     title; empty if it has none
   */
  record Target(Document page, String id, List<Node> number, boolean isEquation) {}

  private final List<Document> pages;
  private final Map<Address, Target> equations;
  private final Map<String, Map<String, Node>> ids = new HashMap<>();

  /** The equations and lines are those that have labels, lines or an automatic number. */
  LabelIndex(List<Document> pages, Map<Address, Target> equations) {
    this.pages = pages;
    this.equations = equations;
  }

  Optional<Target> equationAt(Address address) {
    return Optional.ofNullable(equations.get(address));
  }

  Optional<Target> find(String label, Document from) {
    List<Target> all = everywhere(label);
    return all.size() == 1
        ? Optional.of(all.get(0))
        : all.stream().filter(found -> found.page().path().equals(from.path())).findFirst();
  }

  private List<Target> everywhere(String label) {
    String id = EquationLabels.idOf(label);
    return pages.stream()
        .flatMap(
            page -> equationAt(new Address(page.path(), id)).or(() -> other(page, id)).stream())
        .toList();
  }

  private Optional<Target> other(Document page, String id) {
    return Optional.ofNullable(ids(page).get(id))
        .map(node -> new Target(page, id, name(node), node.is(Division.EQUATION)));
  }

  private Map<String, Node> ids(Document page) {
    return ids.computeIfAbsent(page.path(), path -> page.targets());
  }

  private static List<Node> name(Node node) {
    if (node.kind() instanceof Block.Theorem theorem) {
      return List.of(Node.text(theorem.label(), node.place()));
    }
    return node.kind() instanceof Block.Heading
        ? node.children()
        : node.part(node.is(Division.EQUATION) ? Inline.Span.LABEL : Division.TITLE);
  }

  /** The number in a caption; the whole of it if it has none. */
  static List<Node> numberIn(List<Node> caption) {
    Matcher number = NUMBER.matcher(Phrases.text(caption));
    return number.matches() ? List.of(Node.text(number.group(1), caption.get(0).place())) : caption;
  }

  /** The error for a label that is not found. */
  Fault whyNot(String label, Document from, Place place) {
    List<String> homes = everywhere(label).stream().map(found -> found.page().source()).toList();
    if (!homes.isEmpty()) {
      String link = Href.move("#" + EquationLabels.idOf(label), homes.get(0), from.source());
      return Fault.error(place, label + " is a label of " + String.join(" and of ", homes))
          .withHint("say which, as in xref:" + link + "[]");
    }
    Set<String> known = new TreeSet<>();
    pages.forEach(page -> known.addAll(ids(page).keySet()));
    return Fault.error(place, "no page has the label " + label)
        .withHint(Spelling.hint(label, known, "put \\label{" + label + "} in a displayed formula"));
  }
}
