package eliminant.internal.page.html.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.browser.Built;
import eliminant.internal.page.html.font.TrueTypeFont.Glyph;
import eliminant.internal.page.html.math.KatexAssets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccentFontTest {
  private static Glyph glyph(TrueTypeFont font, char letter) {
    return font.glyph(font.characters().get(letter));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Regular", "Italic", "Bold", "BoldItalic"})
  void anAccentedLetterIsAsWideAsThePlainOneAndReachesFurther(String style) {
    byte[] source = KatexAssets.font("Main-" + style);
    var plain = new TrueTypeFont(source);
    var accents = new TrueTypeFont(AccentFont.from(source, style.endsWith("Italic"), "Test"));
    for (char letter : "àâçéèêëôùûüÿÀÂÇÉÈÊËÎÏÔÙÛÜŸäöñãåčőż".toCharArray()) {
      char first = Normalizer.normalize("" + letter, Normalizer.Form.NFD).charAt(0);
      Glyph base = glyph(plain, first);
      Glyph made = glyph(accents, letter);
      assertEquals(base.advance(), made.advance(), "" + letter);
      assertTrue(made.bound(3) - made.bound(1) > base.bound(3) - base.bound(1) + 100, "" + letter);
    }
    assertEquals(glyph(plain, 'ı').advance(), glyph(accents, 'î').advance());
  }

  @Test
  void aBrowserAcceptsEachFileAndSetsProseAsWideAsFormulas() {
    Browser browser = Browser.fresh().open(Built.SPECIMEN.file("index.html"));
    String widths =
        """
        const faces = [...document.fonts].filter(face => face.family.includes('Eliminant'));
        const line = document.querySelector('.text').appendChild(document.createElement('p'));
        line.style.fontSize = '100px';
        line.innerHTML = '<span>générale</span> <span class="katex">generale</span>';
        line.getBoundingClientRect();
        return Promise.all([...faces.map(face => face.load()), document.fonts.ready]).then(() =>
          [faces.length, Math.abs(line.firstChild.offsetWidth - line.lastChild.offsetWidth) <= 1]);
        """;
    assertEquals(List.of(8L, true), browser.script(widths));
    assertTrue(Files.exists(Built.SPECIMEN.folder().resolve("assets/fonts/LICENSE.txt")));
  }
}
