package eliminant.internal.site.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What one file of the output holds. */
public sealed interface Content {
  byte[] bytes() throws IOException;

  void writeTo(OutputStream out) throws IOException;

  /** Whether a file on disk holds just this. */
  boolean isIn(Path file) throws IOException;

  /** Bytes that the build made. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared as a record.
  record Generated(byte[] bytes) implements Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      out.write(bytes);
    }

    @Override
    public boolean isIn(Path file) throws IOException {
      return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
    }
  }

  /** A file of the sources, which may be too large to keep in memory. */
  record Copied(Path source) implements Content {
    @Override
    public byte[] bytes() throws IOException {
      return Files.readAllBytes(source);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
      Files.copy(source, out);
    }

    @Override
    public boolean isIn(Path file) throws IOException {
      return Files.mismatch(source, file) < 0;
    }
  }
}
