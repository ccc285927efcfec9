package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Writes the nodes of one book, page after page, and gathers what its frame and its log need. */
final class LatexWriter {
  final Book book;
  final Figures figures;
  final Targets targets;
  final Languages languages = new Languages();
  final SignKey key = new SignKey();
  final FootMatter foot = new FootMatter(this);
  final CheckLatex marks = new CheckLatex(this);
  final AnswersLatex answers = new AnswersLatex(this);
  final Set<Fault> faults = new LinkedHashSet<>();
  final List<Place> places = new ArrayList<>(List.of(Place.of("")));
  final Map<Integer, Place> characters = new HashMap<>();

  /** The page that is being written. */
  Document page;

  private final InlineLatex inlines = new InlineLatex(this);
  private final BlockLatex blocks = new BlockLatex(this);
  private final Map<Place, Fault> refused;
  private final Set<String> anchored = new HashSet<>();
  private UnaryOperator<String> escape = LatexText::of;

  LatexWriter(Book book, Figures figures, Map<Place, Fault> refused) {
    this.refused = refused;
    this.book = book;
    this.figures = figures;
    this.targets = new Targets(book);
    this.page = book.pages().get(0);
  }

  /** Siblings, one after another. A block ends any running text before it. */
  String write(List<Node> nodes) {
    StringBuilder latex = new StringBuilder();
    boolean inText = false;
    for (Node node : nodes) {
      String part = write(node);
      boolean block = node.kind() instanceof Block;
      if (block || inText || !part.isBlank() || !Phrases.startsLine(nodes.get(0))) {
        latex.append(block && inText ? "\n\n" : "").append(part);
        inText = !block && (inText || !part.isBlank());
      }
    }
    return latex.toString();
  }

  String write(Node node) {
    String lang = node.attributes().lang();
    if (answers.isDeferred(node)) {
      return answers.defer(node);
    } else if (node.kind() instanceof Block block) {
      String anchor = block instanceof Block.Entry ? "" : anchor(node.id());
      String latex =
          inLanguage(lang, node.place(), () -> aligned(block.accept(blocks, node), node));
      return latex.isBlank() && anchor.isEmpty() ? "" : locator(node.place()) + anchor + latex;
    }
    String other = languages.enter(lang, node.place());
    String latex = anchor(node.id()) + ((Inline) node.kind()).accept(inlines, node);
    languages.leave();
    return other.isEmpty() ? latex : command("foreignlanguage", other, latex);
  }

  /** Blocks that are hyphenated in a language; the empty tag leaves it as it is. */
  String inLanguage(String tag, Place place, Supplier<String> blocks) {
    String other = languages.enter(tag, place);
    String latex = blocks.get();
    languages.leave();
    return other.isEmpty() ? latex : environment("inlanguage", latex, other);
  }

  private static String aligned(String latex, Node node) {
    if (node.hasRole("text-center")) {
      return environment("center", latex);
    }
    return node.hasRole("text-right") ? environment("flushright", latex) : latex;
  }

  /** What is written while text is escaped in another way. */
  String escaping(UnaryOperator<String> other, Supplier<String> writing) {
    UnaryOperator<String> before = escape;
    escape = other;
    String latex = writing.get();
    escape = before;
    return latex;
  }

  String text(String text, Place place) {
    note(text, place);
    return escape.apply(text);
  }

  private void note(String text, Place place) {
    text.codePoints().filter(c -> c > 0x7F).forEach(c -> characters.putIfAbsent(c, place));
    if (LatexText.runsRightToLeft(text)) {
      faults.add(
          Fault.warning(place, "the book typesets only single phrases from right to left")
              .withHint("check the order of the words in the PDF"));
    }
  }

  /** A formula, for LaTeX's mathematics mode. One that LaTeX must not read is shown as typed. */
  String formula(String tex, Origin origin) {
    Place place = origin.place(0, tex.length());
    note(tex, place);
    Fault error = refused.get(place);
    if (error != null) {
      faults.add(
          Fault.warning(place, error.message() + "; the book shows the formula as it was typed")
              .withHint(error.hint()));
      return locator(place) + typed(tex);
    }
    try {
      FormulaFilter.Filtered filtered = FormulaFilter.apply(tex);
      if (filtered.resized()) {
        faults.add(Fault.warning(place, "the book ignores font sizes in a formula"));
      }
      String latex = filtered.latex();
      return latex.isEmpty()
          ? ""
          : locator(place)
              + (filtered.lines() ? "\\begin{gathered}{}" + latex + "\\end{gathered}" : latex);
    } catch (FormulaFilter.Unprintable e) {
      faults.add(
          Fault.warning(
                  origin.place(e.offset, e.part.length()),
                  "the book cannot typeset " + e.part + ", and shows this formula as it was typed")
              .withHint("write it with the commands of LaTeX and amsmath"));
      return typed(tex);
    }
  }

  private static String typed(String tex) {
    return command("text", command("code", LatexText.of(tex)));
  }

  Address here(String id) {
    return new Address(page.path(), id);
  }

  /** Makes an id of this page a target of links, unless it is one already. */
  String anchor(String id) {
    return anchor(id, targets.isCitedByPage(here(id)));
  }

  /** The same; the number of its page can be printed only if it is {@code labelled}. */
  String anchor(String id, boolean labelled) {
    String name = Targets.name(here(id));
    return id.isEmpty() || !anchored.add(name) ? "" : command(labelled ? "target" : "anchor", name);
  }

  /** Tells TeX where what follows was written. */
  String locator(Place place) {
    places.add(place);
    return Manuscript.locator(places.size() - 1);
  }

  /** A title as the first words of a paragraph, with a full stop if it has no sign of its own. */
  String sentence(List<Node> title) {
    return write(title).strip() + (Phrases.text(title).matches("(?s)|.*[.?!:…][”’]?") ? "" : ".");
  }
}
