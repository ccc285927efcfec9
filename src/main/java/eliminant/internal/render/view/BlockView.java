package eliminant.internal.render.view;

import eliminant.internal.compute.Transcript;
import eliminant.internal.render.math.Typesetter;
import java.util.TreeMap;

/**
 * Sets what a compute block did as mathematics.
 *
 * <p>In each method, {@code root} is {@link Page#rootOf} the page that will hold the result.
 */
public final class BlockView {
  private BlockView() {}

  /** The block as a page of text shows it, with its id, title, notice, checks and source. */
  public static Fragment render(Block block, String root, Typesetter typesetter) {
    return new Fragment("", new TreeMap<>());
  }

  /** The mathematics alone, inherited definitions first, for the page of an example. */
  public static Fragment statement(Transcript transcript, String root, Typesetter typesetter) {
    return new Fragment("", new TreeMap<>());
  }

  /** The checks that the results passed, with their kinds, for the page of an example. */
  public static String checks(Transcript transcript, Typesetter typesetter) {
    return "";
  }

  /** The value that the last entry shows, for running text; {@code id} names its block. */
  public static Fragment inline(
      Transcript transcript, String id, String root, Typesetter typesetter) {
    return new Fragment("", new TreeMap<>());
  }
}
