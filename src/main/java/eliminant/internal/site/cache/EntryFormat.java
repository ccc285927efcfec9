package eliminant.internal.site.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.fault.Fault;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * The bytes of one entry: a checksum, then fields that each start with their length. The fields are
 * the data, the faults, and the path and content of each file.
 */
final class EntryFormat {
  private EntryFormat() {}

  /** The checksum covers the label, so an entry that is found under another name is not used. */
  static byte[] write(String label, Made<?> made) {
    List<byte[]> fields = new ArrayList<>();
    fields.add(Json.write(made.data()).getBytes(UTF_8));
    fields.add(made.faults().isEmpty() ? new byte[0] : Json.write(made.faults()).getBytes(UTF_8));
    made.files().forEach((path, bytes) -> fields.addAll(List.of(path.getBytes(UTF_8), bytes)));
    int size = Long.BYTES + fields.stream().mapToInt(field -> Integer.BYTES + field.length).sum();
    ByteBuffer entry = ByteBuffer.allocate(size).position(Long.BYTES);
    fields.forEach(field -> entry.putInt(field.length).put(field));
    return entry.putLong(0, checksum(label, entry.array())).array();
  }

  /** Empty if the bytes are not those that were written under this label. */
  static <T> Optional<Made<T>> read(String label, byte[] bytes, Class<T> type) {
    ByteBuffer entry = ByteBuffer.wrap(bytes);
    if (bytes.length <= Long.BYTES || entry.getLong() != checksum(label, bytes)) {
      return Optional.empty();
    }
    T data = Json.read(text(entry), type);
    String faults = text(entry);
    SortedMap<String, byte[]> files = new TreeMap<>();
    while (entry.hasRemaining()) {
      files.put(text(entry), field(entry));
    }
    return Optional.of(
        new Made<>(
            data, files, faults.isEmpty() ? List.of() : List.of(Json.read(faults, Fault[].class))));
  }

  private static String text(ByteBuffer entry) {
    return new String(field(entry), UTF_8);
  }

  private static byte[] field(ByteBuffer entry) {
    byte[] field = new byte[entry.getInt()];
    entry.get(field);
    return field;
  }

  /** A CRC runs at the speed of memory even in a JVM that has just started; SHA-256 does not. */
  private static long checksum(String label, byte[] entry) {
    var crc = new CRC32C();
    crc.update(label.getBytes(UTF_8));
    crc.update(entry, Long.BYTES, entry.length - Long.BYTES);
    return (long) entry.length << Integer.SIZE | crc.getValue();
  }
}
