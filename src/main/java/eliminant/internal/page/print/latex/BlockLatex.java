package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import java.util.List;

/** The LaTeX of each kind of block. A paragraph only ends itself, so a label may run into it. */
final class BlockLatex implements Block.Visitor<String> {
  private final LatexWriter out;
  private final EditionLatex edition;
  private final EquationLatex equations;
  private final ListLatex lists;

  BlockLatex(LatexWriter out) {
    this.out = out;
    this.edition = new EditionLatex(out);
    this.equations = new EquationLatex(out);
    this.lists = new ListLatex(out);
  }

  @Override
  public String division(Division division, Node node) {
    return switch (division) {
      case GROUP ->
          node.hasRole("hdlist") ? title(node) + lists.horizontal(node) : all(node) + "\n\n";
      case PREAMBLE, SECTION, OPEN, COLLAPSIBLE, ORIGINAL, TRANSLATION -> all(node) + "\n\n";
      case PARAGRAPH, PLAIN, NOTICE, ITEM, SOURCE_READING, ADOPTED_READING -> all(node) + "\n\n";
      case TABLE_HEAD, TABLE_BODY, TABLE_FOOT, TABLE_ROW -> all(node);
      case TITLE -> line("blocktitle", all(node));
      case BYLINE -> environment("byline", all(node));
      case EXAMPLE, SIDEBAR -> environment("sidebar", all(node));
      case FIGURE -> environment("figure", content(node) + "\n" + caption(node));
      case QUOTATION -> environment("quote", all(node));
      case VERSE -> environment("verse", verse(node));
      case ATTRIBUTION -> "\\keep" + environment("flushright", all(node));
      case RULE -> "\\separator\n\n";
      case PAGE_BREAK -> "\\endpage\n\n";
      case TERM -> line("term", all(node));
      case DEFINITION -> environment("definition", all(node));
      case FOOTNOTES -> "";
      case BIBLIOGRAPHY ->
          node.child(Division.TITLE).map(title -> line("section", "", all(title))).orElse("")
              + content(node)
              + "\n\n";
      case REFERENCE -> reference(node);
      case EQUATION -> title(node) + edition.signs(node) + equations.equation(node);
      case PASSAGE -> edition.passage(node);
      case PARALLEL -> edition.row(node);
      case NOTE -> environment("note", head("", node) + content(node));
      case APPARATUS -> edition.apparatus(node);
    };
  }

  private String all(Node node) {
    return out.write(node.children()).strip();
  }

  private String content(Node node) {
    return out.write(node.without(Division.TITLE)).strip();
  }

  private String title(Node node) {
    return node.child(Division.TITLE).map(out::write).orElse("");
  }

  private String caption(Node node) {
    return node.child(Division.TITLE).map(title -> line("caption", all(title))).orElse("");
  }

  /** A label and the title of a block, to start its first paragraph. */
  private String head(String label, Node node) {
    String title = out.sentence(node.part(Division.TITLE));
    String head =
        (label.isEmpty() ? "" : command("textsc", label + ".") + " ")
            + (title.isEmpty() ? "" : command("textbf", title));
    return head.isEmpty() ? "" : line("runin", head);
  }

  private String verse(Node node) {
    List<Node> text = node.without(Division.TITLE, Division.ATTRIBUTION);
    return title(node)
        + TypedLines.verse(text, out)
        + "\n"
        + node.child(Division.ATTRIBUTION).map(out::write).orElse("");
  }

  private String reference(Node node) {
    return line(
        "reference",
        out.write(node.part(Inline.Span.LABEL)),
        out.write(node.without(Inline.Span.LABEL)));
  }

  @Override
  public String heading(Block.Heading heading, Node node) {
    return Headings.write(heading, node, out);
  }

  @Override
  public String itemList(Block.ItemList list, Node node) {
    return title(node) + lists.list(list, node);
  }

  @Override
  public String listing(Block.Listing listing, Node node) {
    return title(node) + TypedLines.listing(node.without(Division.TITLE), out);
  }

  @Override
  public String admonition(Block.Admonition admonition, Node node) {
    return environment(
        "note", head(out.text(admonition.label(), node.place()), node) + content(node));
  }

  @Override
  public String theorem(Block.Theorem theorem, Node node) {
    String label = out.text(theorem.label(), node.place());
    List<Node> title = node.part(Division.TITLE);
    if (theorem.type() == Block.Theorem.Type.PROOF) {
      String head = command("emph", title.isEmpty() ? label + "." : out.sentence(title));
      return environment("theorem", content(node) + "\n\\qed", head);
    }
    String head =
        title.isEmpty()
            ? command("textbf", label + ".")
            : command("textbf", label) + " (" + out.write(title).strip() + ").";
    return environment(
        "theorem", (theorem.type().isClaim() ? "\\itshape " : "") + content(node), head);
  }

  @Override
  public String table(Block.Table table, Node node) {
    return title(node) + TableLatex.write(table, node, out);
  }

  @Override
  public String cell(Block.Cell cell, Node node) {
    return (cell.header() ? "\\bfseries\\boldmath " : "") + all(node);
  }

  @Override
  public String footnote(Block.Footnote footnote, Node node) {
    return "";
  }

  /** Its words are printed at its first sign. */
  @Override
  public String entry(Block.Entry entry, Node node) {
    return out.write(
        node.all().stream().filter(part -> part.kind() instanceof Block.Computation).toList());
  }

  @Override
  public String computation(Block.Computation computation, Node node) {
    return computation.block().hidden() ? "" : ExampleLatex.write(computation, node, out);
  }

  @Override
  public String equationLines(Block.EquationLines lines, Node node) {
    return equations.lines(lines, node, "");
  }

  @Override
  public String equationLine(Block.EquationLine line, Node node) {
    return equations.line(node);
  }
}
