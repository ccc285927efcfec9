package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Reads the passages of a page: the author's text beside its translation, row by row. */
final class Passages {
  private final TreeBuilder tree;
  private String last = "";

  Passages(TreeBuilder tree) {
    this.tree = tree;
  }

  /** The id of the last passage read; empty if there is none. */
  String last() {
    return last;
  }

  /** Whether an element is on the original side of a passage. */
  static boolean isOriginal(Element element, TreeBuilder tree) {
    return tree.enclosing(element, Style.PASSAGE) != null
        && tree.enclosing(element, Style.TRANSLATION) == null;
  }

  /** An original and, unless it is empty, its translation, each in its language. */
  static List<Node> sides(List<Node> original, List<Node> translation, TreeBuilder tree) {
    Node left = side(Division.ORIGINAL, tree.header.originalLang(), original, tree);
    return translation.isEmpty()
        ? List.of(left)
        : List.of(left, side(Division.TRANSLATION, tree.header.lang(), translation, tree));
  }

  private static Node side(Division side, String lang, List<Node> parts, TreeBuilder tree) {
    Place place = parts.isEmpty() ? tree.here : parts.get(0).place();
    return new Node(side, Attributes.NONE.withLang(lang), place, parts);
  }

  /** Registers the id of a page break, and reports one that cannot stand where it does. */
  static void checkPageStart(Node start, Element parent, TreeBuilder tree) {
    tree.ids.add(start.id(), null, start.place());
    if (tree.is(parent, Style.TRANSLATION) || tree.enclosing(parent, Style.TRANSLATION) != null) {
      tree.report(
          Fault.error(start.place(), "a page of the original cannot begin in the translation")
              .withHint("put the page break in the author's text"));
    } else if (parent.closest("a[href]") != null) {
      tree.report(
          Fault.error(start.place(), "a page break cannot stand within a link")
              .withHint("end the link before it"));
    }
  }

  /** Reports a translation outside a passage, or an editor's block inside one. */
  void checkNesting(Element block, BlockNote note, Style style) {
    if (style == Style.TRANSLATION) {
      checkTranslation(block, note);
    } else if (style != Style.STEM
        && style != Style.NOTICE
        && tree.enclosing(block, Style.PASSAGE) != null) {
      tree.report(
          note.error("[" + note.style() + "] is not allowed inside a passage")
              .withHint("a passage contains only the author's text: close it first"));
    }
  }

  private void checkTranslation(Element block, BlockNote note) {
    if (block.parent() == null || !tree.is(block.parent().parent(), Style.PASSAGE)) {
      tree.report(
          note.error("a translation must be directly inside a passage")
              .withHint("put it after its original, between the ==== lines of a [passage#id]"));
    }
    if (!tree.header.attributes().containsKey("original-lang")) {
      BlockNote first = tree.first(Style.TRANSLATION).orElse(note);
      tree.report(
          first
              .error("this page has translations, but does not name the original language")
              .withHint("add a line such as :original-lang: fr under the page's title"));
    }
  }

  Node read(Element block, BlockNote note) {
    Place place = tree.here;
    Attributes attributes = tree.attributes(block.removeClass("passage"), 1);
    last = attributes.id();
    if (last.isEmpty()) {
      tree.report(
          note.error("a passage needs an id, which is its permanent link")
              .withHint("write [passage#some-id]"));
    }
    if (!tree.takeTitle(block).isEmpty()) {
      tree.report(
          note.error("a passage cannot have a title")
              .withHint("the author's own heading is a [passage.heading#id]"));
    }
    var rows = new Rows(note, label(block, note));
    TreeBuilder.inside(block, ".content").forEach(rows::add);
    rows.endRow();
    if (rows.parts.isEmpty()) {
      tree.report(note.error("this passage is empty"));
    }
    rows.parts.addAll(0, Apparatus.occurrences(note));
    return new Node(Division.PASSAGE, attributes, place, rows.parts);
  }

  /** What starts each side of an author's footnote; nothing for any other passage. */
  private List<Node> label(Element passage, BlockNote note) {
    String label = note.attribute("label");
    if (passage.hasClass("footnote") == label.isEmpty()) {
      String message =
          label.isEmpty() ? "a footnote needs a label" : "only a footnote can have a label";
      tree.report(note.error(message).withHint("write [passage.footnote#id,label=\"(*)\"]"));
    }
    return label.isEmpty()
        ? List.of()
        : List.of(
            Node.of(Inline.Span.LABEL, tree.here, InlineText.read(label, passage, tree)),
            Node.text(" ", tree.here));
  }

  /** A page may begin with a formula, and there is then nothing to translate. */
  private static boolean isLonePageStart(List<Node> block) {
    return block.size() == 1
        && block.get(0).is(Division.PLAIN)
        && block.get(0).children().size() == 1
        && block.get(0).children().get(0).kind() instanceof Inline.OriginalPage;
  }

  /** The rows and equations of one passage, as its blocks come in. */
  private final class Rows {
    private final BlockNote passage;
    private final List<Node> parts = new ArrayList<>();
    private final List<Node> original = new ArrayList<>();
    private final List<Node> translation = new ArrayList<>();
    private List<Node> label;

    Rows(BlockNote passage, List<Node> label) {
      this.passage = passage;
      this.label = label;
    }

    void add(org.jsoup.nodes.Node part) {
      if (part instanceof TextNode text && text.isBlank()) {
        return;
      }
      BlockNote own = part instanceof Element block ? tree.note(block) : null;
      List<Node> nodes = tree.nodes(List.of(part)).stream().map(TreeBuilder::plain).toList();
      if ((own != null && own.is(Style.STEM)) || isLonePageStart(nodes)) {
        endRow();
        parts.addAll(nodes);
      } else if (own != null && own.is(Style.TRANSLATION)) {
        if (original.isEmpty()) {
          tree.report(
              own.error("this translation has no original text before it")
                  .withHint("a displayed formula ends a row: translate the words before it first"));
        }
        translation.addAll(nodes);
      } else {
        if (!translation.isEmpty()) {
          endRow();
        }
        original.addAll(nodes);
      }
    }

    void endRow() {
      if (original.isEmpty() && translation.isEmpty()) {
        return;
      }
      // An edition need not translate at all.
      if (translation.isEmpty() && tree.first(Style.TRANSLATION).isPresent()) {
        tree.report(
            Fault.warning(passage.place(), "some text of this passage has no translation")
                .withHint("follow it with a [translation] paragraph"));
      }
      List<Node> sides = sides(labelled(original), labelled(translation), tree);
      parts.add(Node.of(Division.PARALLEL, sides.get(0).place(), sides));
      original.clear();
      translation.clear();
      label = List.of();
    }

    /** A side with the label in its first paragraph or, if it starts otherwise, before that. */
    private List<Node> labelled(List<Node> side) {
      List<Node> all = new ArrayList<>(side);
      if (!all.isEmpty() && (all.get(0).is(Division.PLAIN) || all.get(0).is(Division.PARAGRAPH))) {
        all.set(0, all.get(0).startingWith(label));
      } else if (!all.isEmpty()) {
        all.addAll(0, label);
      }
      return all;
    }
  }
}
