package eliminant.internal.verify;

/**
 * The check that a result passed.
 *
 * @param method what was checked, for a reader: a plain lower-case phrase such as "equals the
 *     determinant of the Sylvester matrix"
 */
public record Evidence(Kind kind, String method) {
  /**
   * Whether the check proves the result, makes an error very unlikely, or leaves part of it open.
   */
  public enum Kind {
    EXACT,
    PROBABILISTIC,
    PARTIAL
  }

  public static Evidence exact(String method) {
    return new Evidence(Kind.EXACT, method);
  }

  /** The weaker of two checks; this one if they are equally strong. */
  public Evidence weaker(Evidence other) {
    return other.kind.compareTo(kind) > 0 ? other : this;
  }

  public static Evidence probabilistic(String method) {
    return new Evidence(Kind.PROBABILISTIC, method);
  }
}
