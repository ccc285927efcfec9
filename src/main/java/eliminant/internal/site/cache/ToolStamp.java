package eliminant.internal.site.cache;

import eliminant.internal.support.platform.Checksums;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The key of the running tool: its code, its theme, its libraries and the version of Java. */
final class ToolStamp {
  private static final String OWN_CLASS = ToolStamp.class.getName().replace('.', '/') + ".class";
  static final Key CURRENT =
      of(
          Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
              .filter(entry -> !entry.isEmpty())
              .map(Path::of)
              .toList());

  private ToolStamp() {}

  /**
   * The stamp of a class path. Any folder, and the jars up to the one that holds the tool, count by
   * content. A later jar counts by its name, which has its version, and its size.
   */
  static Key of(List<Path> classPath) {
    List<Object> inventory = new ArrayList<>(List.of(Runtime.version().feature()));
    boolean foundTool = false;
    try {
      for (Path entry : classPath) {
        boolean folder = Files.isDirectory(entry);
        if (Files.isRegularFile(entry)) {
          inventory.add(entry.getFileName() + " " + Files.size(entry));
        }
        if (folder || (!foundTool && Files.isRegularFile(entry))) {
          Map<String, Long> checksums = Checksums.of(entry);
          foundTool |= checksums.containsKey(OWN_CLASS);
          inventory.add(checksums.toString());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Key.of(inventory);
  }
}
