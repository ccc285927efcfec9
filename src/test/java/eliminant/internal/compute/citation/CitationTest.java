package eliminant.internal.compute.citation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import eliminant.internal.compute.citation.StyledText.Run;
import eliminant.internal.compute.citation.StyledText.Style;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.Key;
import org.jbibtex.LaTeXParser;
import org.jbibtex.LaTeXPrinter;
import org.junit.jupiter.api.Test;

class CitationTest {
  private static final String HASH = "0123456789abcdef".repeat(4);
  private static final String URL = "https://example.org/a_b/examples/two-conics/v1/";
  private static final Citation FULL =
      new Citation(
          "two-conics",
          new StyledText(List.of(new Run(Style.TEXT, "Bézout & "), new Run(Style.TEX, "x_1^2"))),
          Samples.FIRST,
          HASH,
          "Élimination",
          List.of("A. Writer", "Smith and Sons"),
          URL);

  private static Citation titled(StyledText title) {
    return new Citation("two-conics", title, Samples.FIRST, HASH, "", List.of(), "");
  }

  private static BibTeXEntry parsed(Citation citation) throws Exception {
    var entries = new BibTeXParser().parse(new StringReader(citation.bibtex())).getEntries();
    assertEquals(1, entries.size());
    return entries.get(new Key("two-conics:v1"));
  }

  private static String field(Citation citation, String name) throws Exception {
    return parsed(citation).getField(new Key(name)).toUserString();
  }

  @Test
  void plainTextHasVersionDateAndFingerprint() {
    assertEquals(
        "A. Writer; Smith and Sons. “Bézout & $x_1^2$”. Élimination. Example two-conics, version 1,"
            + (" 2025-03-09. Fingerprint (SHA-256) " + HASH + ". " + URL),
        FULL.text());
  }

  @Test
  void bibtexHasEveryField() throws Exception {
    assertEquals(
        """
        @misc{two-conics:v1,
          author       = {{A. Writer} and {Smith and Sons}},
          title        = {{Bézout \\& $x_1^2$}},
          howpublished = {Élimination. Example two-conics, version 1, 2025-03-09. Fingerprint (SHA-256) HASH},
          year         = {2025},
          date         = {2025-03-09},
          version      = {1},
          url          = {URL}
        }
        """
            .replace("URL", URL)
            .replace("HASH", HASH),
        FULL.bibtex());
    assertEquals(URL, field(FULL, "url"));
  }

  @Test
  void cslHasEveryField() {
    String expected =
        """
        [{"id": "two-conics:v1", "type": "software",
          "genre": "Example two-conics, version 1, fingerprint @HASH",
          "title": "Bézout & <span class=\\"nocase\\">$x_1^2$</span>",
          "author": [{"literal": "A. Writer"}, {"literal": "Smith and Sons"}],
          "container-title": "Élimination", "version": "1",
          "issued": {"date-parts": [[2025, 3, 9]]}, "URL": "@URL",
          "note": "Example two-conics, version 1, 2025-03-09. Fingerprint (SHA-256) @HASH"}]
        """;
    assertEquals(
        JsonParser.parseString(expected.replace("@URL", URL).replace("@HASH", HASH)),
        JsonParser.parseString(FULL.csl()));
  }

  @Test
  void noAddressOrAuthorIsMadeUp() throws Exception {
    Citation bare = titled(StyledText.of("Why?"));
    assertEquals(
        "“Why?” Example two-conics, version 1, 2025-03-09. Fingerprint (SHA-256) " + HASH + ".",
        bare.text());
    JsonObject item = JsonParser.parseString(bare.csl()).getAsJsonArray().get(0).getAsJsonObject();
    for (String name : List.of("url", "URL", "author", "doi", "DOI")) {
      assertNull(parsed(bare).getField(new Key(name)));
      assertFalse(item.has(name));
    }
  }

  @Test
  void anEntryWithNoAuthorIsSortedByItsSiteOrElseItsId() throws Exception {
    StyledText title = StyledText.of("Why?");
    assertEquals("two-conics", field(titled(title), "key"));
    assertEquals(
        "Q\\&A",
        field(new Citation("two-conics", title, Samples.FIRST, HASH, "Q&A", List.of(), ""), "key"));
  }

  @Test
  void accentsAndSpecialCharactersComeBackFromARealParser() throws Exception {
    String title = "Équations à façon, naïves, où ô: 100% of a_1 & #2 for $5";
    String latex = field(titled(StyledText.of(title)), "title");
    String printed = new LaTeXPrinter().print(new LaTeXParser().parse(latex));
    assertEquals(title, printed);
  }

  @Test
  void bracesNeverUnbalanceAnEntry() throws Exception {
    StyledText title =
        new StyledText(
            List.of(
                new Run(Style.TEXT, "} œ α -- \\"),
                new Run(Style.TEX, "\\left\\{ x^{2} \\\\{y} 5\\% % a comment }\n\\right."),
                new Run(Style.EMPHASIS, "{")));
    assertEquals(
        "{{\\textbraceright} œ \\ensuremath{\\alpha} -{}- {\\textbackslash}"
            + "$\\left\\lbrace x^{2} \\\\ {y} 5\\% \\right.$\\emph{{\\textbraceleft}}}",
        field(titled(title), "title"));
  }

  @Test
  void noTitleBreaksTheParser() throws Exception {
    Random random = new Random(5);
    String alphabet = "{}\\\"@%&_#$~^,= \nae-éψ’";
    for (int round = 0; round < 300; round++) {
      StringBuilder title = new StringBuilder();
      random.ints(8, 0, alphabet.length()).forEach(i -> title.append(alphabet.charAt(i)));
      assertEquals(
          "2025", field(titled(StyledText.of(title.toString())), "year"), title.toString());
    }
  }
}
