package eliminant.internal.verify;

/**
 * The check that a result passed.
 *
 * @param method what was checked, for a reader: a plain lower-case phrase such as "equals the
 *     determinant of the Sylvester matrix"
 */
public record Evidence(Kind kind, String method) {
  /** Whether the check proves the result, or makes an error very unlikely. */
  public enum Kind {
    EXACT,
    PROBABILISTIC
  }

  public static Evidence exact(String method) {
    return new Evidence(Kind.EXACT, method);
  }

  public static Evidence probabilistic(String method) {
    return new Evidence(Kind.PROBABILISTIC, method);
  }
}
