package eliminant.internal.page.html.math;

import eliminant.internal.page.document.Formula;

/** Turns a formula into HTML with MathML; the result depends on the formula alone. */
@FunctionalInterface
public interface Typesetter {
  /** The formula typeset, or what is wrong with its TeX. */
  Typeset typeset(Formula formula);

  /**
   * The markup of a formula whose TeX this program wrote.
   *
   * @throws IllegalArgumentException if the TeX is bad
   */
  default String html(Formula formula) {
    Typeset result = typeset(formula);
    if (result instanceof Typeset.Html typeset) {
      return typeset.html();
    }
    throw new IllegalArgumentException("cannot typeset " + formula.tex() + ": " + result);
  }
}
