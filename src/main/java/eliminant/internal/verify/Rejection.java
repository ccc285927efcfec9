package eliminant.internal.verify;

/** A checker found the result it was handed to be wrong. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason is a lower-case clause: "it differs from the Sylvester determinant". */
  public Rejection(String reason) {
    super(reason);
  }

  /** Rejects with the reason unless the condition holds. */
  public static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Rejection(reason);
    }
  }
}
