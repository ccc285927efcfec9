package eliminant.internal.page.html.math;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.support.platform.Resources;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of KaTeX's distribution that typeset formulas need in a browser. */
public final class KatexAssets {
  private static final String ROOT = "META-INF/resources/webjars/katex/0.18.11/";
  private static final Pattern OLDER_FORMATS =
      Pattern.compile(",url\\([^)]*\\) format\\(\"(woff|truetype)\"\\)");
  private static final Pattern URL = Pattern.compile("url\\(([^)]*)\\)");

  private KatexAssets() {}

  /** By path within one folder: {@code katex.css}, the WOFF2 fonts it names, and the licence. */
  public static SortedMap<String, byte[]> files() {
    String css = OLDER_FORMATS.matcher(Resources.text(ROOT + "dist/katex.min.css")).replaceAll("");
    SortedMap<String, byte[]> files = new TreeMap<>();
    files.put("katex.css", css.getBytes(UTF_8));
    files.put("LICENSE", Resources.bytes(ROOT + "LICENSE"));
    for (Matcher font = URL.matcher(css); font.find(); ) {
      files.put(font.group(1), Resources.bytes(ROOT + "dist/" + font.group(1)));
    }
    return files;
  }

  /** One of its fonts, such as {@code Main-Regular}, as a TrueType file. */
  public static byte[] font(String name) {
    return Resources.bytes(ROOT + "dist/fonts/KaTeX_" + name + ".ttf");
  }

  /** KaTeX itself. */
  public static String script() {
    return Resources.text(ROOT + "dist/katex.min.js");
  }
}
