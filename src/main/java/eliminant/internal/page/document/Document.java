package eliminant.internal.page.document;

import eliminant.internal.support.fault.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One page.
 *
 * @param source the path of its file, such as {@code notes/a.adoc}
 * @param attributes those of its header, as plain text; {@code lang} is always there
 * @param attributeLines for each that a line sets, that line
 * @param names by their ids, the nodes that have a number or a reference text
 * @param root a group of its title, if it has one, and its blocks
 */
public record Document(
    String source,
    Map<String, String> attributes,
    Map<String, AttributeLine> attributeLines,
    Map<String, TargetName> names,
    Node root) {

  /** A line such as {@code :lang: fr}. */
  public record AttributeLine(Place place, String text) {}

  /** A page that no file holds, or whose file could not be read. */
  public static Document of(String source, Map<String, String> attributes, Node... blocks) {
    Node root = Node.of(Block.Division.GROUP, Place.of(source), blocks);
    return new Document(source, attributes, Map.of(), Map.of(), root);
  }

  public Document with(Node other) {
    return new Document(source, attributes, attributeLines, names, other);
  }

  /** The page with each of its nodes changed, children first. */
  public Document map(UnaryOperator<Node> change) {
    return with(root.map(change));
  }

  /** Where its HTML is written, from the root of the site; links know the page by this path. */
  public String path() {
    return source.substring(0, source.lastIndexOf('.')) + ".html";
  }

  /** The value of an attribute; empty if it is not set. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** Where a word stands in the line that sets an attribute; the page, if no line does. */
  public Place placeOf(String attribute, String word) {
    AttributeLine line = attributeLines.get(attribute);
    if (line == null) {
      return Place.of(source);
    }
    int column = line.text().lastIndexOf(word);
    return column < 0
        ? line.place()
        : new Place(line.place().file(), line.place().line(), column + 1, word.length());
  }

  /** The title in plain text; a page that has none is called after its file. */
  public String title() {
    return root.child(Block.Division.TITLE)
        .map(title -> Phrases.text(Phrases.bare(title.children()), FormulaReading::of))
        .orElse(source.substring(source.lastIndexOf('/') + 1, source.lastIndexOf('.')));
  }

  /** The short name of the page, in plain text. */
  public String name() {
    return attribute("nav-title").isBlank() ? title() : attribute("nav-title");
  }

  /** Its nodes that have an id, by that id. */
  public Map<String, Node> targets() {
    Map<String, Node> targets = new LinkedHashMap<>();
    root.all(node -> !node.id().isEmpty()).forEach(node -> targets.putIfAbsent(node.id(), node));
    return targets;
  }

  /** The headings of its parts and sections, in order; those within a table do not count. */
  public List<Node> headings() {
    Node outsideTables = root.pruned(node -> node.kind() instanceof Block.Table);
    return outsideTables
        .all(node -> node.is(Block.Division.SECTION) || node.hasRole("sect0"))
        .stream()
        .flatMap(
            node -> node.hasRole("sect0") ? Stream.of(node) : node.children().stream().limit(1))
        .filter(first -> first.kind() instanceof Block.Heading)
        .toList();
  }

  /** Whether it is in the navigation, the search and the book. */
  public boolean isListed() {
    return !path().equals(SiteInfo.NOT_FOUND);
  }
}
