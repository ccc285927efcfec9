package eliminant.internal.compute.syntax;

import eliminant.algebra.AlgebraException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault at a known stretch of a script, which ends the statement that it is in. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span span;
  private final String message;
  private final transient List<String> details;
  private final @Nullable String hint;

  public Problem(Span span, String message, @Nullable String hint) {
    this(span, message, List.of(), hint);
  }

  /** A refusal of the algebra, given its place. */
  public Problem(Span span, AlgebraException refusal, List<String> details) {
    this(span, String.valueOf(refusal.getMessage()), details, refusal.hint().orElse(null));
    initCause(refusal);
  }

  public Problem(Span span, String message, List<String> details, @Nullable String hint) {
    super(message);
    this.span = span;
    this.message = message;
    this.details = List.copyOf(details);
    this.hint = hint;
  }

  public Span span() {
    return span;
  }

  @Override
  public String getMessage() {
    return message;
  }

  public List<String> details() {
    return details;
  }

  public @Nullable String hint() {
    return hint;
  }
}
