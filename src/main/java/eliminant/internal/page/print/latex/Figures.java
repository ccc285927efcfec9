package eliminant.internal.page.print.latex;

import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.Optional;

/** Provides the pictures of a book as files that LaTeX can include. */
@FunctionalInterface
public interface Figures {
  /**
   * The name by which to include a picture, which needs no escaping; empty after a fault.
   *
   * @param address a path from the root of the site, or a {@code data:} address
   */
  Faulted<Optional<String>> file(String address, Place place);
}
