package eliminant.internal.page.document;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The addresses that a node links to or loads. */
public final class NodeAddresses {
  /** The attributes that hold an address. */
  public static final List<String> IN_RAW_HTML = List.of("href", "src", "data", "poster");

  private NodeAddresses() {}

  /** Those of the node itself, as written. */
  public static List<String> of(Node node) {
    if (node.kind() instanceof Inline.Link link) {
      return List.of(link.href());
    } else if (node.kind() instanceof Inline.Image image) {
      return List.of(image.src());
    }
    Map<String, String> others = node.attributes().others();
    return others.isEmpty()
        ? List.of()
        : IN_RAW_HTML.stream().filter(others::containsKey).map(others::get).toList();
  }

  /** The node with each of its own addresses changed. */
  public static Node changed(Node node, UnaryOperator<String> change) {
    if (node.kind() instanceof Inline.Link link) {
      return node.with(new Inline.Link(change.apply(link.href()), link.wordless()));
    } else if (node.kind() instanceof Inline.Image image) {
      return node.with(new Inline.Image(change.apply(image.src()), image.alt()));
    } else if (node.kind() instanceof Inline.Sign sign) {
      return node.with(new Inline.Sign(change.apply(sign.href()), sign.category(), sign.title()));
    }
    Attributes old = node.attributes();
    SortedMap<String, String> others = new TreeMap<>(old.others());
    others.replaceAll((name, value) -> IN_RAW_HTML.contains(name) ? change.apply(value) : value);
    return node.with(new Attributes(old.id(), old.roles(), old.lang(), others));
  }
}
