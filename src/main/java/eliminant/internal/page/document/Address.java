package eliminant.internal.page.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.Optional;

/**
 * Where a relative link leads.
 *
 * @param path from the root of the site
 * @param id what follows {@code #}; empty for none
 */
public record Address(String path, String id) {
  /** The target of a link on the page at {@code from}; empty if it leaves the site. */
  public static Optional<Address> of(String href, String from) {
    String[] parts = href.split("#", 2);
    String id = parts.length == 1 ? "" : decode(parts[1]);
    String path = decode(parts[0].split("\\?", 2)[0]);
    if (path.isEmpty()) {
      return Optional.of(new Address(from, id));
    }
    if (path.startsWith("/")) {
      return Optional.empty();
    }
    String last = path.substring(path.lastIndexOf('/') + 1);
    boolean folder = last.isEmpty() || last.equals(".") || last.equals("..");
    return Href.resolve(from, folder ? path + "/index.html" : path)
        .map(target -> new Address(target, id));
  }

  private static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    try {
      return Normalizer.normalize(
          URLDecoder.decode(text.replace("+", "%2B"), UTF_8), Normalizer.Form.NFC);
    } catch (IllegalArgumentException aPercentSignThatEscapesNothing) {
      return text;
    }
  }
}
