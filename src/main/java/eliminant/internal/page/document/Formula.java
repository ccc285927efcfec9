package eliminant.internal.page.document;

/**
 * TeX to be typeset.
 *
 * @param display whether it stands on a line of its own
 */
public record Formula(String tex, boolean display) {
  /** The role of an {@code \eqref} that stands in prose, outside any formula. */
  public static final String IN_PROSE = "in-prose";

  /** The attribute of an empty span that is to be a number of the site's displayed formulas. */
  public static final String COUNT = "formulas";

  /** The start of a plane of Unicode that is for private use. */
  private static final int FIRST_HOLE = 0x100000;

  /** A formula in running text. */
  public static Formula inline(String tex) {
    return new Formula(tex, false);
  }

  /** The character that stands in the TeX for one of its computed values, counted from 0. */
  public static String hole(int position) {
    return Character.toString(FIRST_HOLE + position);
  }
}
