package eliminant.internal.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** A folder of a test, written and read as text. */
public record Folder(Path path) {
  public Folder write(String name, String text) {
    try {
      Files.createDirectories(path.resolve(name).getParent());
      Files.writeString(path.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean has(String name) {
    return Files.exists(path.resolve(name));
  }

  /** Every file, with a character for each byte, and every empty folder. */
  public SortedMap<String, String> contents() {
    SortedMap<String, String> contents = new TreeMap<>();
    try {
      for (Path file : FileTree.leaves(path).keySet()) {
        String bytes = Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "(no file)";
        contents.put(FileTree.name(path, file), bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }

  /** Fails with the name of the first file that differs, not with megabytes of both. */
  public void assertHolds(SortedMap<String, String> expected, String when) {
    SortedMap<String, String> actual = contents();
    assertEquals(expected.keySet(), actual.keySet(), when);
    expected.forEach(
        (name, bytes) -> assertEquals(true, bytes.equals(actual.get(name)), when + ": " + name));
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
