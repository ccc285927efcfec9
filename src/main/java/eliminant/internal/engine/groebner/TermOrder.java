package eliminant.internal.engine.groebner;

import java.util.Locale;

/** The monomial orders that a page can name. In each, an earlier unknown is above a later one. */
public enum TermOrder {
  /** The higher monomial has more of the first unknown in which the two differ. */
  LEX,
  /** By total degree, and then as {@link #LEX}. */
  GRLEX,
  /** By total degree; then the higher one has less of the last unknown in which they differ. */
  GREVLEX;

  /** The name as a script writes it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
