package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;

import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text whose line feeds count: listings and verse. */
final class TypedLines {
  private TypedLines() {}

  static String verse(List<Node> text, LatexWriter out) {
    return lines(text).stream()
        .map(
            nodes ->
                command("typedline", out.escaping(LatexText::verbatim, () -> out.write(nodes))))
        .collect(Collectors.joining("\n"));
  }

  /** A line that is too long for the page goes on below. */
  static String listing(List<Node> text, LatexWriter out) {
    return environment("listing", verse(text, out));
  }

  /** Running text, cut at its line feeds. A span that holds one is cut too. */
  private static List<List<Node>> lines(List<Node> text) {
    List<List<Node>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    for (Node node : text) {
      List<Node> pieces =
          node.kind() instanceof Inline.Text words
              ? Stream.of(words.text().split("\n", -1))
                  .map(part -> Node.text(part, node.place()))
                  .toList()
              : lines(node.children()).stream().map(node::with).toList();
      lines.get(lines.size() - 1).add(pieces.get(0));
      pieces.stream().skip(1).forEach(piece -> lines.add(new ArrayList<>(List.of(piece))));
    }
    return lines;
  }
}
