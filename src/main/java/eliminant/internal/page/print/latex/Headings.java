package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import java.util.List;
import java.util.stream.Stream;

/** The titles of pages and sections, with their bookmarks and their lines in the contents. */
final class Headings {
  private static final List<String> COMMANDS =
      List.of("part", "section", "subsection", "subsubsection");
  private static final int DEEPEST_LISTED = 2;

  private Headings() {}

  /** The title of the page, which starts a chapter. */
  static String chapter(LatexWriter out) {
    List<Node> title = title(out.page);
    return line(
        "chapter" + plain(withAuthor(out.page)), Targets.name(out.here("")), out.write(title));
  }

  static String write(Block.Heading heading, Node node, LatexWriter out) {
    String command = COMMANDS.get(Math.min(heading.level(), COMMANDS.size() - 1));
    boolean listed = listed(out.page).contains(node);
    return line(
            command + (listed ? plain(node.children()) : ""),
            listed ? name(node, out) : "",
            out.write(node.children()))
        + "\n";
  }

  /** The lines of the contents for the page. */
  static String contents(LatexWriter out) {
    StringBuilder latex =
        new StringBuilder(entry(0, Targets.name(out.here("")), withAuthor(out.page), out));
    for (Node heading : listed(out.page)) {
      List<Node> words =
          heading.hasRole("sect0") ? List.of(heading.with(Inline.Span.STRONG)) : heading.children();
      latex.append(entry(level(heading), name(heading, out), words, out));
    }
    return latex.toString();
  }

  private static String entry(int level, String target, List<Node> words, LatexWriter out) {
    return line("contentsentry", String.valueOf(level), target, out.write(Phrases.bare(words)));
  }

  static List<Node> title(Document page) {
    return page.root()
        .child(Division.TITLE)
        .map(Node::children)
        .orElseGet(() -> List.of(Node.text(page.title(), page.root().place())));
  }

  /** Away from its own page, the title of an edited article follows the name of its author. */
  private static List<Node> withAuthor(Document page) {
    String author = page.attribute("article-author");
    Node name = Node.text(author.isBlank() ? "" : author + ": ", page.root().place());
    return Stream.concat(Stream.of(name), title(page).stream()).toList();
  }

  private static List<Node> listed(Document page) {
    return page.headings().stream().filter(heading -> level(heading) <= DEEPEST_LISTED).toList();
  }

  private static int level(Node heading) {
    return Math.max(1, ((Block.Heading) heading.kind()).level());
  }

  /** A heading need not have an id, and no id has this form. */
  private static String name(Node heading, LatexWriter out) {
    return Targets.name(out.here("")) + "::" + (listed(out.page).indexOf(heading) + 1);
  }

  /** The optional argument for the bookmark and the running head. */
  private static String plain(List<Node> words) {
    String text =
        Phrases.text(Phrases.bare(words), formula -> FormulaCommands.plain(formula.tex()));
    return "[{" + LatexText.of(text) + "}]";
  }
}
