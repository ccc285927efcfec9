package eliminant.internal.compute.model;

import eliminant.internal.support.fault.Place;

/**
 * Text to be run.
 *
 * @param start where the first character of the text stands; later lines start at column 1
 * @param seconds how long it may run
 */
public record Script(Language language, String text, Place start, int seconds) {
  /** The time that a block has unless it asks for more. */
  public static final int DEFAULT_SECONDS = 60;

  /** {@code [compute]} or {@code [compute,js]}. */
  public enum Language {
    COMPUTE,
    JAVASCRIPT
  }

  /** The same script with another text. */
  public Script withText(String other) {
    return new Script(language, other, start, seconds);
  }
}
