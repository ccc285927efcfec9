package eliminant.internal.render.math;

/** What came of typesetting a formula. */
public sealed interface Typeset {
  /** Markup that may stand wherever a {@code span} may. */
  record Html(String html) implements Typeset {}

  /**
   * TeX that cannot be typeset.
   *
   * @param message one lower-case clause
   * @param offset where the trouble starts in the TeX, counted from 0
   * @param length how much of the TeX is at fault, at least 1
   */
  record BadTex(String message, int offset, int length) implements Typeset {}
}
