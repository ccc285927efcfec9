package eliminant.internal.site.source;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A file's text in its one clean form: composed accents, line feeds, no trailing spaces.
 *
 * @param text never to be run or published if {@link #failed}; it then serves only to quote lines
 * @param faults a warning if the encoding was guessed, an error if the file could not be read
 */
public record SourceText(String text, List<Fault> faults) {
  /** No page or script comes near this size; a file that passes it was named by mistake. */
  static final int MAX_BYTES = 64 << 20;

  public SourceText {
    faults = List.copyOf(faults);
  }

  /** Decodes the bytes of the file that faults are to call {@code name}. */
  public static SourceText decode(String name, byte[] bytes) {
    return new Decoder(name, bytes).decode();
  }

  /** Reads and decodes a file; one that cannot be read gives a fault, not an exception. */
  public static SourceText read(String name, Path file) {
    if (Files.isDirectory(file)) {
      return unreadable(name, "this is a folder, not a file");
    }
    try (var in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      return bytes.length > MAX_BYTES
          ? unreadable(name, "this file is over the limit of " + (MAX_BYTES >> 20) + " MB")
          : decode(name, bytes);
    } catch (IOException e) {
      return unreadable(name, "cannot read this file: " + Fault.reason(e));
    }
  }

  private static SourceText unreadable(String name, String message) {
    return new SourceText("", List.of(Fault.error(Place.of(name), message)));
  }

  public boolean failed() {
    return faults.stream().anyMatch(Fault::isError);
  }
}
