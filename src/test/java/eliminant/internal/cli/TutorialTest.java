package eliminant.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's tutorial, with its own files, and compares what the tool prints. */
class TutorialTest {
  @TempDir Path home;

  @Test
  void everyStepDoesWhatTheTutorialSays() throws IOException {
    Path notes = home.resolve("notes");
    succeeds("init", notes);

    Path index = notes.resolve("index.adoc");
    String front = Files.readString(index);
    Files.writeString(index, front.replace(quoted("x^{n+1}"), quoted("x^{n}")));
    String slip = Run.of("build", notes, "-o", home.resolve("public")).err();
    quoted(asTyped(slip.substring(0, slip.indexOf("1 error"))));
    Files.writeString(index, front);

    String page = listing("passage");
    assertEquals("", save(page).err());

    page =
        page.replace(quoted("donble"), quoted("app:misprint[double]")) + "\n" + listing("reading");
    assertEquals("", save(page).err());

    Run failed = save(page + "\n" + listing("claim"));
    assertEquals(1, failed.status());
    quoted(asTyped(failed.err().substring(0, failed.err().indexOf("1 error"))));

    page = page.replace(quoted("[stem#eq-1,number=1]"), quoted("[stem#eq-1,number=1,app=sign]"));
    assertEquals("", save(page + "\n" + listing("error")).err());

    quoted("$ eliminant release notes\n" + asTyped(succeeds("release", notes)));

    String settings = quoted(":site-url: https://example.org/notes/\n:site-author: Your Name\n");
    Files.writeString(index, Files.readString(index).replaceFirst("\n", "\n" + settings));
    succeeds("build", notes, "-o", home.resolve("public"));
    succeeds("verify", home.resolve(quoted("public/examples/cubic/v1/certificate.json")));

    String citation = Files.readString(home.resolve("public/examples/cubic/v1/citation.bib"));
    assertTrue(citation.contains(quoted("https://example.org/notes/examples/cubic/v1/")), citation);
    assertTrue(citation.contains("Your Name"), citation);
    assertTrue(Files.readString(home.resolve("public/text.html")).contains("A misprint"));
  }

  private Run save(String page) throws IOException {
    Files.writeString(home.resolve(quoted("notes/cubic.adoc")), page);
    return Run.of("build", home.resolve("notes"), "-o", home.resolve("public"));
  }

  private static String succeeds(Object... args) {
    Run run = Run.of(args);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  /** The output as a reader sees it, who types relative paths. */
  private String asTyped(String output) {
    return output.replace(home + "/", "");
  }

  private static String listing(String name) throws IOException {
    return Files.readString(Path.of("docs", quoted("_tutorial/" + name + ".adoc")));
  }

  /** Asserts that the tutorial contains the text, and returns it. */
  private static String quoted(String text) throws IOException {
    assertTrue(Files.readString(Path.of("docs/tutorial.adoc")).contains(text), text);
    return text;
  }
}
