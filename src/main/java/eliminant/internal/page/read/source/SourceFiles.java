package eliminant.internal.page.read.source;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The only way by which the reader gets at files: a document is a function of these answers alone.
 */
@FunctionalInterface
public interface SourceFiles {
  /**
   * The text of a page or of an included file.
   *
   * @param path relative to the source folder, with forward slashes and no {@code .} or {@code ..}
   *     (the reader itself refuses an absolute path, a URL, or one that climbs out)
   */
  Result read(String path);

  /** The answer to one request. */
  sealed interface Result {
    /** The error for a file that gave no text, unless it is undecodable and so reported already. */
    default Optional<Fault> error(Place place, String action, @Nullable String hintIfMissing) {
      Result why =
          this instanceof Missing ? new Refused("there is no such file", hintIfMissing) : this;
      return why instanceof Refused refused
          ? Optional.of(
              Fault.error(place, "cannot " + action + ": " + refused.reason())
                  .withHint(refused.hint()))
          : Optional.empty();
    }
  }

  /** Decoded text: NFC, lines ended by {@code \n}, no byte-order mark. */
  record Text(String text) implements Result {}

  /**
   * The file is not text. Whoever answers so reports that, with the place of the first bad byte.
   */
  record Undecodable() implements Result {}

  /** There is no such file, which an optional include allows. */
  record Missing() implements Result {}

  /**
   * The file may not or cannot be read.
   *
   * @param reason a lower-case clause that follows "cannot include FILE: "
   */
  record Refused(String reason, @Nullable String hint) implements Result {}
}
