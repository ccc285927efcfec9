package eliminant.internal.site.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The folder that a site is written to.
 *
 * <p>Beside {@code NAME} lies {@code .NAME.eliminant}, which holds the cache, the lock, and the
 * next site while it is being written.
 */
public final class OutputFolder {
  /** A file lock keeps out other processes only. */
  private static final Object TURN = new Object();

  private final Path typed;
  private final Path folder;

  /** Refuses a folder where writing could do harm. Nothing is created yet. */
  public OutputFolder(Path output, Path source) throws IOException, Refusal {
    typed = output;
    folder = real(output.toAbsolutePath());
    Path sources = real(source.toAbsolutePath());
    if (sources.startsWith(folder)) {
      throw new Refusal(
          output, "the output would overwrite the sources", "give -o a folder of its own");
    }
    if (folder.startsWith(sources) && !isSetAside(sources.relativize(folder))) {
      throw new Refusal(
          output,
          "the output would be inside the source folder",
          "give -o a folder outside it, or under build/ or _site/");
    }
    if (Path.of("").toRealPath().startsWith(folder)) {
      throw new Refusal(
          output,
          "the output would replace the current folder",
          "run the command from outside the output");
    }
    requireOurs();
  }

  private static boolean isSetAside(Path inSources) {
    String top = inSources.getName(0).toString();
    return top.equals("build") || top.equals("_site");
  }

  /** The path with links resolved as far as it exists. */
  private static Path real(Path absolute) throws IOException {
    Path parent = absolute.getParent();
    if (Files.exists(absolute) || parent == null) {
      return absolute.toRealPath();
    }
    Path path = real(parent).resolve(absolute.getFileName()).normalize();
    return Files.exists(path) ? path.toRealPath() : path;
  }

  private void requireOurs() throws IOException, Refusal {
    if (Files.isSymbolicLink(folder)) {
      throw new Refusal(
          typed, "this symbolic link has no target", "create its target, or give -o a folder");
    }
    for (Path part = typed; part != null; part = part.getParent()) {
      if (Files.exists(part) && !Files.isDirectory(part)) {
        throw new Refusal(part, "this is a file, not a folder", "give -o a new or empty folder");
      }
    }
    if (Files.exists(folder) && !Manifest.isIn(folder) && !FileTree.isEmptyFolder(folder)) {
      throw new Refusal(
          typed,
          "this folder is not empty, and Eliminant did not create it",
          "give -o a new or empty folder");
    }
  }

  /** Where the cache of this output belongs. */
  public Path cache() {
    return cacheOf(folder);
  }

  /** The same, for a folder that is not about to be written. */
  public static Path cacheOf(Path output) {
    return workOf(output).resolve("cache");
  }

  private static Path workOf(Path folder) {
    return folder.resolveSibling("." + folder.getFileName() + ".eliminant");
  }

  /** Replaces the site in the folder, after any other build that is doing so. */
  public void write(Output output) throws IOException, Refusal {
    Path work = workOf(folder);
    synchronized (TURN) {
      Files.createDirectories(work);
      try (FileChannel lock =
          FileChannel.open(
              work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        var replacement =
            new Replacement(typed, folder, work.resolve("staging"), work.resolve("spare"));
        replacement.recover();
        requireOurs();
        replacement.install(output);
      }
    }
  }
}
