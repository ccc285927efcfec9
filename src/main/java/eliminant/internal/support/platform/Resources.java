package eliminant.internal.support.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files that ship with the tool, each named by its path from the root of the jar. */
public final class Resources {
  private Resources() {}

  public static byte[] bytes(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw new IllegalStateException("the tool was packaged without " + path);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text, with line feeds even where the tool was checked out with other line ends. */
  public static String text(String path) {
    return new String(bytes(path), UTF_8).replace("\r\n", "\n");
  }
}
