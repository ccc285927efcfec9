package eliminant.internal.page.html.example;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the index says of one example; plain data, which may be cached.
 *
 * @param title plain text, with TeX between dollar signs
 * @param fingerprint that of the block or, if it is withdrawn, of its last version
 * @param pageName the short name of the page on which it stands, or last stood
 * @param link the address of its passage from the root of the site; empty if there is none
 * @param successor for a withdrawn example, the id that has taken its place; else empty
 * @param versions the first one first
 */
public record Summary(
    String id,
    String title,
    String titleHtml,
    State state,
    String fingerprint,
    String pageName,
    String link,
    String successor,
    List<Version> versions) {
  /** How the block stands to its versions. */
  public enum State {
    /** Its mathematics is that of its last version. */
    RELEASED,
    /** It is new, or has changed since its last version. */
    DRAFT,
    /** It has versions, but no block. */
    WITHDRAWN
  }

  /** A released version, with its date as YYYY-MM-DD. */
  public record Version(int number, String date, String fingerprint) {
    String abbreviated() {
      return fingerprint.substring(0, 12);
    }

    String slashedDate() {
      return date.replace('-', '/');
    }
  }

  /** Null if it was never released. */
  public @Nullable Version last() {
    return versions.isEmpty() ? null : versions.get(versions.size() - 1);
  }

  public boolean released() {
    return state == State.RELEASED;
  }

  String status() {
    return state.name().toLowerCase(Locale.ROOT);
  }
}
