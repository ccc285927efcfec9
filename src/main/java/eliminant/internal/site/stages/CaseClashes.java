package eliminant.internal.site.stages;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds paths of an output that macOS and Windows would take for one. */
final class CaseClashes {
  private CaseClashes() {}

  /** The errors; {@code sources} has the source of each path that the editor chose. */
  static List<Fault> of(Set<String> paths, Map<String, String> sources) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, Fault> faults = new TreeMap<>();
    // The generated paths come first, so that the other one is reported.
    for (String path : paths.stream().sorted(Comparator.comparing(sources::containsKey)).toList()) {
      for (int end = 0; end < path.length(); ) {
        end = (path + "/").indexOf('/', end + 1);
        String part = path.substring(0, end);
        String first = spellings.computeIfAbsent(part.toUpperCase(Locale.ROOT), folded -> part);
        if (!first.equals(part)) {
          faults.putIfAbsent(
              part,
              Fault.error(
                      Place.of(sources.getOrDefault(path, path)),
                      part + " and " + first + " differ only in case")
                  .withHint("rename it, since macOS and Windows would take the two for one"));
          break;
        }
      }
    }
    return List.copyOf(faults.values());
  }
}
