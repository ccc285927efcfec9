package eliminant.internal.page.document;

/**
 * TeX to be typeset.
 *
 * @param display whether it stands on a line of its own
 */
public record Formula(String tex, boolean display) {
  /** The role of an {@code \eqref} that stands in prose, outside any formula. */
  public static final String IN_PROSE = "in-prose";

  /** A formula in running text. */
  public static Formula inline(String tex) {
    return new Formula(tex, false);
  }
}
