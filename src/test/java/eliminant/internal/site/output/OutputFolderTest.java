package eliminant.internal.site.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.site.Folder;
import eliminant.internal.support.platform.ChildJvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  @TempDir Path temp;
  private Folder source;
  private Folder out;
  private Path work;

  @BeforeEach
  void makeFolders() {
    source = new Folder(temp.resolve("a/source")).write("index.adoc", "= Mine");
    out = new Folder(temp.resolve("sortie à moi"));
    work = temp.resolve(".sortie à moi.eliminant");
  }

  private static Output site(Map<String, String> files) {
    var output = new Output();
    files.forEach((path, text) -> output.add(path, new Content.Generated(text.getBytes(UTF_8))));
    return output;
  }

  private void write(Map<String, String> files) throws IOException, Refusal {
    new OutputFolder(out.path(), source.path()).write(site(files));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a/source", "a", ".", "a/source/pages", "a/new/../source", "link", "link/x"})
  void anOutputThatOverlapsTheSourcesIsRefused(String output) throws IOException {
    Files.createSymbolicLink(temp.resolve("link"), source.path());
    var before = new Folder(temp).contents();
    Refusal refusal =
        assertThrows(Refusal.class, () -> new OutputFolder(temp.resolve(output), source.path()));
    assertTrue(
        refusal.getMessage().matches(".* the (sources|source folder)"), refusal.getMessage());
    new Folder(temp).assertHolds(before, "after a refusal");
  }

  @Test
  void aFolderThatWeDidNotMakeIsRefused() {
    out.write("thesis.tex", "years of work");
    assertThrows(Refusal.class, () -> write(Map.of("index.html", "")));
    assertThrows(
        Refusal.class, () -> new OutputFolder(out.path().resolve("thesis.tex/a"), source.path()));
    assertEquals(Map.of("thesis.tex", "years of work"), out.contents());
  }

  @Test
  void ourStaleFilesGoAndTheUsersStay() throws Exception {
    out.write(".git/HEAD", "main");
    write(Map.of("index.html", "1", "gone/page.html", "", "mixed/page.html", ""));
    out.write("CNAME", "name").write("mixed/notes.txt", "notes");
    Files.createSymbolicLink(out.path().resolve("link"), source.path());
    Files.createDirectory(out.path().resolve("empty"));
    write(Map.of("index.html", "2"));
    assertEquals(
        Set.of(
            ".eliminant", ".git/HEAD", "CNAME", "empty", "index.html", "link", "mixed/notes.txt"),
        out.contents().keySet());
    assertEquals("2", out.read("index.html"));
    assertEquals("= Mine", source.read("index.adoc"));
  }

  @Test
  void aFileOfTheUserIsNotOverwrittenByANewPage() throws Exception {
    write(Map.of("index.html", "1"));
    var before = out.write("new.html", "by hand").contents();
    assertThrows(Refusal.class, () -> write(Map.of("index.html", "2", "new.html", "generated")));
    assertThrows(Refusal.class, () -> write(Map.of("new.html/index.html", "generated")));
    out.assertHolds(before, "after a refusal");
  }

  @Test
  void anUnchangedFileKeepsItsDate() throws Exception {
    write(Map.of("same.html", "1", "other.html", "1"));
    var date = FileTime.fromMillis(1000);
    Files.setLastModifiedTime(out.path().resolve("same.html"), date);
    write(Map.of("same.html", "1", "other.html", "2"));
    assertEquals(date, Files.getLastModifiedTime(out.path().resolve("same.html")));
  }

  @Test
  void aWriteThatFailsLeavesThePreviousSite() throws Exception {
    write(Map.of("index.html", "1"));
    var before = out.contents();
    Output broken = site(Map.of("index.html", "2"));
    broken.add("z.png", new Content.Copied(temp.resolve("vanished.png")));
    assertThrows(
        IOException.class, () -> new OutputFolder(out.path(), source.path()).write(broken));
    out.assertHolds(before, "after a failure");
  }

  @Test
  void aFileSavedIntoThePreviousSiteDuringTheSwapIsKept() throws Exception {
    write(Map.of("index.html", "1"));
    Path previous = temp.resolve("previous");
    Files.move(out.write("late.txt", "late").path(), previous);
    write(Map.of("index.html", "2"));
    Files.move(previous, work.resolve("spare"));
    new Replacement(out.path(), out.path(), work.resolve("staging"), work.resolve("spare"))
        .recover();
    assertEquals("2", out.read("index.html"));
    assertEquals("late", out.read("late.txt"));
    assertEquals(List.of(work.resolve("lock")), FileTree.children(work));
  }

  @Test
  void aSiteLeftBetweenTwoRenamesIsPutBack() throws Exception {
    write(Map.of("index.html", "1"));
    Files.move(out.write("CNAME", "name").path(), work.resolve("spare"));
    new Folder(work).write("staging/half.html", "");
    write(Map.of("index.html", "2"));
    assertEquals(Set.of(".eliminant", "CNAME", "index.html"), out.contents().keySet());
  }

  @Test
  void twoProcessesThatWriteAtOnceAndAreKilledLeaveOneWholeSite() throws Exception {
    write(Writer.edition("first"));
    out.write("CNAME", "name");
    var random = new Random(1879);
    for (int round = 0; round < 3; round++) {
      List<Process> writers = new ArrayList<>();
      try {
        for (String name : List.of("a", "b")) {
          writers.add(Writer.start(out.path(), source.path(), name));
        }
        for (Process writer : writers) {
          assertEquals('+', writer.getInputStream().read());
        }
        int more = random.nextInt(10);
        assertEquals(more, writers.get(0).getInputStream().readNBytes(more).length);
        assertTrue(writers.stream().allMatch(Process::isAlive));
      } finally {
        writers.forEach(Process::destroyForcibly);
        writers.forEach(writer -> writer.onExit().join());
      }
      new Replacement(out.path(), out.path(), work.resolve("staging"), work.resolve("spare"))
          .recover();
      var found = out.contents();
      assertEquals("name", found.remove("CNAME"));
      assertFalse(found.remove(".eliminant").isEmpty());
      assertEquals(Writer.edition(out.read("0/index.html")), found);
    }
  }

  /** A process that writes one edition after another, until it is killed or its reader goes. */
  static final class Writer {
    static Map<String, String> edition(String name) {
      Map<String, String> files = new TreeMap<>(Map.of(name + ".html", name));
      for (int i = 0; i < 20; i++) {
        files.put(i + "/index.html", name);
      }
      return files;
    }

    static Process start(Path out, Path source, String name) throws IOException {
      return ChildJvm.of(
              List.of("-XX:TieredStopAtLevel=1"),
              System.getProperty("java.class.path"),
              List.of(Writer.class.getName(), out.toString(), source.toString(), name))
          .start();
    }

    public static void main(String[] args) throws IOException, Refusal {
      for (int i = 0; !System.out.checkError(); i++) {
        new OutputFolder(Path.of(args[0]), Path.of(args[1])).write(site(edition(args[2] + i)));
        System.out.write(i == 0 ? new byte[0] : "+".getBytes(StandardCharsets.US_ASCII));
      }
    }
  }
}
