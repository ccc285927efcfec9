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
  static final Snapshot NONE = new Snapshot();

  /**
   * Some file systems keep dates to two seconds, so a younger file may change and keep its date.
   */
  private static final long RECENT_MILLIS = 3000;

  /** A larger file is no page, and counts by its date alone. */
  private static final long LARGEST_READ = 4 << 20;

  private record State(String stat, boolean recent, long content) {}

  private final Map<Path, State> files = new HashMap<>();

  private Snapshot() {}

  /**
   * The folder as it is now.
   *
   * @param included files that the last build asked for, which may be hidden or absent
   */
  Snapshot next(Path folder, List<String> included) {
    var next = new Snapshot();
    next.visit(folder, this, true);
    for (String path : included) {
      if ((path.startsWith(".") || path.contains("/."))
          && Files.isRegularFile(folder.resolve(path))) {
        next.visit(folder.resolve(path), this, false);
      }
    }
    return next;
  }

  private void visit(Path path, Snapshot last, boolean isRoot) {
    try {
      var attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isDirectory()) {
        files.put(path, state(path, attributes, last));
      } else if (!isRoot && Files.isSymbolicLink(path)) {
        // A build follows a link only within the folder, where its target is watched anyway.
        files.put(path, new State("", false, Files.readSymbolicLink(path).hashCode()));
      } else {
        for (Path child : FileTree.children(path)) {
          if (!Listing.isIgnored(child)) {
            visit(child, last, false);
          }
        }
      }
    } catch (IOException e) {
      files.put(path, new State("", false, -1));
    }
  }

  private static State state(Path file, BasicFileAttributes attributes, Snapshot last)
      throws IOException {
    long modified = attributes.lastModifiedTime().toMillis();
    String stat = attributes.size() + " " + modified + " " + attributes.fileKey();
    State known = last.files.get(file);
    if (known != null && known.stat().equals(stat) && !known.recent()) {
      return known;
    }
    if (!attributes.isRegularFile() || attributes.size() > LARGEST_READ) {
      return new State(stat, false, stat.hashCode());
    }
    boolean recent = Math.abs(System.currentTimeMillis() - modified) < RECENT_MILLIS;
    var crc = new CRC32C();
    crc.update(Files.readAllBytes(file));
    return new State(stat, recent, crc.getValue());
  }

  /** Whether the same files have the same content. */
  boolean matches(Snapshot other) {
    return files.size() == other.files.size()
        && files.entrySet().stream()
            .allMatch(
                file -> {
                  State there = other.files.get(file.getKey());
                  return there != null && there.content() == file.getValue().content();
                });
  }
}
