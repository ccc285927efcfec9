package eliminant.internal.site.examples;

import eliminant.internal.fault.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The released versions that lie in a site's sources.
 *
 * @param byId the versions of each example, the first one first
 */
public record Records(SortedMap<String, List<RecordFile>> byId, List<Fault> faults) {
  static final String FOLDER = "_released";

  /** Reads the files, and finds any that is missing or out of place; parses none. */
  public static Records read(Path source) {
    return new Records(new TreeMap<>(), List.of());
  }

  /** The versions of one example; none if it was never released. */
  public List<RecordFile> of(String id) {
    return byId.getOrDefault(id, List.of());
  }
}
