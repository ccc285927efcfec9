package eliminant.internal.page.document;

import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * One node of a page. Its kind says what it is, and which children it has; every kind keeps them in
 * the same list, so a pass over the tree names only the kinds that concern it.
 *
 * @param place where it stands in the source; for running text, the nearest known place before it
 */
public record Node(Kind kind, Attributes attributes, Place place, List<Node> children) {
  public Node {
    children = List.copyOf(children);
  }

  /** A node with no attributes. */
  public static Node of(Kind kind, Place place, List<Node> children) {
    return new Node(kind, Attributes.NONE, place, children);
  }

  public static Node of(Kind kind, Place place, Node... children) {
    return of(kind, place, List.of(children));
  }

  public static Node text(String text, Place place) {
    return of(new Inline.Text(text), place);
  }

  /** Its id; empty if it has none. */
  public String id() {
    return attributes.id();
  }

  /** Whether its kind is this constant of an enum. */
  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  public boolean hasRole(String role) {
    return attributes.roles().contains(role);
  }

  public Node with(Kind other) {
    return new Node(other, attributes, place, children);
  }

  public Node with(Attributes other) {
    return new Node(kind, other, place, children);
  }

  public Node with(List<Node> others) {
    return new Node(kind, attributes, place, others);
  }

  public Node withId(String id) {
    return with(attributes.withId(id));
  }

  public Node plusRole(String role) {
    return with(attributes.plusRole(role));
  }

  /** With more children, which go after its title and before the others. */
  public Node startingWith(List<Node> more) {
    List<Node> all = new ArrayList<>(children);
    all.addAll(child(Block.Division.TITLE).isPresent() ? 1 : 0, more);
    return with(all);
  }

  /** The first child of a kind, such as the title of a block. */
  public Optional<Node> child(Kind wanted) {
    return children.stream().filter(child -> child.is(wanted)).findFirst();
  }

  /** The children of that child; none if there is no such child. */
  public List<Node> part(Kind wanted) {
    return child(wanted).map(Node::children).orElse(List.of());
  }

  /** The children, but for those of the given kinds. */
  public List<Node> without(Kind... kinds) {
    List<Node> rest = new ArrayList<>(children);
    for (Kind unwanted : kinds) {
      rest.removeIf(child -> child.is(unwanted));
    }
    return rest;
  }

  /** This node and all below it, in reading order. */
  public List<Node> all() {
    List<Node> all = new ArrayList<>();
    collect(all);
    return all;
  }

  /** Those of them that are wanted. */
  public List<Node> all(Predicate<Node> wanted) {
    return all().stream().filter(wanted).toList();
  }

  public boolean has(Predicate<Node> wanted) {
    return !all(wanted).isEmpty();
  }

  /** The kinds of one type at or below this node, in reading order. */
  public <K extends Kind> List<K> all(Class<K> type) {
    return all().stream().map(Node::kind).filter(type::isInstance).map(type::cast).toList();
  }

  private void collect(List<Node> all) {
    all.add(this);
    for (Node child : children) {
      child.collect(all);
    }
  }

  /** This node with each one below it changed, children first. */
  public Node map(UnaryOperator<Node> change) {
    return rewrite(node -> List.of(change.apply(node)));
  }

  /** This node without the unwanted ones below it. */
  public Node pruned(Predicate<Node> unwanted) {
    return rewrite(node -> unwanted.test(node) ? List.of() : List.of(node));
  }

  /** This node with each one below it replaced by what a function makes of it, children first. */
  public Node rewrite(Function<Node, List<Node>> replacement) {
    if (children.isEmpty()) {
      return this;
    }
    List<Node> rewritten = new ArrayList<>(children.size());
    for (Node child : children) {
      rewritten.addAll(replacement.apply(child.rewrite(replacement)));
    }
    return with(rewritten);
  }
}
