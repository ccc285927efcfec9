package eliminant.internal.page.html.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.page.html.font.AccentFont;
import eliminant.internal.page.html.math.KatexAssets;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style sheets, scripts and fonts that every site has. */
public final class Theme {
  /** In the order of the cascade. */
  private static final String STYLES =
      """
      fonts base opening frame menu controls prose formulas tables blocks theorems references
      listings passages equation-lines apparatus original-pages folds margin examples
      checked-formulas values plot search interact print""";

  /** Plain scripts, not modules, which a browser refuses to load from a file. */
  private static final String SCRIPTS =
      "load copy scrolling contents place previews ranking hits search interact scans";

  private Theme() {}

  /** Each file by its path from the root of the site, those of KaTeX included. */
  public static SortedMap<String, byte[]> assets() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    KatexAssets.files().forEach((path, bytes) -> files.put("assets/katex/" + path, bytes));
    for (String style : List.of("Regular", "Italic", "Bold", "BoldItalic")) {
      String name = "Accents-" + style;
      byte[] letters = KatexAssets.font("Main-" + style);
      files.put(
          "assets/fonts/" + name + ".ttf",
          AccentFont.from(letters, style.endsWith("Italic"), name));
    }
    files.put(
        "assets/fonts/LICENSE.txt", Resources.text("theme/fonts/LICENSE.txt").getBytes(UTF_8));
    files.put("assets/theme.css", joined(STYLES, "css"));
    files.put("assets/theme.js", joined(SCRIPTS, "js"));
    files.put("assets/settings.js", joined("settings opening", "js"));
    files.put("assets/icon.svg", Resources.text("theme/icon.svg").getBytes(UTF_8));
    return files;
  }

  private static byte[] joined(String names, String kind) {
    return Stream.of(names.split("\\s", -1))
        .map(name -> Resources.text("theme/" + kind + "/" + name + "." + kind))
        .collect(Collectors.joining("\n"))
        .getBytes(UTF_8);
  }
}
