package eliminant.internal.compute.display;

/**
 * A computed value in running text.
 *
 * @param size how large the whole is; empty if {@code shown} leaves nothing out
 * @param text the whole value in plain text
 */
public record InlineDisplay(TextRun shown, String size, String text) {
  private static final int LONGEST_TITLE = 200;

  /** As much of the plain text as is of use in a title or a name. */
  public String shortText() {
    return text.length() > LONGEST_TITLE ? text.substring(0, LONGEST_TITLE) + "…" : text;
  }
}
