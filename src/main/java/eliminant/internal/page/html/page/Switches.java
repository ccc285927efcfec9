package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The switches for reading an author's text straight through, with the names of its languages. */
record Switches(
    String original,
    String translation,
    boolean translated,
    boolean notes,
    boolean examples,
    boolean marginNotes) {

  /** Null for a page that has no passage, or nothing else. */
  static @Nullable Switches of(Document page) {
    Node own = page.root().pruned(node -> node.is(Division.APPARATUS));
    boolean translated = own.has(n -> n.is(Division.PARALLEL) && n.children().size() > 1);
    boolean notes = own.has(n -> n.is(Division.NOTE) || n.kind() instanceof Block.Entry);
    boolean examples =
        own.has(n -> n.kind() instanceof Block.Computation one && !one.block().hidden());
    if (!own.has(n -> n.is(Division.PASSAGE)) || !(translated || notes || examples)) {
      return null;
    }
    String original = language(page.attribute("original-lang"), "Original");
    String translation = language(page.attribute("lang"), "Translation");
    return new Switches(
        original, translation, translated, notes, examples, own.has(PassageNotes::hasMarginNotes));
  }

  private static String language(String tag, String otherwise) {
    Locale locale = Locale.forLanguageTag(tag);
    String name = locale.getDisplayLanguage(Locale.ENGLISH);
    return name.equals(locale.getLanguage()) ? otherwise : name;
  }
}
