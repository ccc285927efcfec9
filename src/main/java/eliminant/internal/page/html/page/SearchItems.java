package eliminant.internal.page.html.page;

import static java.util.stream.Collectors.joining;

import eliminant.internal.page.document.Article;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cuts a page into the stretches of text that a search can lead to. */
final class SearchItems {
  /** Where the text being read stands. */
  private record Context(String id, String kind, String title, String lang) {}

  private static final String FORMULA = "formula";

  /** So many characters of the text before a formula, in each language, are searched with it. */
  private static final int LEAD = 200;

  private final NodeWriter writer;
  private final List<PageIndex.Item> items = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private Context open;

  private SearchItems(NodeWriter writer, Context top) {
    this.writer = writer;
    this.open = top;
  }

  static List<PageIndex.Item> of(Document page, String title, NodeWriter writer) {
    Context top = new Context("", "", title, page.attribute("lang"));
    var search = new SearchItems(writer, top);
    Article article = Article.of(page.attributes());
    if (article != null) {
      search.add(top, article.author() + ", " + article.title() + ".");
    }
    Node root = withoutAnswers(page.root());
    search.read(root.with(root.without(Division.TITLE)), top);
    search.close();
    return search.items;
  }

  /** A search must not give away a hint, a solution, or a footnote that only they call. */
  private static Node withoutAnswers(Node root) {
    Node text = root.pruned(Block.Theorem::isAnswer);
    List<Integer> called =
        text.all(Inline.FootnoteCall.class).stream().map(Inline.FootnoteCall::number).toList();
    return text.pruned(
        node -> node.kind() instanceof Block.Footnote note && !called.contains(note.number()));
  }

  /** A title governs what follows it within the same parent. */
  private void read(Node parent, Context outer) {
    Context context = outer;
    List<Node> words = new ArrayList<>();
    for (Node child : parent.children()) {
      if (!Phrases.startsLine(child)) {
        words.add(child);
        continue;
      }
      addWords(context, words);
      if (isTitle(child, parent)) {
        List<Node> named = child.all(part -> !part.id().isEmpty());
        String id = named.isEmpty() ? context.id() : named.get(0).id();
        String label = parent.kind() instanceof Block.Entry e ? e.category().label + " " : "";
        String title = label + writer.text(child.children());
        context = new Context(id, context.kind(), title, context.lang());
        add(context, "");
      } else if (!child.is(Division.APPARATUS) && !child.hasRole("unsearched")) {
        if (child.is(Division.EQUATION)) {
          addEquation(child, context);
        } else {
          read(child, within(child, context));
        }
      }
    }
    addWords(context, words);
  }

  /** An equation, or each of its numbered lines, with the words that lead up to it. */
  private void addEquation(Node equation, Context context) {
    close();
    List<String> lead = new ArrayList<>();
    for (int i = items.size() - 1; i >= 0 && lead.size() < 2; i--) {
      PageIndex.Item before = items.get(i);
      if (!before.id().equals(context.id()) || before.kind().equals(FORMULA)) {
        break;
      }
      lead.add(0, lastWords(before.text()));
    }
    lead.add(0, writer.text(equation.part(Division.TITLE)));
    String words = lead.stream().filter(s -> !s.isEmpty()).map(s -> " — " + s).collect(joining());
    List<Node> lines =
        equation.all(part -> part.kind() instanceof Block.EquationLine && !part.id().isEmpty());
    for (Node part : Stream.concat(lines.stream(), Stream.of(equation)).toList()) {
      String number = writer.text(part.part(Inline.Span.LABEL));
      Node rest = part.pruned(lines::contains);
      String formula = writer.text(rest.without(Inline.Span.LABEL, Division.TITLE));
      if (!formula.isEmpty()) {
        items.add(new PageIndex.Item(part.id(), FORMULA, number, context.lang(), formula + words));
      }
    }
    open = new Context(context.id(), context.kind(), "", context.lang());
  }

  private static String lastWords(String text) {
    int cut = text.length() <= LEAD ? -1 : text.indexOf(' ', text.length() - LEAD);
    return cut < 0 ? text : "…" + text.substring(cut);
  }

  private static boolean isTitle(Node node, Node parent) {
    return node.kind() instanceof Block.Heading
        || node.is(Division.TERM)
        || (node.is(Division.TITLE) && !kindOf(parent).isEmpty());
  }

  /** The kind of text that a block holds, as the search names it; empty for any other block. */
  private static String kindOf(Node node) {
    if (node.kind() instanceof Block.Entry) {
      return "intervention";
    } else if (node.kind() instanceof Block.Computation) {
      return "example";
    } else if (node.is(Division.NOTE)) {
      return "note";
    }
    return node.is(Division.ORIGINAL)
        ? "original"
        : node.is(Division.TRANSLATION) ? "translation" : "";
  }

  private static Context within(Node node, Context outer) {
    if (node.is(Division.SOURCE_READING) || node.is(Division.ADOPTED_READING)) {
      return outer;
    }
    String kind = kindOf(node).isEmpty() ? outer.kind() : kindOf(node);
    String lang = node.attributes().lang();
    return new Context(
        node.id().isEmpty() ? outer.id() : node.id(),
        kind,
        kind.equals(outer.kind()) ? outer.title() : "",
        lang.isEmpty() ? outer.lang() : lang);
  }

  private void addWords(Context context, List<Node> words) {
    String line = writer.text(words);
    words.clear();
    if (!line.isEmpty()) {
      add(context, line);
    }
  }

  private void add(Context context, String words) {
    if (!context.equals(open)) {
      close();
      open = context;
    }
    text.append(' ').append(words);
  }

  private void close() {
    String words = text.toString().strip();
    if (!words.isEmpty() || !open.title().isEmpty()) {
      items.add(new PageIndex.Item(open.id(), open.kind(), open.title(), open.lang(), words));
    }
    text.setLength(0);
  }
}
