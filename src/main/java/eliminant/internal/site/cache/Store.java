package eliminant.internal.site.cache;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The cache on disk, one file to an entry.
 *
 * <p>It needs no lock and reports no failure: an entry that is torn, damaged or absent is a miss,
 * and the work is done again.
 */
final class Store {
  private final Path root;
  private final Path folder;
  private final Key tool;
  private final long budget;

  /** The bytes that still fit; none, until the folder has been measured. */
  private final AtomicLong room = new AtomicLong();

  Store(Path root, Key tool, long budget) {
    this.root = root;
    this.folder = root.resolve(tool.hex().substring(0, 16));
    this.tool = tool;
    this.budget = budget;
  }

  Optional<Object> read(Key key) {
    Path file = folder.resolve(key.hex());
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > budget) {
        return Optional.empty();
      }
      Optional<Object> result = EntryFormat.read(label(key), Files.readAllBytes(file));
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      return result;
    } catch (IOException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  void write(Key key, Object result) {
    Path file = folder.resolve(key.hex());
    byte[] bytes = EntryFormat.write(label(key), result);
    try {
      for (Path level : List.of(root, folder)) {
        if (!Files.isDirectory(level, NOFOLLOW_LINKS)) {
          Files.deleteIfExists(level);
          Files.createDirectories(level);
        }
      }
      if (Files.exists(file, NOFOLLOW_LINKS)) {
        FileTree.delete(file);
      }
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
      room.addAndGet(-bytes.length);
    } catch (IOException ignored) {
      // The next build will miss.
    }
  }

  private String label(Key key) {
    return tool.hex() + key.hex();
  }

  /** Deletes what other versions of the tool left, then the entries that were used longest ago. */
  synchronized void prune() {
    if (room.get() >= 0) {
      return;
    }
    room.set(budget);
    try {
      for (Path version : FileTree.children(root)) {
        if (!version.equals(folder)) {
          FileTree.delete(version);
        }
      }

      var entries = new ArrayList<>(FileTree.leaves(folder).entrySet());
      entries.sort(
          Comparator.comparing(
              entry -> entry.getValue().lastModifiedTime(), Comparator.reverseOrder()));
      for (var entry : entries) {
        if (entry.getValue().size() <= room.get()) {
          room.addAndGet(-entry.getValue().size());
        } else {
          FileTree.delete(entry.getKey());
        }
      }
    } catch (IOException anotherBuildIsPruning) {
      room.set(0);
    }
  }
}
