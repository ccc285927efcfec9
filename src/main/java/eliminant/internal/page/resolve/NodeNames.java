package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.ItemLabels;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.TargetName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The words by which a link names a node: its reference text, number, label or title. */
final class NodeNames {
  private NodeNames() {}

  /** Those for a node of a page, in an {@code xrefstyle}, which is empty where none is set. */
  static Optional<List<Node>> of(Node target, Document page, String style) {
    TargetName name = page.names().getOrDefault(target.id(), TargetName.NONE);
    if (!name.reftext().isEmpty()
        && !target.is(Division.EQUATION)
        && !target.is(Division.PASSAGE)) {
      return Optional.of(name.reftext());
    } else if (target.kind() instanceof Inline.OriginalPage start) {
      return Optional.of(List.of(Node.text("p.\u00A0" + start.number(), target.place())));
    } else if (target.kind() instanceof Block.Theorem theorem) {
      List<Node> title = target.part(Division.TITLE);
      return Optional.of(
          theorem.number().isEmpty() && !title.isEmpty()
              ? title
              : labelled(theorem.label(), style.equals("full") ? title : List.of(), target));
    }
    if (target.is(Inline.Span.ANCHOR)) {
      return itemLabel(target, page).map(label -> List.of(Node.text(label, target.place())));
    }
    Optional<List<Node>> words = holderOfName(target).map(Node::children);
    if (style.isEmpty() || name.label().isEmpty()) {
      return words;
    }
    return words
        .map(title -> withoutCaption(title, name.caption()))
        .map(
            title ->
                switch (style) {
                  case "short" -> labelled(name.label(), List.of(), target);
                  case "full" -> labelled(name.label(), title, target);
                  default -> title;
                });
  }

  /** The label of the item in whose first paragraph an anchor stands, if it has one. */
  private static Optional<String> itemLabel(Node anchor, Document page) {
    for (Node node : page.root().all(each -> each.kind() instanceof Block.ItemList)) {
      var list = (Block.ItemList) node.kind();
      List<Node> items = node.without(Division.TITLE);
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i).part(Division.PLAIN).contains(anchor)) {
          return list.style().equals("bibliography")
              ? Optional.of("[" + anchor.id() + "]")
              : list.type() == Block.ItemList.Type.BULLETS
                  ? Optional.empty()
                  : Optional.of(ItemLabels.of(list, i, items.size()));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Node> labelled(String label, List<Node> title, Node target) {
    List<Node> words = new ArrayList<>(title);
    words.add(0, Node.text(title.isEmpty() ? label : label + ", “", target.place()));
    if (!title.isEmpty()) {
      words.add(Node.text("”", target.place()));
    }
    return words;
  }

  /** Spaces are not counted, since typography may have added some. */
  private static List<Node> withoutCaption(List<Node> title, String caption) {
    List<Node> rest = new ArrayList<>(title);
    if (!rest.isEmpty() && rest.get(0).kind() instanceof Inline.Text first) {
      String start = "^(?:\\h*\\H){" + caption.replaceAll("\\h", "").length() + "}\\h*";
      rest.set(0, rest.get(0).with(new Inline.Text(first.text().replaceFirst(start, ""))));
    }
    return rest;
  }

  private static Optional<Node> holderOfName(Node target) {
    if (target.kind() instanceof Block.Heading) {
      return Optional.of(target);
    } else if (!target.is(Division.PASSAGE)) {
      return target.child(Inline.Span.LABEL).or(() -> target.child(Division.TITLE));
    }
    Optional<List<Node>> sides = target.child(Division.PARALLEL).map(Node::children);
    return target.hasRole("heading")
        ? sides.flatMap(both -> both.get(both.size() - 1).child(Division.PLAIN))
        : sides.flatMap(
            both -> both.get(0).all().stream().filter(n -> n.is(Inline.Span.LABEL)).findFirst());
  }
}
