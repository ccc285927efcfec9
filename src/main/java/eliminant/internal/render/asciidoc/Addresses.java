package eliminant.internal.render.asciidoc;

import eliminant.internal.render.template.Href;
import java.util.List;
import java.util.regex.Pattern;

/** Paths and addresses within a site, worked out without touching the file system. */
final class Addresses {
  private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|[/\\\\]");

  private Addresses() {}

  static boolean isRelative(String address) {
    return !ABSOLUTE.matcher(address).lookingAt();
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
    return "../".repeat(reader.size() - 1 - shared) + Href.of(start) + address;
  }
}
