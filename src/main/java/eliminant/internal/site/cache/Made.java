package eliminant.internal.site.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.fault.Fault;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one piece of work gave.
 *
 * @param data plain data that Gson can write
 * @param files output by its path from the root of the site; stored raw, as it is most of the bulk
 */
public record Made<T>(T data, SortedMap<String, byte[]> files, List<Fault> faults) {
  public static <T> Made<T> of(T data) {
    return of(data, List.of());
  }

  public static <T> Made<T> of(T data, List<Fault> faults) {
    return new Made<>(data, Collections.emptySortedMap(), faults);
  }

  /** The text of files as the bytes to write. */
  public static SortedMap<String, byte[]> encode(Map<String, String> texts) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    return files;
  }

  public boolean failed() {
    return faults.stream().anyMatch(Fault::isError);
  }

  <U> Made<U> as(Class<U> type) {
    return new Made<>(type.cast(data), files, faults);
  }
}
