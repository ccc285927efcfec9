package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Sets the author's text beside its translation, row by row. */
final class Passages {
  private record Row(boolean translated, String originalLang, String lang) {}

  private final PageTree tree;

  /** Whether the page translates at all; an edition need not. */
  private final boolean bilingual;

  private final List<Element> original = new ArrayList<>();
  private final List<Element> translation = new ArrayList<>();

  private Passages(PageTree tree, boolean bilingual) {
    this.tree = tree;
    this.bilingual = bilingual;
  }

  static void shape(PageTree tree) {
    Map<Element, BlockNote> translations = tree.blocks(Style.TRANSLATION);
    checkNesting(tree, translations);
    Passages passages = new Passages(tree, !translations.isEmpty());
    tree.blocks(Style.PASSAGE).forEach(passages::shape);
  }

  private static void checkNesting(PageTree tree, Map<Element, BlockNote> translations) {
    translations.forEach(
        (block, note) -> {
          if (block.parent() == null || !tree.is(block.parent().parent(), Style.PASSAGE)) {
            tree.report(
                Fault.error(note.place(), "a translation must stand directly in a passage")
                    .withHint(
                        "put it after its original, between the ==== lines of a [passage#id]"));
          }
        });
    if (!translations.isEmpty() && !tree.header().attributes().containsKey("original-lang")) {
      tree.report(
          Fault.error(
                  translations.values().iterator().next().place(),
                  "this page translates, but does not say from which language")
              .withHint("add a line such as :original-lang: fr under the page's title"));
    }
    tree.blocks(
            Style.PASSAGE,
            Style.NOTE,
            Style.READING,
            Style.RECONSTRUCTION,
            Style.ERROR,
            Style.COMPUTE)
        .forEach(
            (block, note) -> {
              if (tree.enclosing(block, Style.PASSAGE) != null) {
                tree.report(
                    Fault.error(note.place(), "[" + note.style() + "] cannot stand in a passage")
                        .withHint("a passage holds the author's text alone: close it first"));
              }
            });
  }

  private void shape(Element block, BlockNote note) {
    if (block.id().isEmpty()) {
      tree.report(
          Fault.error(note.place(), "a passage needs an id, which is its permanent link")
              .withHint("write [passage#some-id]"));
    }
    if (PageTree.takeTitle(block) != null) {
      tree.report(
          Fault.error(note.place(), "a passage has no title")
              .withHint("the author's own heading is a [passage.heading#id]"));
    }
    List<Element> content = PageTree.content(block);
    if (content.isEmpty()) {
      tree.report(Fault.error(note.place(), "this passage is empty"));
    }
    Element passage = Shell.PASSAGE.of(Map.of("id", block.id()));
    tree.replace(block, passage);
    for (Element part : content) {
      add(passage, note, part);
    }
    endRow(passage, note);
    label(passage, note);
  }

  private void add(Element passage, BlockNote note, Element part) {
    BlockNote own = tree.note(part);
    if (tree.is(part, Style.STEM) || part.hasClass("title")) {
      endRow(passage, note);
      passage.appendChild(part);
    } else if (own != null && own.is(Style.TRANSLATION)) {
      if (original.isEmpty()) {
        tree.report(
            Fault.error(own.place(), "this translation follows no original text")
                .withHint("a displayed formula ends a row: translate the words before it first"));
      }
      translation.add(part.removeClass("translation"));
    } else {
      if (!translation.isEmpty()) {
        endRow(passage, note);
      }
      original.add(part);
    }
  }

  private void endRow(Element passage, BlockNote note) {
    if (original.isEmpty() && translation.isEmpty()) {
      return;
    }
    if (bilingual && translation.isEmpty()) {
      tree.report(
          Fault.warning(note.place(), "some text of this passage has no translation")
              .withHint("follow it with a [translation] paragraph"));
    }
    Header header = tree.header();
    Element row =
        Shell.ROW.of(new Row(!translation.isEmpty(), header.originalLang(), header.lang()));
    original.forEach(part -> row.child(0).appendChild(PageTree.unwrapped(part)));
    translation.forEach(part -> row.child(1).appendChild(PageTree.unwrapped(part)));
    passage.appendChild(row);
    original.clear();
    translation.clear();
  }

  private void label(Element passage, BlockNote note) {
    String label = Marks.unwrap(note.attribute("label"));
    if (passage.hasClass("footnote") == label.isEmpty()) {
      tree.report(
          Fault.error(
                  note.place(),
                  label.isEmpty() ? "a footnote needs a label" : "only a footnote has a label")
              .withHint("write [passage.footnote#id,label=\"(*)\"]"));
    }
    Element row = passage.selectFirst(".row");
    if (label.isEmpty() || row == null) {
      return;
    }
    for (Element side : row.children()) {
      Element first = side.selectFirst("p");
      Element sign = Shell.FOOTNOTE_LABEL.of(Map.of("label", label));
      (first == null ? side : first).insertChildren(0, sign, new TextNode(" "));
    }
  }
}
