package eliminant.internal.site.output;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** All the files of a site, by their paths from its root. */
public final class Output {
  private final NavigableMap<String, Content> files = new TreeMap<>();

  public void add(String path, Content content) {
    files.put(path, content);
  }

  public SortedMap<String, Content> files() {
    return Collections.unmodifiableSortedMap(files);
  }

  /** A file that leaves no room for one at this path: at it, above it, or below it. */
  public Optional<String> obstacle(String path) {
    String below = files.ceilingKey(path + "/");
    if (below != null && below.startsWith(path + "/")) {
      return Optional.of(below);
    }
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (files.containsKey(path.substring(0, end))) {
        return Optional.of(path.substring(0, end));
      }
    }
    return Optional.empty();
  }
}
