package eliminant.internal.page.html.page;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.html.block.BlockControls;
import eliminant.internal.page.html.block.BlockHtml;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.template.Template;
import java.util.List;
import java.util.Map;

/**
 * The HTML of each kind of block. That of AsciiDoc's own blocks is Asciidoctor's, for style sheets'
 * sake.
 */
final class BlockWriter implements Block.Visitor<String> {
  private static final Template ADMONITION = Template.load("theme/templates/admonition");
  private static final Template ANSWER_HEAD = Template.load("theme/templates/answer-head");
  private static final Template THEOREM_HEAD = Template.load("theme/templates/theorem-head");

  /** The {@code type} of a numbered list, by its style. */
  private static final Map<String, String> MARKERS =
      Map.of("loweralpha", "a", "upperalpha", "A", "lowerroman", "i", "upperroman", "I");

  private final NodeWriter out;
  private final EditionWriter edition;

  BlockWriter(NodeWriter out) {
    this.out = out;
    this.edition = new EditionWriter(out);
  }

  @Override
  public String division(Division division, Node node) {
    return switch (division) {
      case GROUP -> out.around("div", "", node);
      case TITLE -> out.around("div", "title", node);
      case BYLINE -> out.around("div", "byline", node);
      case PARAGRAPH -> titled("paragraph", node, inner("p", "", node));
      case PLAIN -> out.around("p", "", node);
      case PREAMBLE -> titled("", node, inner("div", "sectionbody", node));
      case SECTION -> section(node);
      case OPEN -> titled("openblock", node, inner("div", "content", node));
      case EXAMPLE -> titled("exampleblock", node, inner("div", "content", node));
      case SIDEBAR -> element("div", "sidebarblock", node, wrap("div", "content", node.children()));
      case COLLAPSIBLE ->
          element("details", "", node, title("summary", node) + inner("div", "content", node));
      case FIGURE ->
          element("div", "imageblock", node, inner("div", "content", node) + title("div", node));
      case QUOTATION -> titled("quoteblock", node, inner("blockquote", "", node) + credit(node));
      case VERSE -> titled("verseblock", node, inner("pre", "content", node) + credit(node));
      case ATTRIBUTION -> out.around("div", "attribution", node);
      case RULE -> out.around("hr", "", node);
      case PAGE_BREAK -> out.around("div", "", node, "style", "page-break-after: always;");
      case ITEM -> out.around("li", "", node);
      case TERM -> out.around("dt", "", node);
      case DEFINITION -> out.around("dd", "", node);
      case TABLE_HEAD -> out.around("thead", "", node);
      case TABLE_BODY -> out.around("tbody", "", node);
      case TABLE_FOOT -> out.around("tfoot", "", node);
      case TABLE_ROW -> out.around("tr", "", node);
      case FOOTNOTES ->
          element("div", "", node, Tags.wrap("hr", "", "") + out.write(node.children()));
      case BIBLIOGRAPHY -> titled("references", node, inner("ul", "", node));
      case REFERENCE -> reference(node);
      case EQUATION -> title("div", node) + edition.equation(node);
      case PASSAGE -> edition.passage(node);
      case PARALLEL ->
          out.around(
              "div", node.child(Division.TRANSLATION).isEmpty() ? "row untranslated" : "row", node);
      case ORIGINAL -> out.around("div", "original", node);
      case TRANSLATION -> out.around("div", "translation", node);
      case NOTE -> edition.note(node);
      case SOURCE_READING -> out.around("span", "intervention-source", node);
      case ADOPTED_READING -> out.around("span", "intervention-adopted", node);
      case NOTICE -> out.around("p", "notice", node);
      case APPARATUS -> edition.apparatus(node);
    };
  }

  private static String element(String tag, String classes, Node node, String html) {
    return Tags.element(tag, classes, node.attributes(), html);
  }

  /** The element of a block, around its title and then the given HTML. */
  private String titled(String classes, Node node, String html) {
    return element("div", classes, node, title("div", node) + html);
  }

  private String title(String tag, Node node) {
    return out.part(tag, "title", node, Division.TITLE);
  }

  private String wrap(String tag, String classes, List<Node> nodes) {
    return Tags.wrap(tag, classes, out.write(nodes));
  }

  private String credit(Node node) {
    return node.child(Division.ATTRIBUTION).map(out::write).orElse("");
  }

  private String content(Node node) {
    return out.write(node.without(Division.TITLE, Division.ATTRIBUTION));
  }

  /** The content of a block in a wrapper. */
  private String inner(String tag, String classes, Node node) {
    return Tags.wrap(tag, classes, content(node));
  }

  private String section(Node node) {
    List<Node> parts = node.children();
    int level = parts.get(0).kind() instanceof Block.Heading h ? h.level() : 0;
    if (level != 1) {
      return out.around("div", "sect" + level, node);
    }
    String body = wrap("div", "sectionbody", parts.subList(1, parts.size()));
    return element("div", "sect1", node, out.write(parts.get(0)) + body);
  }

  private String reference(Node node) {
    String label = out.part("span", "reference-label", node, Inline.Span.LABEL);
    String text = wrap("span", "", node.without(Inline.Span.LABEL));
    return element("li", "reference", node, label.isEmpty() ? text : label + " " + text);
  }

  @Override
  public String heading(Block.Heading heading, Node node) {
    return out.around("h" + (heading.level() + 1), "", node);
  }

  @Override
  public String itemList(Block.ItemList list, Node node) {
    return switch (list.type()) {
      case BULLETS -> items("ulist", "ul", list, node);
      case NUMBERS -> items("olist", "ol", list, node);
      case CALLOUTS -> items("colist", "ol", list, node);
      case QUESTIONS -> items("qlist", "ol", list, node);
      case TERMS -> items("dlist", "dl", list, node);
    };
  }

  private String items(String classes, String tag, Block.ItemList list, Node node) {
    Attributes order = list.reversed() ? Attributes.NONE.plus("reversed", "") : Attributes.NONE;
    String marker = MARKERS.getOrDefault(tag.equals("ol") ? list.style() : "", "");
    String html =
        Tags.element(
            tag, list.style(), order, content(node), "type", marker, "start", list.start());
    return titled(classes, node, html);
  }

  @Override
  public String listing(Block.Listing listing, Node node) {
    String lines = content(node);
    String classes = listing.wraps() ? "" : "nowrap";
    if (listing.type() == Block.Listing.Type.SOURCE) {
      String language = listing.language();
      String named = language.isEmpty() ? "" : "language-" + language;
      lines = Tags.element("code", named, Attributes.NONE, lines, "data-lang", language);
      classes = "highlight " + classes;
    }
    String block = listing.type() == Block.Listing.Type.LITERAL ? "literalblock" : "listingblock";
    return titled(block, node, Tags.wrap("div", "content", Tags.wrap("pre", classes, lines)));
  }

  @Override
  public String admonition(Block.Admonition admonition, Node node) {
    String table =
        ADMONITION.render(Map.of("label", admonition.label(), "html", out.write(node.children())));
    return element("div", "admonitionblock " + admonition.name(), node, table);
  }

  @Override
  public String theorem(Block.Theorem theorem, Node node) {
    Block.Theorem.Type type = theorem.type();
    String title = out.write(node.part(Division.TITLE));
    if (type.isAnswer()) {
      String summary = ANSWER_HEAD.render(Map.of("caption", theorem.caption(), "title", title));
      return element("details", "answer", node, summary + inner("div", "content", node));
    }
    boolean proof = type == Block.Theorem.Type.PROOF;
    String head =
        THEOREM_HEAD.render(Map.of("label", theorem.label(), "title", title, "proof", proof));
    String classes = "theoremblock " + (type.isClaim() ? "claim " : "") + "is-" + type.style();
    return element("div", classes, node, head + "\n" + content(node));
  }

  @Override
  public String table(Block.Table table, Node node) {
    StringBuilder columns = new StringBuilder();
    for (String width : table.widths()) {
      String style = width.isEmpty() ? "" : "width: " + width + "%;";
      columns.append(Tags.element("col", "", Attributes.NONE, "", "style", style));
    }
    String group = columns.isEmpty() ? "" : Tags.wrap("colgroup", "", columns.toString());
    return element("table", "", node, title("caption", node) + group + content(node));
  }

  @Override
  public String cell(Block.Cell cell, Node node) {
    String columns = cell.columns() == 1 ? "" : String.valueOf(cell.columns());
    String rows = cell.rows() == 1 ? "" : String.valueOf(cell.rows());
    return out.around(cell.header() ? "th" : "td", "", node, "colspan", columns, "rowspan", rows);
  }

  @Override
  public String equationLines(Block.EquationLines lines, Node node) {
    return EquationLinesWriter.lines(lines, node, out);
  }

  @Override
  public String equationLine(Block.EquationLine line, Node node) {
    return EquationLinesWriter.line(line, node, out);
  }

  @Override
  public String footnote(Block.Footnote footnote, Node node) {
    String number = String.valueOf(footnote.number());
    String back = Tags.element("a", "", Attributes.NONE, number, "href", "#_footnoteref_" + number);
    return element("div", "footnote", node, back + ". " + out.write(node.children()));
  }

  @Override
  public String entry(Block.Entry entry, Node node) {
    return edition.entry(node);
  }

  @Override
  public String computation(Block.Computation computation, Node node) {
    // The title of a block that failed is written too, so that one run finds all bad TeX.
    String title = out.write(node.part(Division.TITLE));
    String notice = out.write(node.part(Division.NOTICE));
    ComputeBlock block = computation.block();
    Display display = computation.result();
    List<String> badTex = display == null ? List.of() : out.displays.badTex(display);
    badTex.forEach(message -> out.report(Fault.error(block.place(), message)));
    if (display == null || !badTex.isEmpty()) {
      return "";
    }
    Script script = block.script();
    boolean javascript = script.language() == Script.Language.JAVASCRIPT;
    BlockControls controls = out.interactive ? ControlsWriter.of(block, out.typesetter) : null;
    var caption =
        new BlockHtml.Caption(
            block.id(), title, notice, javascript, script.text(), block.usedIds(), controls);
    String html = out.displays.block(caption, display);
    return block.hidden() ? "<div class=\"on-request\">" + html + "</div>" : html;
  }
}
