package eliminant.internal.render.asciidoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Paths and addresses within a site, worked out without touching the file system. */
final class Addresses {
  private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|[/\\\\]");

  private Addresses() {}

  static boolean isRelative(String address) {
    return !ABSOLUTE.matcher(address).lookingAt();
  }

  /** The path that a relative one names when read in a file; empty if it leaves the site. */
  static Optional<String> resolve(String file, String relative) {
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

  /** A relative address of one page, as another page must write it. */
  static String move(String address, String page, String otherPage) {
    if (page.equals(otherPage)) {
      return address;
    }
    List<String> target = List.of(page.split("/", -1));
    List<String> reader = List.of(otherPage.split("/", -1));
    int shared = 0;
    while (shared < Math.min(target.size(), reader.size()) - 1
        && target.get(shared).equals(reader.get(shared))) {
      shared++;
    }
    String path = String.join("/", target.subList(shared, target.size()));
    String start =
        address.startsWith("#")
            ? path.replaceFirst("\\.[^./]*$", ".html")
            : path.substring(0, path.lastIndexOf('/') + 1);
    return "../".repeat(reader.size() - 1 - shared) + encode(start) + address;
  }

  /** A path with the characters that an address cannot hold written as escapes. */
  static String encode(String path) {
    return path.replace("%", "%25").replace(" ", "%20").replace("#", "%23").replace("?", "%3F");
  }
}
