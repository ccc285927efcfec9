package eliminant.internal.render.asciidoc;

import org.jsoup.nodes.Element;

/** Turns {@code [note]} blocks into the editor's notes. */
final class Notes {
  private record Model(String id, boolean titled) {}

  private Notes() {}

  static void shape(PageTree tree) {
    for (Element block : tree.blocks(Style.NOTE).keySet()) {
      Element title = PageTree.takeTitle(block);
      Element note = Shell.NOTE.of(new Model(block.id(), title != null));
      if (title != null) {
        note.child(0).appendChildren(title.childNodes());
      }
      tree.replace(block, note);
      PageTree.content(block).forEach(part -> note.appendChild(PageTree.unwrapped(part)));
    }
  }
}
