package eliminant.internal.support.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Java takes the encoding of file names from the locale, and cannot change it once started. */
public final class FileNames {
  private FileNames() {}

  /** Returns a name, or ends the command if this locale cannot spell it, as under LANG=C. */
  public static String spelt(String name) {
    try {
      if (name.chars().anyMatch(c -> c > 0x7F)) {
        var unused = Path.of(name.replaceAll("\\p{ASCII}", ""));
      }
      return name;
    } catch (InvalidPathException unmappable) {
      throw new UncheckedIOException(
          new IOException(
              "in this locale, Java cannot spell the name %s\n  hint: set LC_ALL=C.UTF-8"
                  .formatted(name)));
    }
  }
}
