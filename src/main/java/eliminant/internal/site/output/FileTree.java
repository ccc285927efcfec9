package eliminant.internal.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.platform.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists and deletes folders, never through a symbolic link. */
public final class FileTree {
  /** The name of a file that is being written, with the id of the process that writes it. */
  private static final Pattern UNFINISHED =
      Pattern.compile("\\.(?:(\\d{1,18})_)?\\p{XDigit}{8}-[-\\p{XDigit}]{27}\\.tmp");

  private FileTree() {}

  /** What lies directly in a folder, sorted. */
  public static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Whether this is a folder that holds nothing but hidden files, such as those of git. */
  public static boolean isEmptyFolder(Path path) throws IOException {
    return Files.isDirectory(path)
        && children(path).stream().allMatch(child -> name(path, child).startsWith("."));
  }

  /** Every file, link and empty folder below a folder. */
  public static SortedMap<Path, BasicFileAttributes> leaves(Path folder) throws IOException {
    SortedMap<Path, BasicFileAttributes> leaves = new TreeMap<>();
    for (Path child : children(folder)) {
      var attributes = Files.readAttributes(child, BasicFileAttributes.class, NOFOLLOW_LINKS);
      var below = attributes.isDirectory() ? leaves(child) : null;
      if (below == null || below.isEmpty()) {
        leaves.put(child, attributes);
      } else {
        leaves.putAll(below);
      }
    }
    return leaves;
  }

  /** Deletes a file, a link, or a folder with all in it, if it is there. */
  public static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path child : children(path)) {
        delete(child);
      }
    }
    Files.deleteIfExists(path);
  }

  /** Gives a finished file its name. */
  public interface Naming {
    void name(Path finished) throws IOException;
  }

  /** Writes a file whole or not at all: beside its place, and then under its name. */
  public static void write(Path file, byte[] content, Naming naming) throws IOException {
    Path finished =
        file.resolveSibling("." + ProcessHandle.current().pid() + "_" + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      naming.name(Files.write(finished, content, CREATE_NEW, WRITE, SYNC));
    } catch (IOException e) {
      throw failureAt(file, e);
    } finally {
      if (Files.exists(finished)) {
        Files.delete(finished);
      }
    }
  }

  /** The failure with the file's name, which that of a full disk lacks. */
  static IOException failureAt(Path file, IOException failure) {
    return new FileSystemException(file.toString(), null, Fault.reason(failure));
  }

  /** Deletes what {@link #write} has left in a folder because its process was killed. */
  public static void sweep(Path folder) throws IOException {
    for (Path child : children(folder)) {
      Matcher name = UNFINISHED.matcher(name(folder, child));
      if (name.matches()
          && (name.group(1) == null || ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty())) {
        Files.deleteIfExists(child);
      }
    }
  }

  /** Writes a file likewise, in the place of any file of that name. */
  public static void replace(Path file, byte[] content) throws IOException {
    write(file, content, finished -> Files.move(finished, file, ATOMIC_MOVE));
  }

  /** A path below a folder as a site names it: with forward slashes and composed accents. */
  public static String name(Path folder, Path path) {
    String relative = FileNames.spelt(folder.relativize(path).toString());
    return Normalizer.normalize(
        relative.replace(folder.getFileSystem().getSeparator(), "/"), Normalizer.Form.NFC);
  }
}
