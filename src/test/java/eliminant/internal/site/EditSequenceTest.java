package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any edits, a cached build equals a clean one made in another folder, zone and locale. */
class EditSequenceTest extends SiteFixture {
  private interface Edit {
    void apply() throws IOException;
  }

  private Random random;
  private String extra = "extra.adoc";
  private int copies;

  @ParameterizedTest
  @ValueSource(longs = {1847, 1879})
  void aCachedBuildIsACleanBuild(long seed) throws IOException {
    random = new Random(seed);
    writeSite();
    buildWell();
    List<Edit> edits = new ArrayList<>(edits());
    Collections.shuffle(edits, random);
    for (int step = 0; step < edits.size(); step++) {
      edits.get(step).apply();
      assertSameAsClean("seed " + seed + ", step " + step);
    }
    assertTrue(buildWell().out().matches("(?s).*cached (\\d+) of \\1 pages, (\\d+) of \\2 .*"));
  }

  private void writeSite() {
    source.write(
        "index.adoc",
        """
        = Front
        :site-title: Title 1
        :site-pages: a, deep/b

        Value compute:derived[S], from xref:a.adoc#part[] and xref:a.adoc[].

        apparatus::[]
        """);
    source.write(
        "a.adoc",
        """
        = Article 1
        :nav-title: Short 1
        :word: Word 1

        Sentence 1 with stem:[x^{1}] and app:slip[{word}].

        .Slip
        [error#slip,proof=proof]
        Reason 1, near compute:base[R].

        [#part]
        == Heading 1

        include::_parts/outer.adoc[]

        include::_parts/optional.adoc[opts=optional]
        """);
    source.write("_parts/outer.adoc", "Outer 1.\n\ninclude::inner.adoc[]\n");
    source.write(
        "_parts/inner.adoc",
        ".Caption 1"
            + block("#base", "R = resultant(x^2 - 2, x - 1, x)")
            + "[notice]\nNotice 1.\n");
    source.write("deep/b.adoc", "= B\n" + block("#derived,uses=base", "S = R + 1\nshow S"));
    source.write("deep/c.adoc", "= C\n" + block("#proof", "refute 1 == 2\ncheck 1 == 1"));
    source.write(extra, "= Extra\n" + block("#spare", "show 1")).write("data.txt", "Data 1");
  }

  private List<Edit> edits() {
    return List.of(
        renumber("index.adoc", "Title "),
        renumber("a.adoc", "Article "),
        renumber("a.adoc", "Short "),
        renumber("a.adoc", "Word "),
        renumber("a.adoc", "Sentence "),
        renumber("a.adoc", "x^{"),
        renumber("a.adoc", "Reason "),
        renumber("a.adoc", "Heading "),
        renumber("_parts/outer.adoc", "Outer "),
        renumber("_parts/inner.adoc", "Caption "),
        renumber("_parts/inner.adoc", "Notice "),
        renumber("_parts/inner.adoc", "x - "),
        renumber("deep/b.adoc", "R + "),
        renumber("data.txt", "Data "),
        () -> source.write("deep/b.adoc", source.read("deep/b.adoc").replace("S =", "\n\nS =")),
        () -> source.write("_parts/optional.adoc", "Now it is here.\n"),
        () -> move("deep/c.adoc", "c.adoc"),
        () -> source.write("index.adoc", source.read("index.adoc").replace("a, deep/b", "deep/b")),
        () -> {
          if (source.has(extra)) {
            move(extra, "deep/er/moved.adoc");
            extra = "deep/er/moved.adoc";
          }
        },
        () -> Files.delete(source.path().resolve(extra)),
        this::breakAndMend,
        () -> Run.of("release", source),
        () -> damage(temp.resolve(".out.eliminant/cache")),
        () -> damage(out.path().resolve("assets")));
  }

  private Edit renumber(String file, String before) {
    return () -> {
      String text = source.read(file);
      assertTrue(text.contains(before + "1"), before);
      source.write(file, text.replace(before + "1", before + (2 + random.nextInt(90))));
    };
  }

  private void move(String from, String to) throws IOException {
    source.write(to, source.read(from));
    Files.delete(source.path().resolve(from));
  }

  private void breakAndMend() {
    String text = source.read("_parts/inner.adoc");
    source.write("_parts/inner.adoc", text.replace("R = ", "check 0 == "));
    assertEquals(
        Run.of("check", source).err().lines().findFirst(), build().err().lines().findFirst());
    assertEquals(1, build().status());
    source.write("_parts/inner.adoc", text);
  }

  private void damage(Path folder) throws IOException {
    for (Path file : FileTree.leaves(folder).keySet()) {
      byte[] bytes = Files.readAllBytes(file);
      bytes[random.nextInt(bytes.length)] ^= 1;
      switch (random.nextInt(4)) {
        case 0 -> Files.write(file, bytes);
        case 1 -> Files.write(file, new byte[0]);
        case 2 -> Files.delete(file);
        default -> {}
      }
    }
  }

  private void assertSameAsClean(String when) {
    buildWell();
    var copy = new Folder(temp.resolve("copy-" + copies++));
    source.contents().keySet().stream()
        .filter(name -> Files.isRegularFile(source.path().resolve(name)))
        .forEach(name -> copy.write("source/" + name, source.read(name)));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(copies % 2 == 0 ? "tr" : "ar-EG"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      Run clean = Run.of("build", copy + "/source", "-o", copy + "/out", "--no-cache");
      assertEquals(0, clean.status(), clean.err());
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    out.assertHolds(new Folder(copy.path().resolve("out")).contents(), when);
  }
}
