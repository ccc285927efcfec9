package eliminant.internal.page.html.math;

/** What came of typesetting a formula. */
public sealed interface Typeset {
  /**
   * Markup that may stand wherever a {@code span} may.
   *
   * @param text the formula on one line, with raised and lowered digits where Unicode has them
   */
  record Html(String html, String text) implements Typeset {}

  /**
   * TeX that cannot be typeset.
   *
   * @param message one lower-case clause
   * @param offset where the trouble starts in the TeX, counted from 0
   * @param length how much of the TeX is at fault, at least 1
   */
  record BadTex(String message, int offset, int length) implements Typeset {}
}
