package eliminant.internal.citation;

import org.jspecify.annotations.Nullable;

/** Stored data that is not in the documented format. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String path;
  private final @Nullable String hint;

  FormatException(String path, String message) {
    this(path, message, null);
  }

  FormatException(String path, String message, @Nullable String hint) {
    super(message);
    this.path = path;
    this.hint = hint;
  }

  /** Where in the document the trouble is, such as {@code $.entries[3].output}. */
  String path() {
    return path;
  }

  @Nullable String hint() {
    return hint;
  }
}
