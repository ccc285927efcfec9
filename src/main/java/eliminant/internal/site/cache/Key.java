package eliminant.internal.site.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.hash.Sha256;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of a sequence of inputs. */
public record Key(String hex) {
  /** The key of strings, other keys, and plain data that Gson can write. */
  public static Key of(@Nullable Object... parts) {
    MessageDigest digest = Sha256.digest();
    for (Object part : parts) {
      // A tag and a length keep ("ab", "c") apart from ("a", "bc"), and null from "null".
      String text =
          part instanceof String string
              ? string
              : part instanceof Key key ? key.hex : Json.write(part);
      byte[] bytes = text.getBytes(UTF_8);
      digest.update((byte) (part instanceof String ? 0 : 1));
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      digest.update(bytes);
    }
    return new Key(HexFormat.of().formatHex(digest.digest()));
  }
}
