package eliminant.internal.page.html.math;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class KatexAssetsTest {
  private final SortedMap<String, byte[]> files = KatexAssets.files();

  @Test
  void theStyleSheetNamesExactlyTheFontsThatAreShipped() {
    String css = new String(files.get("katex.css"), UTF_8);
    List<String> named =
        Pattern.compile("url\\(([^)]*)\\)")
            .matcher(css)
            .results()
            .map(url -> url.group(1))
            .sorted()
            .toList();
    assertEquals(List.copyOf(files.subMap("fonts/", "fonts0").keySet()), named);
    assertTrue(named.contains("fonts/KaTeX_Math-Italic.woff2"));
    named.forEach(font -> assertEquals("wOF2", new String(files.get(font), 0, 4, UTF_8), font));
  }

  @Test
  void theLicenceGoesWithThem() {
    assertTrue(new String(files.get("LICENSE"), UTF_8).contains("MIT License"));
  }
}
