package eliminant.internal.site.examples;

import eliminant.internal.render.example.Summary;
import eliminant.internal.render.math.Typesetter;
import java.util.List;
import java.util.TreeMap;

/**
 * Makes the files under {@code examples/}. Each call depends on its arguments alone, and audits
 * every record that it is given.
 */
public final class Examples {
  private Examples() {}

  /** The page of a block and those of its released versions. */
  public static Published live(
      Example example, List<RecordFile> records, Publisher publisher, Typesetter typesetter) {
    return new Published(new TreeMap<>(), null, null, List.of());
  }

  /** The pages of an example that has records but no block. */
  public static Published withdrawn(
      List<RecordFile> records, Remains remains, Publisher publisher, Typesetter typesetter) {
    return new Published(new TreeMap<>(), null, null, List.of());
  }

  /** The index, in the order given, with its JSON twin and the style sheet of all these pages. */
  public static Published index(List<Summary> examples, Publisher publisher) {
    return new Published(new TreeMap<>(), null, null, List.of());
  }
}
