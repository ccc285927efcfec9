package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Kind;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.html.block.BlockHtml;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.support.fault.Fault;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes nodes as HTML for one page, and gathers the downloads and the faults that they bring. */
public final class NodeWriter {

  final Typesetter typesetter;
  final boolean interactive;

  /** From the id of a passage to the HTML of its citation. */
  final UnaryOperator<String> citations;

  public final BlockHtml displays;
  final FormulaMarks marks;
  private final InlineWriter inlines = new InlineWriter(this);
  private final BlockWriter blocks = new BlockWriter(this);

  private final Set<Fault> faults = new LinkedHashSet<>();

  /** For the page at a path; if it is {@code interactive}, blocks have Edit buttons and sliders. */
  public NodeWriter(String path, Typesetter typesetter, boolean interactive) {
    this(path, typesetter, interactive, passage -> "");
  }

  NodeWriter(
      String path, Typesetter typesetter, boolean interactive, UnaryOperator<String> citations) {
    this.citations = citations;
    this.interactive = interactive;
    this.typesetter = typesetter;
    this.displays = new BlockHtml(Href.rootOf(path), typesetter);
    this.marks = new FormulaMarks(displays);
  }

  /** Siblings, one after another. */
  public String write(List<Node> nodes) {
    return writeEach(FormulaPunctuation.tie(PassageNotes.arrange(nodes)));
  }

  private String writeEach(List<Node> nodes) {
    return nodes.stream().map(this::write).collect(Collectors.joining());
  }

  String write(Node node) {
    return node.kind() instanceof Block block
        ? block.accept(blocks, node) + "\n"
        : ((Inline) node.kind()).accept(inlines, node);
  }

  /** The element of a node, directly around its children; {@code more} is as in {@link Tags}. */
  String around(String tag, String classes, Node node, String... more) {
    List<Node> children = node.children();
    String html = FormulaPunctuation.isTie(node) ? writeEach(children) : write(children);
    return Tags.element(tag, classes, node.attributes(), html, more);
  }

  /** An element around what a node has as its child of some kind; empty if it has none. */
  String part(String tag, String classes, Node node, Kind kind) {
    return node.child(kind).map(part -> Tags.wrap(tag, classes, write(part.children()))).orElse("");
  }

  /** The words on one line, with each formula as it reads once it is typeset. */
  public String text(List<Node> nodes) {
    Function<Formula, String> reading =
        formula ->
            typesetter.typeset(formula) instanceof Typeset.Html set ? set.text() : formula.tex();
    return Phrases.text(nodes, reading).replace('\u00A0', ' ').replace('\u202F', ' ');
  }

  void report(Fault fault) {
    faults.add(fault);
  }

  /** The bad TeX met so far. */
  List<Fault> faults() {
    return List.copyOf(faults);
  }
}
