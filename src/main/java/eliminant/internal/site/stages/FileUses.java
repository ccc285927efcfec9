package eliminant.internal.site.stages;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.read.StaticHtml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The addresses that a part of a page, or a file beside the pages, links to or loads. */
final class FileUses {
  private static final Pattern IN_CSS =
      Pattern.compile(
          "(?:url\\(|@import)\\s*+(?:\"([^\"]*)\"|'([^']*)'|(?<=\\(\\s{0,9})([^\\s)]+))");
  private static final Pattern CSS_COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");

  private FileUses() {}

  static List<String> of(Node node) {
    List<String> addresses = new ArrayList<>(NodeAddresses.of(node));
    node.attributes().others().forEach((name, value) -> addresses.addAll(inAttribute(name, value)));
    if (node.kind() instanceof Inline.RawHtml raw && raw.tag().equals("style")) {
      node.all(Inline.RawHtml.class).forEach(sheet -> addresses.addAll(inCss(sheet.verbatim())));
    }
    return addresses;
  }

  /** Those of an HTML, SVG or CSS file, which has this path in the site. */
  static List<String> of(String path, Path file) throws IOException {
    String name = path.toLowerCase(Locale.ROOT);
    if (!name.matches(".*\\.(css|x?html?|svg)")) {
      return List.of();
    }
    String text = new String(Files.readAllBytes(file), UTF_8);
    return name.endsWith(".css")
        ? inCss(text)
        : StaticHtml.attributes(text).stream()
            .flatMap(each -> inAttribute(each.getKey(), each.getValue()).stream())
            .toList();
  }

  private static List<String> inAttribute(String name, String value) {
    return switch (name) {
      case "style" -> inCss(value);
      case "srcset" ->
          Stream.of(value.split(",", -1)).map(one -> one.strip().split("\\s", 2)[0]).toList();
      default ->
          NodeAddresses.IN_RAW_HTML.contains(name.replace("xlink:", ""))
              ? List.of(value)
              : List.of();
    };
  }

  private static List<String> inCss(String css) {
    return IN_CSS
        .matcher(CSS_COMMENT.matcher(css).replaceAll(""))
        .results()
        .flatMap(
            found ->
                Stream.of(found.group(1), found.group(2), found.group(3)).filter(Objects::nonNull))
        .toList();
  }
}
