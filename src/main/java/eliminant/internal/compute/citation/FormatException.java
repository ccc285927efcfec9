package eliminant.internal.compute.citation;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Stored data that is not in the documented format. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String hint;
  private final transient BiFunction<String, String, Place> locator;

  /** The locator finds the place from the name and the text of the file. */
  FormatException(
      String message, @Nullable String hint, BiFunction<String, String, Place> locator) {
    super(message);
    this.hint = hint;
    this.locator = locator;
  }

  Fault asFault(String file, String text) {
    return Fault.error(locator.apply(file, text), String.valueOf(getMessage())).withHint(hint);
  }
}
