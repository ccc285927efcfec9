package eliminant.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Where a relative link leads.
 *
 * @param path from the root of the site
 * @param id what follows {@code #}; empty for none
 */
record Address(String path, String id) {
  /** The target of a link on the page at {@code from}; empty if it leaves the site. */
  static Optional<Address> of(String href, String from) {
    int hash = href.indexOf('#');
    String id = hash < 0 ? "" : decode(href.substring(hash + 1));
    String path = hash < 0 ? href : href.substring(0, hash);
    path = decode(path.indexOf('?') < 0 ? path : path.substring(0, path.indexOf('?')));
    if (path.isEmpty()) {
      return Optional.of(new Address(from, id));
    }
    if (path.startsWith("/")) {
      return Optional.empty();
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (from.substring(0, from.lastIndexOf('/') + 1) + path).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    String last = path.substring(path.lastIndexOf('/') + 1);
    if (last.isEmpty() || last.equals(".") || last.equals("..")) {
      parts.add("index.html");
    }
    return Optional.of(new Address(String.join("/", parts), id));
  }

  /** A path of the site as a link must spell it. */
  static String encode(String path) {
    String escaped = path.replace("%", "%25").replace(" ", "%20").replace("#", "%23");
    return escaped.replace("?", "%3F").replace(":", "%3A");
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
