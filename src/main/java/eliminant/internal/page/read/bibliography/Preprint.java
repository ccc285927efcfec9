package eliminant.internal.page.read.bibliography;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The {@code eprint} of an entry.
 *
 * @param archive empty if it is not known
 */
record Preprint(String archive, String id) {
  private static final String ARXIV = "arXiv";
  private static final Pattern ARXIV_ID =
      Pattern.compile("(?i)(?:arxiv: ?)?(\\d{4}\\.\\d{4,5}|[a-z.-]+/\\d{7})(?:v\\d+)?");

  /** None for an address, which journals export under this name. */
  static Optional<Preprint> of(BibEntry entry) {
    String id = CslMarkup.scrub(entry.field("eprint", "arxiv")).replaceAll("[{}\\\\]", "");
    String archive =
        CslMarkup.scrub(entry.field("archiveprefix", "eprinttype")).replaceAll("[{}]", "");
    if (id.isEmpty() || id.contains("://")) {
      return Optional.empty();
    }
    boolean arxiv =
        archive.isEmpty() ? ARXIV_ID.matcher(id).matches() : archive.equalsIgnoreCase(ARXIV);
    return Optional.of(
        arxiv
            ? new Preprint(ARXIV, id.replaceFirst("(?i)^arxiv: ?", ""))
            : new Preprint(archive, id));
  }

  boolean isArxiv() {
    return archive.equals(ARXIV);
  }

  String name() {
    return archive.isEmpty() ? id : archive + ":" + id;
  }

  /** Empty if it is not known. */
  String address() {
    return isArxiv() ? "https://arxiv.org/abs/" + id : "";
  }
}
