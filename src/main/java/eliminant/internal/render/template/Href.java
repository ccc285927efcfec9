package eliminant.internal.render.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Optional;

/** Paths of a site as links spell them, worked out without touching the file system. */
public final class Href {
  private Href() {}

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
