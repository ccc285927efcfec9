package eliminant.internal.support.platform;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** The checksums of the files in one entry of a class path. */
public final class Checksums {
  private Checksums() {}

  /** The CRC of each file by its path. A jar's index has them, so nothing needs inflating. */
  public static Map<String, Long> of(Path jarOrFolder) throws IOException {
    Map<String, Long> checksums = new LinkedHashMap<>();
    if (!Files.isDirectory(jarOrFolder)) {
      try (var jar = new ZipFile(jarOrFolder.toFile())) {
        jar.stream().forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      }
      return checksums;
    }
    try (Stream<Path> files = Files.walk(jarOrFolder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        var crc = new CRC32();
        crc.update(Files.readAllBytes(file));
        checksums.put(
            jarOrFolder.relativize(file).toString().replace(File.separatorChar, '/'),
            crc.getValue());
      }
    }
    return checksums;
  }
}
