package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Kind;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.convert.Header;
import eliminant.internal.page.read.convert.RubyAsciidoctor;
import eliminant.internal.page.read.scan.FormulaValues;
import eliminant.internal.page.read.scan.PageStarts;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.page.read.style.TheoremStyles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Turns what Asciidoctor made of a page into nodes. Asciidoctor has no tree for running text, so
 * its HTML is the form in which the page is handed over; the note of each block says what that is.
 */
public final class TreeBuilder {
  private static final Pattern LANGUAGE_ROLE = Pattern.compile("lang-([a-z]{2,3}(?:-\\w{2,8})*)");
  private static final Pattern NUMBERED_ROLE = Pattern.compile("[\uFDD0-\uFDD9]+");

  final Sources sources;
  final Header header;
  final IdRegister ids;
  final UnaryOperator<String> asciiMath;
  private final Element body;
  private final Map<Element, BlockNote> notes = new LinkedHashMap<>();
  private final EquationBlocks equations = new EquationBlocks(this);
  private final Passages passages = new Passages(this);
  private final Theorems theorems = new Theorems(this);

  /** The current source position: that of the last link or block that was read. */
  Place here;

  public TreeBuilder(
      RubyAsciidoctor.Output output,
      Sources sources,
      Header header,
      UnaryOperator<String> asciiMath) {
    this.body = parse(output.html());
    Footnotes.gather(body, output.attributes());
    this.sources = sources;
    this.header = header;
    this.ids = new IdRegister(sources);
    this.asciiMath = asciiMath;
    this.here = Place.of(sources.all().get(0).file());
    body.getAllElements().forEach(element -> readRoles(element, output.blocks()));
  }

  /** An element whose children are the given HTML. */
  static Element parse(String html) {
    return Jsoup.parseBodyFragment(html).body();
  }

  private void readRoles(Element element, List<BlockNote> blocks) {
    for (String role : element.classNames()) {
      Matcher language = LANGUAGE_ROLE.matcher(role);
      if (NUMBERED_ROLE.matcher(role).matches()) {
        notes.put(element.removeClass(role), blocks.get(Placeholders.number(role)));
      } else if (language.matches()) {
        element.removeClass(role).attr("lang", language.group(1));
      }
    }
  }

  /** The whole page. An id of its title goes to an empty span, where the text starts. */
  public Node root(List<Node> byline) {
    Place top = here;
    List<Node> parts = new ArrayList<>();
    Element title = body.firstElementChild();
    if (header.titled() && title != null && title.nameIs("h1") && note(title) == null) {
      Attributes attributes = attributes(title, 0);
      parts.add(Node.of(Division.TITLE, top, nodes(title.childNodes())));
      if (!attributes.id().isEmpty()) {
        parts.add(new Node(Inline.Span.NEUTRAL, attributes, top, List.of()));
      }
      title.remove();
    }
    parts.addAll(Math.min(1, parts.size()), byline);
    parts.addAll(nodes(body.childNodes()));
    return Node.of(Division.GROUP, top, parts);
  }

  /** A run of siblings, less the white space that stands beside a block. */
  List<Node> nodes(List<? extends org.jsoup.nodes.Node> siblings) {
    List<Node> all = InlineText.read(siblings, this);
    List<Node> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      boolean besideBlock =
          (i > 0 && all.get(i - 1).kind() instanceof Block)
              || (i + 1 < all.size() && all.get(i + 1).kind() instanceof Block);
      if (!(besideBlock && all.get(i).kind() instanceof Inline.Text t && t.text().isBlank())) {
        kept.add(all.get(i));
      }
    }
    return kept;
  }

  /** The node of an element; {@code wordless} says that it is a link with no words of its own. */
  List<Node> element(Element element, boolean wordless) {
    BlockNote note = note(element);
    if (note == null) {
      return InlineElements.read(element, wordless, this);
    }
    here = note.placeIn("id", element.id());
    Style style = note.ours().orElse(null);
    if (style == null) {
      return List.of(
          TheoremStyles.isTheorem(note)
              ? theorems.read(element, note)
              : StandardBlocks.read(element, note, this));
    }
    passages.checkNesting(element, note, style);
    return switch (style) {
      case COMPUTE -> List.of(ComputeBlocks.read(element, note, passages.last(), this));
      case NOTICE -> ComputeBlocks.checkNotice(element, note, this);
      case STEM -> List.of(equations.read(element, note));
      case PASSAGE -> List.of(passages.read(element, note));
      case TRANSLATION ->
          List.of(StandardBlocks.read(element.removeClass("translation"), note, this));
      case NOTE -> List.of(container(Division.NOTE, element.removeClass("note")));
      case READING, RECONSTRUCTION, ERROR -> List.of(Apparatus.read(element, note, this));
    };
  }

  /** The node of an element whose children are its own, with no wrapper between. */
  Node node(Kind kind, Element element, String... consumed) {
    Place place = here;
    return new Node(kind, attributes(element, 0, consumed), place, nodes(element.childNodes()));
  }

  /** The node of a block: its title, and what lies within the given wrappers, outermost first. */
  Node block(Kind kind, Element block, String... wrappers) {
    Place place = here;
    Attributes attributes = attributes(block, block.nameIs("div") ? 1 : 0);
    List<Node> parts = new ArrayList<>(takeTitle(block));
    parts.addAll(nodes(inside(block, wrappers)));
    return new Node(kind, attributes, place, parts);
  }

  /** The node of one of our blocks that is a paragraph or holds blocks. */
  Node container(Kind kind, Element block) {
    Node node = block(kind, block, ".content");
    return node.with(node.children().stream().map(TreeBuilder::plain).toList());
  }

  /** A paragraph that has no title and no attributes, as a plain one; any other node as it is. */
  static Node plain(Node node) {
    return node.is(Division.PARAGRAPH)
            && node.attributes().equals(Attributes.NONE)
            && node.child(Division.TITLE).isEmpty()
        ? node.with(Division.PLAIN)
        : node;
  }

  /** Reads the title of a block, if it has one, and removes it from the block. */
  List<Node> takeTitle(Element block) {
    boolean inContent = block.hasClass("sidebarblock") || block.hasClass("admonitionblock");
    Element holder = inContent ? block.selectFirst(".content") : block;
    if (holder == null || block.className().matches("sect\\d.*")) {
      return List.of();
    }
    Element title =
        block.hasClass("imageblock") ? holder.lastElementChild() : holder.firstElementChild();
    if (title == null || !title.className().equals("title")) {
      return List.of();
    }
    Place place = here;
    Node read = Node.of(Division.TITLE, place, nodes(title.childNodes()));
    here = place;
    title.remove();
    return List.of(read);
  }

  /** What lies within wrappers. A wrapper is a tag, or a class after a full stop. */
  static List<org.jsoup.nodes.Node> inside(Element block, String... wrappers) {
    List<org.jsoup.nodes.Node> nodes = block.childNodes();
    for (String wrapper : wrappers) {
      List<org.jsoup.nodes.Node> inner = new ArrayList<>();
      for (org.jsoup.nodes.Node node : nodes) {
        if (node instanceof Element e
            && (e.nameIs(wrapper) || wrapper.equals("." + e.className()))) {
          inner.addAll(e.childNodes());
        } else if (!(node instanceof TextNode text && text.isBlank())) {
          inner.add(node);
        }
      }
      nodes = inner;
    }
    return nodes;
  }

  /**
   * The attributes of an element, whose id is registered as used.
   *
   * @param ownClasses how many of its first classes are Asciidoctor's names for it, and no roles
   * @param consumed the attributes that its kind holds
   */
  public Attributes attributes(Element element, int ownClasses, String... consumed) {
    SortedMap<String, String> others = new TreeMap<>();
    for (Attribute attribute : element.attributes()) {
      others.put(Placeholders.scrub(attribute.getKey()), attribute(element, attribute.getKey()));
    }
    others.keySet().removeAll(List.of(consumed));
    String id = Objects.requireNonNullElse(others.remove("id"), "");
    String lang = Objects.requireNonNullElse(others.remove("lang"), "");
    String classes = Objects.requireNonNullElse(others.remove("class"), "").strip();
    List<String> roles = classes.isEmpty() ? List.of() : List.of(classes.split("\\s+", -1));
    if (!id.isEmpty()) {
      boolean heading = note(element) == null && element.normalName().matches("h[1-6]");
      ids.add(id, note(heading ? element.parent() : element), here);
    }
    return new Attributes(id, roles.stream().skip(ownClasses).toList(), lang, others);
  }

  /** The value of one attribute, such as the alternative text of an image. */
  String attribute(Element element, String name) {
    Consumer<Place> refuse = at -> report(Fault.error(at, "an inline value is not allowed here"));
    return sources.placeholders().plain(element.attr(name), "", refuse);
  }

  public void report(Fault fault) {
    sources.report(fault);
  }

  @Nullable BlockNote note(@Nullable Element element) {
    return notes.get(element);
  }

  boolean is(@Nullable Element element, Style style) {
    BlockNote note = notes.get(element);
    return note != null && note.is(style);
  }

  /** The first block of a style on the page. */
  Optional<BlockNote> first(Style style) {
    return notes.values().stream().filter(note -> note.is(style)).findFirst();
  }

  /** The nearest block of a style around an element. */
  @Nullable Element enclosing(Element element, Style style) {
    return element.parents().stream().filter(outer -> is(outer, style)).findFirst().orElse(null);
  }

  Node formula(PlacedText tex, boolean displayed) {
    if (tex.text().isBlank()) {
      String hint = "write \\] for a bracket at its start";
      report(Fault.error(tex.start(), "this formula is empty").withHint(displayed ? null : hint));
    }
    PageStarts.within(tex).ifPresent(this::report);
    return FormulaValues.node(tex, displayed, this::report);
  }
}
