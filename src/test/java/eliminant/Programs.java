package eliminant;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Finds the outside programs that tests need. An absent one skips the test, and fails it in CI. */
public final class Programs {
  private Programs() {}

  /** The program of this name on the PATH. */
  public static Path require(String name) {
    return onPath(name).stream().findFirst().orElseGet(() -> absent(name));
  }

  /** The first python3 on the PATH that has SymPy. */
  public static Path pythonWithSympy() {
    return onPath("python3").stream()
        .filter(Programs::hasSympy)
        .findFirst()
        .orElseGet(() -> absent("python3 with SymPy"));
  }

  private static List<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .toList();
  }

  private static boolean hasSympy(Path python) {
    try {
      return new ProcessBuilder(python.toString(), "-c", "import sympy")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static Path absent(String name) {
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      throw new AssertionError(name + " is not installed, and CI requires it");
    }
    System.err.println("SKIPPED: this test needs " + name + ", which is not installed");
    return abort(name + " is not installed");
  }
}
