package eliminant.internal.page.read.bibliography;

import eliminant.internal.support.fault.Place;
import java.util.SortedMap;

/**
 * One work of a BibTeX file.
 *
 * @param type in lower case, such as {@code article}
 * @param fields as LaTeX, by their names in lower case, with those of a {@code crossref}
 * @param place where its key stands
 */
public record BibEntry(String key, String type, SortedMap<String, String> fields, Place place) {
  /** The first of these fields that is not blank; empty if all are. */
  String field(String... names) {
    for (String name : names) {
      String value = fields.getOrDefault(name, "").strip();
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }
}
