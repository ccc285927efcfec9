package eliminant.internal.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lists and deletes folders, never through a symbolic link. */
public final class FileTree {
  private FileTree() {}

  /** What lies directly in a folder, sorted. */
  public static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (var stream = Files.newDirectoryStream(folder)) {
      stream.forEach(children::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    children.sort(null);
    return children;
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

  /** A path below a folder as a site names it: with forward slashes and composed accents. */
  public static String name(Path folder, Path path) {
    String relative = folder.relativize(path).toString();
    return Normalizer.normalize(
        relative.replace(folder.getFileSystem().getSeparator(), "/"), Normalizer.Form.NFC);
  }
}
