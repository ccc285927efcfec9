package eliminant.internal.site.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of a sequence of inputs. */
public record Key(String hex) {
  /** The key of strings, other keys, and plain data that Gson can write. */
  public static Key of(@Nullable Object... parts) {
    MessageDigest digest = sha256();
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

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
