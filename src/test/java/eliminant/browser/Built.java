package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A site that is built when a test first needs it, and then kept for the JVM. */
public enum Built {
  EDITION("site"),
  SPECIMEN("src/test/resources/specimen");

  private final String source;

  Built(String source) {
    this.source = source;
  }

  private static final Path SCRATCH = scratch();

  /** The output, which no test may change. */
  public synchronized Path folder() {
    Path folder = SCRATCH.resolve(name());
    if (!Files.exists(folder)) {
      Run run = Run.of("build", source, "-o", folder);
      assertEquals(0, run.status(), run.err());
    }
    return folder;
  }

  /** The {@code file:} address of a page, which may have a fragment. */
  public URI file(String page) {
    return URI.create(folder().toUri() + page);
  }

  /** The paths of all the pages, in order. */
  public List<String> pages() {
    Path folder = folder();
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.toUri().relativize(file.toUri()).toString())
          .filter(path -> path.endsWith(".html"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path scratch() {
    try {
      Path scratch = Files.createTempDirectory("eliminant-sites");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch)));
      return scratch;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
