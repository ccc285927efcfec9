package eliminant.internal.site.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.support.data.PlainData;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32C;

/** The bytes of one entry: a checksum, then plain data. */
final class EntryFormat {
  private EntryFormat() {}

  /** The checksum covers the label, so an entry that is found under another name is not used. */
  static byte[] write(String label, Object result) {
    byte[] data = PlainData.write(result);
    ByteBuffer entry = ByteBuffer.allocate(Long.BYTES + data.length).put(Long.BYTES, data);
    return entry.putLong(0, checksum(label, entry.array())).array();
  }

  /** Empty if the bytes are not those that were written under this label. */
  static Optional<Object> read(String label, byte[] bytes) {
    ByteBuffer entry = ByteBuffer.wrap(bytes);
    return bytes.length > Long.BYTES && entry.getLong() == checksum(label, bytes)
        ? Optional.of(PlainData.read(entry))
        : Optional.empty();
  }

  /** A CRC runs at the speed of memory even in a JVM that has just started; SHA-256 does not. */
  private static long checksum(String label, byte[] entry) {
    var crc = new CRC32C();
    crc.update(label.getBytes(UTF_8));
    crc.update(entry, Long.BYTES, entry.length - Long.BYTES);
    return (long) entry.length << Integer.SIZE | crc.getValue();
  }
}
