package eliminant.internal.render.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.render.view.Masthead;
import java.util.HexFormat;

/** The addresses of examples, and those that their pages link to. */
public final class Addresses {
  static final String INDEX = "examples/index.html";
  static final String STYLE = "examples/examples.css";

  private Addresses() {}

  /** The address, from the root of the site, of a page or of an id on it. */
  public static String of(String page, String id) {
    return encoded(page, "/") + (id.isEmpty() ? "" : "#" + encoded(id, ""));
  }

  /** The folder of an example as it now stands. */
  static String folder(String id) {
    return "examples/" + id + "/";
  }

  static String folder(String id, int version) {
    return folder(id) + "v" + version + "/";
  }

  /** The public address of a path, with nothing that would upset BibTeX; empty if it has none. */
  static String absolute(Masthead site, String path) {
    String base = encoded(site.url(), ":/%@!$&'()*+,;=[]");
    return base.isEmpty() ? "" : base + (base.endsWith("/") ? "" : "/") + path;
  }

  private static String encoded(String text, String kept) {
    StringBuilder out = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || ("-._~" + kept).indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }
}
