package eliminant.internal.page.read.bibliography;

import eliminant.internal.support.fault.Place;
import java.util.Map;
import java.util.Optional;

/**
 * The works of a BibTeX file.
 *
 * @param entries by their keys
 * @param unreadable for each entry that could not be parsed, by its key, where it goes wrong
 */
public record BibFile(String path, Map<String, BibEntry> entries, Map<String, Place> unreadable) {
  /** As in BibTeX, a key may be cited in another case. */
  public Optional<BibEntry> find(String key) {
    return Optional.ofNullable(entries.get(key))
        .or(() -> entries.values().stream().filter(e -> e.key().equalsIgnoreCase(key)).findFirst());
  }
}
