package eliminant.internal.site.output;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.nio.file.Path;

/** Writing there would lose something of the user's, so nothing was written. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Fault fault;

  public Refusal(Path path, String message, String hint) {
    super(message);
    this.fault = Fault.error(Place.of(path.toString()), message).withHint(hint);
  }

  /** The fault, whose file is named as the user would type it. */
  public Fault fault() {
    return fault;
  }
}
