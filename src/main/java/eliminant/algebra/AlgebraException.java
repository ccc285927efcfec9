package eliminant.algebra;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An operation refused its input; the message is written for the person who gave it. */
public class AlgebraException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String hint;

  /** A refusal with no way out to suggest. */
  public AlgebraException(String message) {
    this(message, null);
  }

  /** A refusal, and what to do instead. */
  public AlgebraException(String message, @Nullable String hint) {
    super(message);
    this.hint = hint;
  }

  /** What to do instead, where there is a way out. */
  public Optional<String> hint() {
    return Optional.ofNullable(hint);
  }
}
