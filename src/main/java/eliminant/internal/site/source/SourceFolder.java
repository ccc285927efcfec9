package eliminant.internal.site.source;

import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.site.output.FileTree;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.platform.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The text files of a site as one build sees them: each is read once, and none from outside. */
public final class SourceFolder implements SourceFiles {
  static final String STAY_INSIDE = "copy what it leads to into the source folder";

  private final Path root;
  private final Map<String, Result> results = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  /** Reads below a folder, which is given by its real path. */
  public SourceFolder(Path root) {
    this.root = root;
  }

  @Override
  public synchronized Result read(String path) {
    return results.computeIfAbsent(path, this::load);
  }

  /** The paths asked for so far, sorted. */
  public List<String> asked() {
    return results.keySet().stream().sorted().toList();
  }

  /** What decoding found in the files read so far. */
  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  private Result load(String path) {
    Optional<Path> found = locate(root, path);
    if (found.isEmpty()) {
      return new Missing();
    }
    try {
      Path file = found.get().toRealPath();
      if (!file.startsWith(root)) {
        return new Refused("a symbolic link leads outside the source folder", STAY_INSIDE);
      } else if (!Files.isRegularFile(file)) {
        return new Refused(Files.isDirectory(file) ? "it is a folder" : "it is not a file", null);
      }
      Faulted<String> text = SourceText.read(path, file);
      faults.addAll(text.faults());
      return text.failed() ? new Undecodable() : new Text(text.value());
    } catch (IOException e) {
      return new Refused(Fault.reason(e), null);
    }
  }

  /** The file that a site calls by this path, though its accents be decomposed on disk. */
  public static Optional<Path> locate(Path folder, String path) {
    try {
      if (Files.exists(folder.resolve(FileNames.spelt(path)))) {
        return Optional.of(folder.resolve(path));
      }
      int slash = path.indexOf('/');
      String first = slash < 0 ? path : path.substring(0, slash);
      return FileTree.children(folder).stream()
          .filter(child -> FileTree.name(folder, child).equals(first) && Files.exists(child))
          .findFirst()
          .flatMap(
              child -> slash < 0 ? Optional.of(child) : locate(child, path.substring(slash + 1)));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }
}
