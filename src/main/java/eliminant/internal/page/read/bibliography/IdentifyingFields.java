package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLType;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/**
 * The fields by which a reader finds a work. Each style has no place for some of them, so those
 * that it leaves out are added at the end of the reference, as BibTeX adds a note.
 */
record IdentifyingFields(List<Field> fields) {
  /** What shows that a field was printed, and what is added if it was not; both are HTML. */
  record Field(String sought, String added) {}

  static IdentifyingFields of(CslItems entry, CSLItemData item) {
    var all = new IdentifyingFields(new ArrayList<>());
    all.add("", item.getTitle());
    all.add("In ", entry.text("booktitle"));
    all.add("", item.getCollectionTitle());
    // zbMATH repeats the series of a book, abbreviated, as its journal.
    all.add(
        "",
        item.getType() == CSLType.ARTICLE_JOURNAL || entry.text("series") == null
            ? entry.text("journal", "journaltitle")
            : null);
    all.add("Vol. ", entry.text("volume"));
    all.add("No. ", item.getNumber());
    all.add("", entry.text("school", "institution"));
    all.add("", entry.howPublished());
    Preprint.of(entry.entry())
        .ifPresent(
            preprint ->
                all.fields.add(
                    new Field(
                        Entities.escape(preprint.id()),
                        link(preprint.address(), preprint.name()))));
    boolean published = item.getContainerTitle() != null || entry.text("publisher") != null;
    String address = item.getDOI() != null ? "https://doi.org/" + item.getDOI() : item.getURL();
    if (!published
        && address != null
        && !address.equals(Preprint.of(entry.entry()).map(Preprint::address).orElse(""))) {
      String sought = item.getDOI() != null ? item.getDOI() : address.replaceFirst("^\\w+://", "");
      all.fields.add(new Field(Entities.escape(sought), link(address, address)));
    }
    all.add("", item.getNote());
    all.add("", entry.text("addendum"));
    return all;
  }

  private void add(String label, @Nullable String text) {
    if (text != null) {
      fields.add(new Field(Entities.escape(text), label + Entities.escape(text)));
    }
  }

  private static String link(String address, String words) {
    return "<a href=\"" + Entities.escape(address) + "\">" + Entities.escape(words) + "</a>";
  }

  /** A reference with all of them. */
  List<Node> complete(List<Node> printed, Function<String, List<Node>> read, Place place) {
    List<Node> words = new ArrayList<>(printed);
    for (Field field : fields) {
      if (!key(words).contains(key(read.apply(field.sought())))) {
        words.add(Node.text(endsSentence(words) ? " " : ". ", place));
        words.addAll(read.apply(field.added()));
        words.add(Node.text(endsSentence(words) ? "" : ".", place));
      }
    }
    return words;
  }

  private static boolean endsSentence(List<Node> words) {
    return Phrases.text(words).matches(".*[.!?]”?");
  }

  /** The words and numbers alone, since a style may change their case and punctuation. */
  private static String key(List<Node> words) {
    String text = Phrases.text(words.stream().filter(word -> !word.is(Inline.Span.LABEL)).toList());
    return (" " + text + " ")
        .toLowerCase(Locale.ROOT)
        .replace("&", " and ")
        .replaceAll("[^\\p{L}\\p{N}]+", " ");
  }
}
