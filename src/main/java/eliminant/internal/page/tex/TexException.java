package eliminant.internal.page.tex;

import eliminant.internal.support.fault.Fault;

/** TeX that cannot be read any further. */
public final class TexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Fault fault;

  TexException(TexToken culprit, String message) {
    super(message, null, false, false);
    this.fault = Fault.error(culprit.place(), "bad TeX: " + message);
  }

  public Fault fault() {
    return fault;
  }
}
