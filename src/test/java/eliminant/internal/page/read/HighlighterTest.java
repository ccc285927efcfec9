package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighlighterTest {
  private static Element code(String language, String text) {
    return Jsoup.parse(html("[source," + language + "]\n----\n" + text)).expectFirst("code");
  }

  @ParameterizedTest
  @CsvSource({
    "python, def f(): pass, .code-keyword, def",
    "Sage, x = 12, .code-number, 12",
    "c++, int a; // <b>, .code-comment, // <b>",
    "html, <script>let a</script>, .code-keyword, let",
    "console, $ echo \"a\", .code-string, \"a\"",
    "latex, \\alpha % stem:[x] cite:[a], .code-comment, % stem:[x] cite:[a]",
    "diff, +new, .code-inserted, +new"
  })
  void tokensAreMarkedAndTheTextIsKept(String language, String text, String type, String token) {
    Element code = code(language, text + "\n----");
    assertEquals(token, code.expectFirst(type).text());
    assertEquals(text, code.wholeText());
  }

  @Test
  void aTokenEndsAtEachLineAndAtACallout() {
    Element code = code("python", "s = '''é𝑥 <1>\n\n\tb'''\n----\n<1> A string.");
    assertEquals("s = '''é𝑥 (1)\n\n\tb'''", code.wholeText());
    assertEquals(List.of("'''é𝑥", "b'''"), code.select(".code-string").eachText());
  }

  @Test
  void anUnknownLanguageStaysPlain() {
    assertEquals(0, code("singular", "ring r = 0;\n----").childrenSize());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[source,python,linenums,start=9]",
        "[source%linenums,python,start=9]",
        ":source-linenums-option:¶¶[source,python,start=9]"
      })
  void linesAreNumberedOnRequest(String head) {
    String text = head.replace('¶', '\n') + "\n----\ns = '''a <1>\n\nb'''\n----\n<1> A string.";
    Element code = Jsoup.parse(html(text)).expectFirst("code");
    assertEquals(" 9  s = '''a (1)\n10  \n11  b'''", code.wholeText());
    assertEquals(List.of("9", "10", "11"), code.select(".code-line").eachText());
    assertEquals(List.of("'''a", "b'''"), code.select(".code-string").eachText());
  }
}
