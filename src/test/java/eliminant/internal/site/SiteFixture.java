package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.cli.Run;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh source and output for each test of a whole build. */
abstract class SiteFixture {
  @TempDir Path temp;
  Folder source;
  Folder out;

  @BeforeEach
  void makeFolders() {
    source = new Folder(temp.resolve("mes pages à moi"));
    out = new Folder(temp.resolve("out"));
  }

  static String block(String attributes, String script) {
    return "\n[compute" + attributes + "]\n----\n" + script + "\n----\n\n";
  }

  Run build() {
    return Run.of("build", source, "-o", out);
  }

  Run buildWell() {
    Run run = build();
    assertEquals("", run.err());
    assertEquals(0, run.status());
    return run;
  }

  /** What a run printed on standard error, with files named from the source folder. */
  String faults(Run run) {
    return run.err().replace(source + "/", "");
  }

  /** The first line of each fault of a build that must fail. */
  List<String> errors() {
    Run run = build();
    assertEquals(1, run.status(), run.err());
    return faults(run).lines().filter(line -> line.matches(".*: (error|warning): .*")).toList();
  }

  Document page(String path) {
    return Jsoup.parse(out.read(path));
  }
}
