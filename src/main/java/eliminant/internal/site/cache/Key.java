package eliminant.internal.site.cache;

import eliminant.internal.support.data.PlainData;
import eliminant.internal.support.hash.Sha256;
import java.util.HexFormat;

/** The SHA-256 of plain data. */
public record Key(String hex) {
  /** The key of a value; that of a record covers its class and everything in it. */
  public static Key of(Object value) {
    return new Key(HexFormat.of().formatHex(Sha256.digest().digest(PlainData.write(value))));
  }
}
