package eliminant.internal.compute.model;

import eliminant.internal.support.fault.Place;

/**
 * Text to be run.
 *
 * @param start where the first character of the text stands; later lines start at column 1
 * @param seconds how long it may run
 * @param ranges the block's cases, as in "m in 1..4, n in 1..m"; empty for none. A fault in them is
 *     placed on line 0.
 */
public record Script(Language language, String text, Place start, int seconds, String ranges) {
  /** The time that a block has unless it asks for more. */
  public static final int DEFAULT_SECONDS = 60;

  public Script(Language language, String text, Place start, int seconds) {
    this(language, text, start, seconds, "");
  }

  /** {@code [compute]} or {@code [compute,js]}. */
  public enum Language {
    COMPUTE,
    JAVASCRIPT
  }

  /** The same script with another text. */
  public Script withText(String other) {
    return new Script(language, other, start, seconds, ranges);
  }
}
