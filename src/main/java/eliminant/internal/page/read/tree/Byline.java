package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.scan.Placeholder;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.warn.LogFaults;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.jsoup.parser.Parser;

/** Reads the authors, the version and the date of a page from the attributes of its header. */
public record Byline(Map<String, String> attributes, TreeBuilder tree, Place place) {

  /** The one node, or none for a page that names none of them. */
  public static List<Node> read(Map<String, String> attributes, TreeBuilder tree) {
    var byline = new Byline(attributes, tree, Place.of(tree.here.file(), 2));
    List<Node> lines = new ArrayList<>(byline.line("authors", byline.authors()));
    lines.addAll(byline.line("revision", byline.revision()));
    return lines.isEmpty() ? List.of() : List.of(Node.of(Division.BYLINE, byline.place, lines));
  }

  private List<List<Node>> authors() {
    List<List<Node>> authors = new ArrayList<>();
    for (int n = 1; n == 1 || attributes.containsKey("author_" + n); n++) {
      String suffix = n == 1 ? "" : "_" + n;
      List<Node> name = value("author" + suffix);
      String address =
          tree.sources.placeholders().restore(attributes.getOrDefault("email" + suffix, ""));
      String href = address.matches("[\\w.+-]+@[\\w.-]+") ? "mailto:" + address : address;
      authors.add(
          !name.isEmpty() && href.matches("(?:mailto:|https?://)\\S+")
              ? List.of(Node.of(new Inline.Link(href.replace("&amp;", "&"), false), place, name))
              : name);
    }
    return authors;
  }

  private List<List<Node>> revision() {
    List<Node> version = value("revnumber");
    if (!version.isEmpty() && attributes.containsKey("version-label")) {
      version.add(0, Node.text(" ", place));
      version.addAll(0, value("version-label"));
    }
    return List.of(version, value("revdate"), value("revremark"));
  }

  /** Those parts that are not empty, separated by commas. */
  private List<Node> line(String role, List<List<Node>> parts) {
    List<Node> words = new ArrayList<>();
    for (List<Node> part : parts) {
      if (!words.isEmpty() && !part.isEmpty()) {
        words.add(Node.text(", ", place));
      }
      words.addAll(part);
    }
    return words.isEmpty()
        ? List.of()
        : List.of(new Node(Division.PLAIN, Attributes.NONE.plusRole(role), place, words));
  }

  /** The value as text and formulas. It never fails a page, which need not show it. */
  private List<Node> value(String name) {
    Placeholders placeholders = tree.sources.placeholders();
    String html = Placeholders.unwrap(attributes.getOrDefault(name, "").strip());
    for (MatchResult token : Placeholders.TOKEN.matcher(html).results().toList()) {
      if (placeholders.of(token) instanceof Placeholder.Clock clock) {
        tree.report(
            Fault.warning(
                    LogFaults.mention(clock.written(), tree.sources),
                    clock.written() + " would change from one build to the next, so it is left out")
                .withHint(Placeholder.Clock.WAY_OUT));
        return new ArrayList<>();
      }
    }
    var body = TreeBuilder.parse("");
    return new ArrayList<>(InlineText.read(Parser.unescapeEntities(html, false), body, tree));
  }
}
