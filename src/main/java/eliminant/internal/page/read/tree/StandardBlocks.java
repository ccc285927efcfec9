package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.ItemList;
import eliminant.internal.page.document.Block.Listing;
import eliminant.internal.page.document.IndexTerm;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.scan.Cites;
import eliminant.internal.page.read.style.BlockNote;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads AsciiDoc's own blocks, and drops the elements that only lay them out. */
final class StandardBlocks {
  private StandardBlocks() {}

  static Node read(Element block, BlockNote note, TreeBuilder tree) {
    String form = block.nameIs("div") ? block.className().split(" ", 2)[0] : block.normalName();
    return switch (form) {
      case "paragraph" -> paragraph(block, tree);
      case "sect1" -> section(tree.block(Division.SECTION, block, ".sectionbody"), note);
      case "sect2", "sect3", "sect4", "sect5" -> section(tree.block(Division.SECTION, block), note);
      case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(block, tree);
      case "openblock" -> tree.block(Division.OPEN, block, ".content");
      case "exampleblock" -> tree.block(Division.EXAMPLE, block, ".content");
      case "sidebarblock" -> tree.block(Division.SIDEBAR, block, ".content");
      case "details" -> tree.block(Division.COLLAPSIBLE, block, ".content");
      case "imageblock" -> tree.block(Division.FIGURE, block, ".content");
      case "quoteblock" -> tree.block(Division.QUOTATION, block, "blockquote");
      case "verseblock" -> tree.block(Division.VERSE, block, "pre");
      case "listingblock" -> LineNumbers.add(listing(Listing.Type.LISTING, block, tree), note);
      case "literalblock" -> LineNumbers.add(listing(Listing.Type.LITERAL, block, tree), note);
      case "admonitionblock" -> admonition(block, tree);
      case "ulist" -> list(ItemList.Type.BULLETS, "ul", block, tree);
      case "olist" -> list(ItemList.Type.NUMBERS, "ol", block, tree);
      case "colist" -> list(ItemList.Type.CALLOUTS, "ol", block, tree);
      case "qlist" -> list(ItemList.Type.QUESTIONS, "ol", block, tree);
      case "dlist" -> list(ItemList.Type.TERMS, "dl", block, tree);
      case "hdlist" -> tree.block(Division.GROUP, block).plusRole("hdlist");
      case "table" -> table(block, tree);
      default -> InlineElements.raw(block, tree);
    };
  }

  /** The node of an element that is a part of such a block, if it is one. */
  static @Nullable Node part(Element element, TreeBuilder tree) {
    Element parent = Objects.requireNonNull(element.parent());
    boolean inBlock = tree.note(parent) != null;
    BlockNote outer = tree.note(parent.parent());
    boolean inList = outer != null && outer.context().endsWith("list");
    return switch (element.normalName()) {
      case "p" -> tree.node(Division.PLAIN, element);
      case "hr" -> tree.node(Division.RULE, element);
      case "h2", "h3", "h4", "h5", "h6" ->
          inBlock && element.previousElementSibling() == null ? heading(element, tree) : null;
      case "li" -> inList ? tree.node(Division.ITEM, element) : null;
      case "dt" -> inList ? tree.node(Division.TERM, element) : null;
      case "dd" -> inList ? tree.node(Division.DEFINITION, element) : null;
      case "table" -> inBlock && parent.hasClass("hdlist") ? table(element, tree) : null;
      case "thead" -> inTable(element, tree) ? tree.node(Division.TABLE_HEAD, element) : null;
      case "tbody" -> inTable(element, tree) ? tree.node(Division.TABLE_BODY, element) : null;
      case "tfoot" -> inTable(element, tree) ? tree.node(Division.TABLE_FOOT, element) : null;
      case "tr" -> inTable(element, tree) ? tree.node(Division.TABLE_ROW, element) : null;
      case "td", "th" -> inTable(element, tree) ? cell(element, tree) : null;
      case "div" -> division(element, parent, tree);
      default -> null;
    };
  }

  private static @Nullable Node division(Element div, Element parent, TreeBuilder tree) {
    if (div.id().equals("preamble") && div.selectFirst("> .sectionbody") != null) {
      return tree.block(Division.PREAMBLE, div, ".sectionbody");
    } else if (div.hasClass("attribution") && tree.note(parent) != null) {
      return tree.block(Division.ATTRIBUTION, div);
    } else if (div.hasClass("content") && parent.hasClass("tableblock")) {
      return tree.node(Division.GROUP, div);
    } else if (div.hasClass("literal") && parent.hasClass("tableblock")) {
      return tree.block(new Listing(Listing.Type.LITERAL, "", true), div, "pre");
    } else if (div.attr("style").equals("page-break-after: always;") && div.childNodeSize() == 0) {
      return tree.node(Division.PAGE_BREAK, div, "style");
    }
    return Footnotes.list(div, tree);
  }

  private static Node section(Node section, BlockNote note) {
    return note.style().equals("index") ? section.plusRole(IndexTerm.SECTION) : section;
  }

  /** A block macro of ours is a paragraph to Asciidoctor. */
  private static Node paragraph(Element block, TreeBuilder tree) {
    Node paragraph = tree.block(Division.PARAGRAPH, block, "p");
    return paragraph
        .child(Division.APPARATUS)
        .or(() -> paragraph.child(Division.BIBLIOGRAPHY).map(list -> Cites.list(list, paragraph)))
        .orElse(paragraph);
  }

  private static Node heading(Element heading, TreeBuilder tree) {
    return tree.node(new Block.Heading(heading.normalName().charAt(1) - '1'), heading);
  }

  private static Node listing(Listing.Type type, Element block, TreeBuilder tree) {
    boolean wraps = block.selectFirst("pre.nowrap") == null;
    Element code = block.selectFirst("pre.highlight > code");
    if (code == null) {
      return tree.block(new Listing(type, "", wraps), block, ".content", "pre");
    }
    var kind = new Listing(Listing.Type.SOURCE, tree.attribute(code, "data-lang"), wraps);
    return tree.block(kind, block, ".content", "pre", "code");
  }

  private static Node admonition(Element block, TreeBuilder tree) {
    String name = block.classNames().stream().skip(1).findFirst().orElse("");
    Element icon = block.expectFirst("td.icon");
    var kind = new Block.Admonition(name, tree.sources.placeholders().restore(icon.text()));
    icon.remove();
    return tree.block(kind, block.removeClass(name), "table", "tbody", "tr", ".content");
  }

  private static Node list(ItemList.Type type, String tag, Element block, TreeBuilder tree) {
    Element list = block.children().stream().filter(e -> e.nameIs(tag)).findFirst().orElse(block);
    String style = tree.attribute(list, "class");
    var kind = new ItemList(type, style, tree.attribute(list, "start"), list.hasAttr("reversed"));
    return tree.block(kind, block, tag);
  }

  private static Node table(Element table, TreeBuilder tree) {
    List<String> widths =
        table.select("> colgroup > col").stream()
            .map(column -> column.attr("style").replaceAll("[^0-9.]", ""))
            .toList();
    table.select("> colgroup").remove();
    return tree.block(new Block.Table(widths), table);
  }

  /** Whether the nearest table around an element is Asciidoctor's, and not a passthrough. */
  private static boolean inTable(Element element, TreeBuilder tree) {
    Element table = element.closest("table");
    Element outer = table == null ? null : table.parent();
    return tree.note(table) != null
        || (outer != null && tree.note(outer) != null && outer.hasClass("hdlist"));
  }

  private static Node cell(Element cell, TreeBuilder tree) {
    var kind = new Block.Cell(cell.nameIs("th"), span(cell, "colspan"), span(cell, "rowspan"));
    return tree.node(kind, cell, "colspan", "rowspan");
  }

  private static int span(Element cell, String name) {
    return cell.attr(name).matches("[0-9]{1,6}") ? Integer.parseInt(cell.attr(name)) : 1;
  }
}
