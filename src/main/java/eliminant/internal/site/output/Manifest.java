package eliminant.internal.site.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * The file that marks a folder as an output, and lists what a build may replace or delete in it.
 */
public final class Manifest {
  static final String NAME = ".eliminant";
  private static final String HEADER =
      "# Eliminant wrote these files; the next build replaces or deletes them, and no others.";

  private Manifest() {}

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(NAME));
  }

  static Content of(Collection<String> paths) {
    return new Content.Generated((HEADER + "\n" + String.join("\n", paths) + "\n").getBytes(UTF_8));
  }

  /** The paths that a build wrote in this folder, the manifest's own included. */
  static Set<String> read(Path folder) throws IOException {
    Set<String> paths = new HashSet<>();
    if (isIn(folder)) {
      paths.add(NAME);
      new String(Files.readAllBytes(folder.resolve(NAME)), UTF_8).lines().forEach(paths::add);
    }
    return paths;
  }
}
