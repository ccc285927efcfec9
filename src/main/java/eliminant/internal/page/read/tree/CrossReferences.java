package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.TargetName;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.scan.Sources;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Completes what Asciidoctor does for cross references within one page. */
public final class CrossReferences {
  private static final Pattern STYLED =
      Pattern.compile("xref:(?:[^\\[#]*#)?([^\\[#]+)\\[ *xrefstyle=[\"']?(\\w+)[\"']? *\\]");

  private CrossReferences() {}

  /** From Asciidoctor's rows of an id, and the HTML of a reference text, a label and a caption. */
  public static Map<String, TargetName> names(List<List<String>> rows, TreeBuilder tree) {
    Map<String, TargetName> names = new TreeMap<>();
    for (List<String> row : rows) {
      List<Node> reftext = nodes(row.get(1), tree);
      String label = Phrases.text(nodes(row.get(2), tree));
      names.put(row.get(0), new TargetName(reftext, label, Phrases.text(nodes(row.get(3), tree))));
    }
    return names;
  }

  private static List<Node> nodes(String html, TreeBuilder tree) {
    var body = TreeBuilder.parse(tree.sources.placeholders().settle(Placeholders.unwrap(html)));
    body.select("[id]").removeAttr("id");
    return Phrases.bare(tree.nodes(body.childNodes()));
  }

  /** The page, with the links that Asciidoctor leaves unfinished made ready to be resolved. */
  public static Node complete(Node root, Map<String, TargetName> names, Sources sources) {
    return findByTitle(root.map(node -> withStyle(node, sources)), names);
  }

  /** A link that has no words but {@code xrefstyle=…}, with that among its attributes. */
  private static Node withStyle(Node node, Sources sources) {
    if (!(node.kind() instanceof Inline.Link link) || link.wordless()) {
      return node;
    }
    String line = sources.line(node.place());
    Matcher style = STYLED.matcher(line);
    return style
                .region(Math.min(line.length(), node.place().column() - 1), line.length())
                .lookingAt()
            && link.href().endsWith(style.group(1))
        ? node.with(new Inline.Link(link.href(), true))
            .with(node.attributes().plus("xrefstyle", style.group(2)))
        : node;
  }

  /** Asciidoctor finds a target by its title, but not if that holds a formula. */
  private static Node findByTitle(Node root, Map<String, TargetName> names) {
    Set<String> ids = new HashSet<>();
    Map<String, String> byTitle = new HashMap<>();
    for (Node node : root.all()) {
      if (!node.id().isEmpty() && ids.add(node.id())) {
        TargetName name = names.getOrDefault(node.id(), TargetName.NONE);
        String title =
            Phrases.text(
                node.kind() instanceof Block.Heading
                    ? node.children()
                    : node.part(Block.Division.TITLE));
        String bare =
            title.startsWith(name.caption()) ? title.substring(name.caption().length()) : title;
        byTitle.putIfAbsent(key(Phrases.text(name.reftext())), node.id());
        byTitle.putIfAbsent(key(bare), node.id());
      }
    }
    byTitle.remove("");
    return root.map(
        node -> {
          String written =
              node.kind() instanceof Inline.Link link && link.href().startsWith("#")
                  ? link.href().substring(1)
                  : "";
          String id = ids.contains(written) ? null : byTitle.get(key(written));
          if (id == null) {
            return node;
          }
          boolean wordless = key(Phrases.text(node.children())).equals("[" + key(written) + "]");
          Node found = node.with(new Inline.Link("#" + id, wordless));
          return wordless ? found.with(List.of(Node.text("[" + id + "]", node.place()))) : found;
        });
  }

  private static String key(String title) {
    return title.strip().replaceAll("\\s+", " ").replace('’', '\'');
  }
}
