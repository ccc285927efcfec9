package eliminant.internal.site.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The file that a book is written to, as PDF or as LaTeX. */
public final class BookFile {
  private final Path path;

  /**
   * Refuses a file where writing could do harm.
   *
   * @param firstLine that of any LaTeX that may be replaced
   */
  public BookFile(Path path, String firstLine) throws IOException, Refusal {
    this.path = path;
    if (Files.isDirectory(path) || !(isPdf() || endsIn(".tex"))) {
      throw new Refusal(
          path, "a book cannot be written to this file", "give -o NAME.pdf or NAME.tex");
    }
    if (!isPdf()
        && Files.exists(path)
        && Files.size(path) > 0
        && !Files.readString(path, ISO_8859_1).startsWith(firstLine)) {
      throw new Refusal(path, "Eliminant did not write this file", "give -o another name");
    }
  }

  public boolean isPdf() {
    return endsIn(".pdf");
  }

  private boolean endsIn(String ending) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Its name, without its ending. */
  public String name() {
    return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** Writes it, after the files beside it. Each is replaced whole or not at all. */
  public void write(byte[] content, Map<String, byte[]> beside) throws IOException {
    for (Map.Entry<String, byte[]> other : beside.entrySet()) {
      FileTree.replace(path.resolveSibling(other.getKey()), other.getValue());
    }
    FileTree.replace(path, content);
    FileTree.sweep(path.toAbsolutePath().resolveSibling(""));
  }
}
