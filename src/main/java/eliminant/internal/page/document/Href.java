package eliminant.internal.page.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Paths of a site as links spell them, worked out without touching the file system. */
public final class Href {
  private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|[/\\\\]");

  private Href() {}

  public static boolean isRelative(String address) {
    return !ABSOLUTE.matcher(address).lookingAt();
  }

  /** The way from the page at this path to the root of the site: empty, or "../" repeated. */
  public static String rootOf(String path) {
    return "../".repeat((int) path.chars().filter(c -> c == '/').count());
  }

  /** A relative address of one page, as another page must write it. */
  public static String move(String address, String page, String otherPage) {
    if (page.equals(otherPage) || !isRelative(address)) {
      return address;
    }
    int alike = Arrays.mismatch(page.toCharArray(), otherPage.toCharArray());
    int sharedFolder = page.lastIndexOf('/', alike - 1) + 1;
    String path = page.substring(sharedFolder);
    String start = address.startsWith("#") ? path : path.substring(0, path.lastIndexOf('/') + 1);
    return rootOf(otherPage.substring(sharedFolder)) + of(start) + address;
  }

  /** A path as part of an address. */
  public static String of(String path) {
    return escaped(path, "/");
  }

  /** The text with percent escapes for all but ASCII letters, digits, "-._~" and those kept. */
  public static String escaped(String text, String kept) {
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

  /** The path that a relative one names when read in a file; empty if it leaves the site. */
  public static Optional<String> resolve(String file, String relative) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (file.substring(0, file.lastIndexOf('/') + 1) + relative).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }
}
