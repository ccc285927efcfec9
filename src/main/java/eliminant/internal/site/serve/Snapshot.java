package eliminant.internal.site.serve;

import eliminant.internal.site.output.FileTree;
import eliminant.internal.site.source.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** The state of a source folder at one moment, cheap enough to take many times a second. */
final class Snapshot {

  /**
   * Some file systems keep dates to two seconds, so a younger file may change and keep its date.
   */
  private static final long RECENT_MILLIS = 3000;

  /** A larger file is no page, and counts by its date alone. */
  private static final long LARGEST_READ = 4 << 20;

  /** For each file, a number that changes with its content. */
  private final Map<Path, Long> contents = new HashMap<>();

  /** Those of the files that are no longer recent, by path, size, date and identity. */
  private final Map<String, Long> checksums = new HashMap<>();

  /**
   * The folder as it is now.
   *
   * @param included files that the last build asked for, which may be hidden or absent
   */
  Snapshot next(Path folder, List<String> included) {
    var next = new Snapshot();
    next.visit(folder, folder, this);
    for (String path : included) {
      if ((path.startsWith(".") || path.contains("/."))
          && Files.isRegularFile(folder.resolve(path))) {
        next.visit(folder, folder.resolve(path), this);
      }
    }
    return next;
  }

  private void visit(Path root, Path path, Snapshot last) {
    try {
      var attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isDirectory()) {
        contents.put(path, content(path, attributes, last));
      } else if (!path.equals(root) && Files.isSymbolicLink(path)) {
        // A build follows a link only within the folder, where its target is watched anyway.
        contents.put(path, (long) Files.readSymbolicLink(path).hashCode());
      } else {
        for (Path child : FileTree.children(path)) {
          if (!Listing.isIgnored(child)) {
            visit(root, child, last);
          }
        }
      }
    } catch (IOException e) {
      contents.put(path, -1L);
    }
  }

  private long content(Path file, BasicFileAttributes attributes, Snapshot last)
      throws IOException {
    long modified = attributes.lastModifiedTime().toMillis();
    String stat = file + " " + attributes.size() + " " + modified + " " + attributes.fileKey();
    if (!attributes.isRegularFile() || attributes.size() > LARGEST_READ) {
      return stat.hashCode();
    }
    boolean recent = Math.abs(System.currentTimeMillis() - modified) < RECENT_MILLIS;
    Long checksum = last.checksums.get(stat);
    if (checksum == null) {
      var crc = new CRC32C();
      crc.update(Files.readAllBytes(file));
      checksum = crc.getValue();
    }
    if (!recent) {
      checksums.put(stat, checksum);
    }
    return checksum;
  }

  /** Whether the same files have the same content. */
  boolean matches(Snapshot other) {
    return contents.equals(other.contents);
  }
}
