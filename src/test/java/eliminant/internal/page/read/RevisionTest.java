package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.clean;
import static eliminant.internal.page.read.Pages.convert;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RevisionTest {
  private static final String PAGE =
      "= T\n\nstem:[a]\n\n[compute#a]\n----\nshow 1\n----\n\n[notice]\ncompute:a[x]\n\ninclude::_b.adoc[]\n\n== End <<b>>\n";
  private static final String PART =
      """
      [note]
      ****
      .B
      [compute#b,uses=a]
      ----
      f = x
      show f
      ----
      ****

      app:g[stem:[y]] [[c]] xref:d.adoc[]

      .T
      [error#g,proof=b]
      Why.

      |===
      a|
      [compute#e]
      ----
      show 2
      ----
      |===
      """;

  private static final List<String> LINES =
      List.of(
          "show 3",
          "",
          "  g = [[1, 2], [c, d]]  ",
          "# stem:[x] <<q>> {no}",
          "[a, b]",
          "[compute]",
          "[[c]]",
          "a | b",
          "----",
          "****",
          "== S",
          ":lang: fr",
          "include::_none[]",
          "x <1>",
          "// c",
          "+",
          "a[#c] id=c ");

  private static String edit(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    List<Integer> scripts =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).matches("show.*|f = x"))
            .boxed()
            .toList();
    int at =
        random.nextInt(4) == 0
            ? random.nextInt(lines.size())
            : scripts.get(random.nextInt(scripts.size()));
    if (random.nextBoolean()) {
      lines.remove(at);
    }
    random.ints(random.nextInt(3), 0, LINES.size()).forEach(line -> lines.add(at, LINES.get(line)));
    return String.join("\n", lines);
  }

  @Test
  void aRevisedDocumentIsAFreshOne() {
    Document page = clean(PAGE, "_b.adoc", PART).document();
    Random random = new Random(Long.getLong("seed", 1));
    int revised = 0;
    for (int i = 0; i < Integer.getInteger("tries", 300); i++) {
      boolean inPage = random.nextBoolean();
      String text = edit(inPage ? PAGE : PART, random);
      Optional<Document> revision =
          Revision.of(page, inPage ? "a.adoc" : "_b.adoc", inPage ? PAGE : PART, text);
      if (revision.isPresent()) {
        revised++;
        assertEquals(
            convert(inPage ? text : PAGE, "_b.adoc", inPage ? PART : text),
            new Page(revision.get(), List.of()),
            text);
      }
    }
    assertTrue(revised > 60, "only " + revised + " edits were revised");
  }

  @Test
  void aFileThatIsIncludedTwiceOrInPartIsConvertedAgain() {
    String part = "[compute]\n----\nshow 1\n----\n";
    for (String page :
        List.of("include::_b.adoc[]\ninclude::_b.adoc[]", "include::_b.adoc[lines=1..4]")) {
      assertEquals(
          Optional.empty(),
          Revision.of(
              clean(page, "_b.adoc", part).document(),
              "_b.adoc",
              part,
              part.replace("1", "1\nshow 2")));
    }
  }
}
